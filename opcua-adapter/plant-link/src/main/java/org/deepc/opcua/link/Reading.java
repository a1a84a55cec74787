package org.deepc.opcua.link;

import org.deepc.api.plant.Quality;

/**
 * What the link's thread last learned of the plant. It is never changed once made.
 *
 * @param cycle the move that it followed, or {@link #NO_CYCLE}
 * @param problem why the quality is not usable, or empty
 */
@SuppressWarnings("ArrayRecordComponent") // The control thread copies them without allocating.
record Reading(long cycle, Quality quality, double[] outputs, double[] inputs, String problem) {
  static final long NO_CYCLE = -1;

  static Reading unusable(Quality quality, String problem) {
    return new Reading(NO_CYCLE, quality, new double[0], new double[0], problem);
  }
}
