/** Measurements of the whole runtime, started as a user starts it. Memory figures need Linux. */
@NullMarked
package org.deepc.benchmarks.runtime;

import org.jspecify.annotations.NullMarked;
