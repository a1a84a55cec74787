package org.deepc.engine;

/**
 * When output limits give way, and how far.
 *
 * <p>Real data leaves a plan the freedom to meet almost any output limit on paper, at a cost that
 * drives the inputs far from where the data was recorded. On a plant, a finite {@code maxPull} says
 * that such a limit cannot be met.
 *
 * @param maxPull in the outputs' units: the limits give way if one would have to pull on the plan
 *     harder than it takes to move the unlimited plan's output this far
 * @param stiffness how hard they then pull, against the cost's own hold on each output
 */
public record Softening(double maxPull, double stiffness) {
  /** Meets the output limits at any cost, and else passes them as little as it can. */
  public static final Softening LAST_RESORT = new Softening(Double.POSITIVE_INFINITY, 1e3);

  /** Rejects values that are not above zero, and an infinite stiffness. */
  public Softening {
    if (!(maxPull > 0 && stiffness > 0 && Double.isFinite(stiffness))) {
      throw new IllegalArgumentException("the largest pull and the stiffness must be above 0");
    }
  }
}
