package org.deepc.engine.quality;

/** What is left of a signal as groups of regressors are added, the first being group 0. */
final class Explained {
  /** Chance passes this many standard deviations once in 10,000 tries. */
  static final double SIGNIFICANT = 3.7;

  private final double[] squares;
  private final int[] freedom;
  private final double lastCoefficient;

  Explained(double[] squares, int[] freedom, double lastCoefficient) {
    this.squares = squares;
    this.freedom = freedom;
    this.lastCoefficient = lastCoefficient;
  }

  /** Returns the standard deviation of the residual after a group. */
  double left(int group) {
    return Math.sqrt(squares[group] / freedom[group]);
  }

  /** Returns the coefficient of the very last regressor. */
  double lastCoefficient() {
    return lastCoefficient;
  }

  /** Returns whether the groups after one, up to another, explain more than chance would. */
  boolean gains(int after, int upTo) {
    return evidence(after, upTo, upTo) > SIGNIFICANT;
  }

  /**
   * Returns the F statistic of those groups in standard deviations of a normal variable, by
   * Paulson's approximation. The residual after group {@code noise} stands for the noise.
   */
  double evidence(int after, int upTo, int noise) {
    int added = freedom[after] - freedom[upTo];
    if (added == 0) {
      return 0;
    }
    // F = ((S₀ − S₁) / d₁) / (S / d₂);  z = ((1 − b)·∛F − (1 − a)) / √(a + b·∛F²), a, b = 2 / 9d
    double root =
        Math.cbrt((squares[after] - squares[upTo]) / added / (squares[noise] / freedom[noise]));
    double a = 2.0 / (9 * added);
    double b = 2.0 / (9 * freedom[noise]);
    return ((1 - b) * root - (1 - a)) / Math.sqrt(a + b * root * root);
  }
}
