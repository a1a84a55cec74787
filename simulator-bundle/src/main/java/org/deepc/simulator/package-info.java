/** A simulated grid-connected converter with an LCL filter, in plain Java. */
@NullMarked
package org.deepc.simulator;

import org.jspecify.annotations.NullMarked;
