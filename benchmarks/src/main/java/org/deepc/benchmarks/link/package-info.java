/** Measurements of the plant link: how fast it can go, and what faults do to the converter. */
@NullMarked
package org.deepc.benchmarks.link;

import org.jspecify.annotations.NullMarked;
