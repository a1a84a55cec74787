package org.deepc.engine;

/** How a plan came about. */
public enum Solution {
  /** The closed form respects every limit. */
  CLOSED_FORM,
  /** Limits bind, and the plan is the optimum within them. */
  CONSTRAINED,
  /** The output limits could not be met, and were softened. The inputs respect theirs. */
  SOFTENED,
  /** The solver stopped early. The inputs respect their limits; the outputs are only a guess. */
  APPROXIMATE,
  /** A parameter is NaN or infinite, and so is the plan. */
  NOT_FINITE
}
