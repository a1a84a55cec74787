package org.deepc.api.control;

import java.util.Collections;
import java.util.List;

/**
 * Where a vector of signals may lie: inside a box, and inside a polytope.
 *
 * @param box one interval for each signal
 * @param faces the polytope's faces; empty for the box alone
 */
public record Region(List<Interval> box, List<HalfSpace> faces) {
  /** Rejects a face with another number of signals than the box. */
  public Region {
    box = List.copyOf(box);
    faces = List.copyOf(faces);
    for (HalfSpace face : faces) {
      if (face.normal().size() != box.size()) {
        throw new IllegalArgumentException(
            "a face has " + face.normal().size() + " coefficients for " + box.size() + " signals");
      }
    }
  }

  /** Returns the region that limits none of this many signals. */
  public static Region unlimited(int signals) {
    return new Region(Collections.nCopies(signals, Interval.ALL), List.of());
  }
}
