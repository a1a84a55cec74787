/** The C core in closed loop beside the Java cycle: on the host, and on an emulated Cortex-M4F. */
@NullMarked
package org.deepc.benchmarks.firmware;

import org.jspecify.annotations.NullMarked;
