package org.deepc.api.control;

import java.util.Collections;
import java.util.List;
import org.deepc.api.config.Field;

/** Where a vector of signals may lie: inside a box, and inside a polytope. */
public record Region(
    @Field(value = "One interval for each signal", size = 3) List<Interval> box,
    @Field("The polytope's faces; none for the box alone") List<HalfSpace> faces) {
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
