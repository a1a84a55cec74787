/** Offers a simulated converter, as OSGi services, to each unit that asks for one. */
@NullMarked
package org.deepc.simulator.component;

import org.jspecify.annotations.NullMarked;
