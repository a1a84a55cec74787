/** Studies of control quality. They run on a simulated clock, so any machine gives the same. */
@NullMarked
package org.deepc.benchmarks.control;

import org.jspecify.annotations.NullMarked;
