package org.deepc.link;

import org.deepc.api.plant.PlantAuthority;
import org.deepc.api.plant.Quality;

/**
 * What the link's thread last learned of the plant. It is never changed once made.
 *
 * @param cycle the move that it followed, or {@link #NO_CYCLE}
 * @param askedAt when its read was sent, in nanoseconds
 * @param mistimed as in {@link org.deepc.api.plant.Sample#mistimed}
 * @param spent whether that move's claim has had the plant and lost it
 * @param problem why the quality is not usable or the plant cannot be had; or empty
 */
@SuppressWarnings("ArrayRecordComponent") // The control thread copies them without allocating.
record Reading(
    long cycle,
    long askedAt,
    boolean mistimed,
    Quality quality,
    PlantAuthority authority,
    boolean spent,
    double[] outputs,
    double vd,
    double[] inputs,
    String problem) {
  static final long NO_CYCLE = -1;

  static Reading unusable(Quality quality, String problem) {
    double[] none = {};
    return new Reading(
        NO_CYCLE, 0, false, quality, PlantAuthority.FREE, false, none, Double.NaN, none, problem);
  }
}
