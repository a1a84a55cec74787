package org.deepc.controller;

/**
 * How far an estimator should trust one output's prediction errors: 1 while they lean to one side
 * by more than noise explains, falling towards 0 while they do not. Errors that alternate in sign,
 * as in an oscillation, do not raise it.
 */
final class Alertness {
  /** The weight of the newest error in their running mean. */
  private static final double SMOOTHING = Double.parseDouble(System.getProperty("sm", "0.045"));

  /** The running mean, in its own standard deviations, at which alertness is one half. */
  private static final double THRESHOLD = Double.parseDouble(System.getProperty("thr", "4.8"));

  /** After n calm periods alertness is about 1 / (n · this), as for a mean of n samples. */
  private static final double CALMING = Double.parseDouble(System.getProperty("calm", "0.07"));

  private static final double LOWEST = Double.parseDouble(System.getProperty("low", "0.015"));

  private final double significantMean;
  private double mean;
  private double level = 1;

  /** Takes the standard deviation of the errors when nothing happens. */
  Alertness(double noise) {
    significantMean = THRESHOLD * noise * Math.sqrt(SMOOTHING / (2 - SMOOTHING));
  }

  /** Takes in an error, and returns the alertness with which to act on it. */
  double update(double error) {
    mean += SMOOTHING * (error - mean);
    double squared = mean * mean / (significantMean * significantMean);
    double evidence = 1 - 1 / (1 + squared * squared);
    level = Math.max(evidence, Math.max(LOWEST, level / (1 + CALMING * level)));
    return level;
  }

  /** Raises alertness to at least this level, ahead of errors that are known to be coming. */
  void raise(double atLeast) {
    level = Math.max(level, Math.min(1, atLeast));
  }

  void reset() {
    mean = 0;
    level = 1;
  }
}
