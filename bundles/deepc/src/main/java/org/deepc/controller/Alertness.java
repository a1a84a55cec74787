package org.deepc.controller;

/**
 * How far an estimator should trust one output's prediction errors: 1 while they lean to one side
 * by more than noise explains, falling towards 0 while they do not. Errors that alternate in sign,
 * as in an oscillation, do not raise it.
 */
final class Alertness {
  /** The weight of the newest error in their running mean. */
  private static final double SMOOTHING = 0.045;

  /** The running mean, in its own standard deviations, at which alertness is one half. */
  private static final double THRESHOLD = 3.8;

  /** After n calm periods alertness is about 1 / (n · this), as for a mean of n samples. */
  private static final double CALMING = 0.07;

  private static final double LOWEST = 0.015;

  /** How fast the noise level follows the errors' median size; a share for each period. */
  private static final double NOISE_RATE = 0.015;

  /** The median size of Gaussian noise, in standard deviations. */
  private static final double MEDIAN_OF_NOISE = 0.6745;

  private static final double SIGNIFICANT = THRESHOLD * Math.sqrt(SMOOTHING / (2 - SMOOTHING));

  private final double recordedNoise;
  private double noise;
  private double mean;
  private double level = 1;

  /** Takes the standard deviation of the errors when nothing happens. */
  Alertness(double recordedNoise) {
    this.recordedNoise = recordedNoise;
    this.noise = recordedNoise;
  }

  /** Takes in an error, and returns the alertness with which to act on it. */
  double update(double error) {
    mean += SMOOTHING * (error - mean);
    // Errors that stay large, from more noise or from ringing, raise the bar and so lower the gain.
    boolean large = Math.abs(error) > MEDIAN_OF_NOISE * noise;
    noise = Math.max(recordedNoise, large ? noise * (1 + NOISE_RATE) : noise / (1 + NOISE_RATE));
    double ratio = mean / (SIGNIFICANT * noise);
    double squared = ratio * ratio;
    double evidence = 1 - 1 / (1 + squared * squared);
    level = Math.max(evidence, Math.max(LOWEST, level / (1 + CALMING * level)));
    return level;
  }

  /** Raises alertness to at least this level, ahead of errors that are known to be coming. */
  void raise(double atLeast) {
    level = Math.max(level, Math.min(1, atLeast));
  }

  void reset() {
    noise = recordedNoise;
    mean = 0;
    level = 1;
  }
}
