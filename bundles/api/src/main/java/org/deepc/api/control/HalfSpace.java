package org.deepc.api.control;

import java.util.List;

/**
 * One face of a polytope: the points x with {@code normal · x ≤ bound}.
 *
 * @param normal one coefficient for each signal
 * @param bound the largest value allowed
 */
public record HalfSpace(List<Double> normal, double bound) {
  /** Copies the normal. */
  public HalfSpace {
    normal = List.copyOf(normal);
  }
}
