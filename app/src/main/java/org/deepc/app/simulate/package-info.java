/** The real control cycle on a simulated clock: scenarios, their traces and studies of them. */
@NullMarked
package org.deepc.app.simulate;

import org.jspecify.annotations.NullMarked;
