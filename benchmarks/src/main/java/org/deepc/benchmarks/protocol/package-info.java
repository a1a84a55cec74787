/** The real link and cycle against a simulated PLC and network, on a simulated clock. */
@NullMarked
package org.deepc.benchmarks.protocol;

import org.jspecify.annotations.NullMarked;
