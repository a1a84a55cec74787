/**
 * The invariants of control, checked on drawn converters, grids, setpoints, faults and commands.
 */
@NullMarked
package org.deepc.benchmarks.envelope;

import org.jspecify.annotations.NullMarked;
