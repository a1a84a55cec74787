package org.deepc.engine;

/**
 * When output limits become soft constraints, and how their violations are penalised.
 *
 * <p>With real data a plan can meet almost any output limit in prediction, by inputs far from those
 * recorded. A large Lagrange multiplier reveals this, and the limit is then treated as infeasible.
 *
 * @param maxPull the largest multiplier of a hard output limit, expressed as the distance by which
 *     it would move that output in the unconstrained plan; in the outputs' units
 * @param stiffness the weight of the quadratic penalty on a violation, relative to the cost's own
 *     curvature in that output
 */
public record Softening(double maxPull, double stiffness) {
  /** Meets the output limits at any cost, and otherwise minimises their violation. */
  public static final Softening LAST_RESORT = new Softening(Double.POSITIVE_INFINITY, 1e3);

  /** Rejects values that are not above zero, and an infinite stiffness. */
  public Softening {
    if (!(maxPull > 0 && stiffness > 0 && Double.isFinite(stiffness))) {
      throw new IllegalArgumentException("maxPull and stiffness must be above 0");
    }
  }
}
