/** How true and how fast the simulated converters are. */
@NullMarked
package org.deepc.benchmarks.simulator;

import org.jspecify.annotations.NullMarked;
