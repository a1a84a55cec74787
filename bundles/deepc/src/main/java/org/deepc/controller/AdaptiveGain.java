package org.deepc.controller;

import org.deepc.api.control.EstimatorLaw.Adaptation;

/**
 * The share of its full gains that an estimator applies to one output's residuals e.
 *
 * <pre>
 * level  a = max(z⁴/(1 + z⁴), lowest, a/(1 + c·a))    z = running mean of e / its threshold
 * jump   b = max(1 − (κ·envelope/e)², ρ·b)
 * </pre>
 *
 * The level is 1 while the residuals have a bias that noise does not explain, and falls as 1/n once
 * they have none. The jump share answers a residual far above all recent ones. Large zero-mean
 * residuals raise both thresholds, so an oscillation lowers the gain instead of feeding on it.
 */
final class AdaptiveGain {
  /** The weight of the newest residual in the running mean. */
  private static final double SMOOTHING = 0.061;

  /** The running mean, in its own standard deviations, at which the level is one half. */
  private static final double THRESHOLD = 2;

  /** c: after n calm periods the level is about 1 / (n·c), as for a mean of n samples. */
  private static final double CALMING = 0.068;

  /** How fast the noise level follows the residuals' median size; a share for each period. */
  private static final double NOISE_RATE = 0.03;

  /** κ: a residual this many times the envelope of the earlier ones begins to count as a jump. */
  private static final double JUMP_RATIO = 1.7;

  /** ρ: what is left of the jump share a period later. */
  private static final double JUMP_MEMORY = 0.32;

  /** The share of the envelope that is forgotten each period. */
  private static final double ENVELOPE_DECAY = 0.0028;

  /** The median size of Gaussian noise, in standard deviations. */
  private static final double MEDIAN_OF_NOISE = 0.6745;

  /** What a new law gets. */
  static final Adaptation RULES =
      new Adaptation(
          SMOOTHING, THRESHOLD, CALMING, NOISE_RATE, JUMP_RATIO, JUMP_MEMORY, ENVELOPE_DECAY);

  private final Adaptation rules;
  private final double significant;
  private final double recordedNoise;
  private final double lowest;
  private double noise;
  private double mean;
  private double envelope;
  private double level;
  private double jump;

  /**
   * Starts at the full level.
   *
   * @param recordedNoise the standard deviation of the residuals when nothing happens
   * @param lowest the level that a long calm leaves
   */
  AdaptiveGain(Adaptation rules, double recordedNoise, double lowest) {
    this.rules = rules;
    significant = rules.threshold() * Math.sqrt(rules.smoothing() / (2 - rules.smoothing()));
    this.recordedNoise = recordedNoise;
    this.lowest = lowest;
    reset();
  }

  /** Takes in a residual. */
  void update(double residual) {
    double size = Math.abs(residual);
    mean += rules.smoothing() * (residual - mean);
    boolean large = size > MEDIAN_OF_NOISE * noise;
    double growth = 1 + rules.noiseRate();
    noise = Math.max(recordedNoise, large ? noise * growth : noise / growth);
    double z = mean / (significant * noise);
    double evidence = 1 - 1 / (1 + z * z * z * z);
    level = Math.max(evidence, Math.max(lowest, level / (1 + rules.calming() * level)));

    double expected = rules.jumpRatio() * envelope;
    double surprise = size > expected ? 1 - (expected / size) * (expected / size) : 0;
    jump = Math.max(surprise, rules.jumpMemory() * jump);
    envelope = Math.max(noise, Math.max(size, (1 - rules.envelopeDecay()) * envelope));
  }

  double level() {
    return level;
  }

  double jump() {
    return jump;
  }

  /** Raises the level to at least this, ahead of residuals that are known to be coming. */
  void raise(double atLeast) {
    level = Math.max(level, Math.min(1, atLeast));
  }

  void reset() {
    noise = recordedNoise;
    envelope = recordedNoise;
    mean = 0;
    level = 1;
    jump = 0;
  }
}
