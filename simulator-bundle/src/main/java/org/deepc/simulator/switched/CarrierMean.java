package org.deepc.simulator.switched;

/**
 * A voltage's mean over the last carrier period, as an integrating sensor gives it. A sample is
 * taken where the filter capacitor's ripple peaks, and so reads up to 1 % too high.
 */
final class CarrierMean {
  private final SpaceVector latest = new SpaceVector();
  private final SpaceVector before = new SpaceVector();
  private int samples;

  void startSample() {
    before.set(latest);
    latest.set(0, 0);
    samples = Math.min(2, samples + 1);
  }

  /** Adds a voltage that holds for this share of the sample. */
  void add(SpaceVector voltage, double share) {
    latest.set(latest.re + share * voltage.re, latest.im + share * voltage.im);
  }

  /**
   * Replaces a sample with the mean, once a whole carrier period has passed.
   *
   * @param advance the radians by which the voltage turns in a sample, which the mean lags by
   */
  void replace(SpaceVector sample, double advance) {
    if (samples == 2) {
      sample.set((latest.re + before.re) / 2, (latest.im + before.im) / 2);
      sample.turnSlightly(advance);
    }
  }
}
