/** Timed values: aligning them, resampling them, and splitting them at every gap. */
@NullMarked
package org.deepc.offline.read.tracks;

import org.jspecify.annotations.NullMarked;
