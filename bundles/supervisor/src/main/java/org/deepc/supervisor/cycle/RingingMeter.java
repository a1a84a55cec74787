package org.deepc.supervisor.cycle;

/**
 * Tells a voltage that rings from one that steps or ramps, by how often it swings to and fro. Its
 * answer rises within a few swings and fades over seconds, so that a cure is not withdrawn at once.
 */
final class RingingMeter {
  /** Two high-pass filters take out the level and the slope. */
  private static final double LEVEL_SECONDS = 0.02;

  private static final double SLOPE_SECONDS = 0.014;

  /** A smaller swing, per unit, does not count. */
  private static final double LEAST_SWING = 0.005;

  /**
   * Nor does one under this many times the noise, which is the mean second difference. Ringing is
   * too smooth to add much to that.
   */
  private static final double SWING_PER_NOISE = 5;

  private static final double NOISE_SECONDS = 0.1;

  /** Until it has been measured, the sensors are taken to be noisy. */
  private static final double FIRST_NOISE = 0.004;

  /** A fault is no noise, so one sample counts for at most this much more than twice the mean. */
  private static final double LARGEST_SURPRISE = 0.002;

  /** Nor does a swing count that is under this share of a recent one: that is dying away. */
  private static final double SHARE_OF_PEAK = 0.7;

  private static final double PEAK_SECONDS = 0.1;

  /** The voltage rings while more swings than this are remembered. */
  private static final double MOST_SWINGS = 1.8;

  /** These are per second. */
  private static final double SWINGS_FORGOTTEN = 20;

  private static final double RISE = 30;
  private static final double RISE_PER_SWING = 1000;
  private static final double FADE = 0.3;

  private final double period;
  private final LowPass level;
  private final LowPass slope;
  private final LowPass noise;
  private boolean started;
  private double last;
  private double lastRise;
  private double side = 1;
  private double peak;
  private double swings;
  private double ringing;

  RingingMeter(TimeScale scale) {
    period = scale.period() / scale.slowdown();
    noise = new LowPass(scale.periods(NOISE_SECONDS));
    level = new LowPass(scale.periods(LEVEL_SECONDS));
    slope = new LowPass(scale.periods(SLOPE_SECONDS));
  }

  void reset() {
    started = false;
    noise.set(FIRST_NOISE);
    peak = 0;
    swings = 0;
    ringing = 0;
  }

  /** Takes in the voltage's half-cycle mean, or NaN if it is unknown or not to be judged. */
  void add(double magnitude) {
    if (!started) {
      level.set(magnitude);
      slope.set(0);
      last = magnitude;
      lastRise = 0;
    }
    started = !Double.isNaN(magnitude);
    if (started) {
      double rise = magnitude - last;
      noise.add(Math.min(Math.abs(rise - lastRise), 2 * noise.value() + LARGEST_SURPRISE));
      last = magnitude;
      lastRise = rise;
    }
    double least = Math.max(LEAST_SWING, SWING_PER_NOISE * noise.value());
    double change = magnitude - level.add(magnitude);
    double swing = change - slope.add(change);
    peak *= 1 - period / PEAK_SECONDS;
    peak = Math.abs(swing) > peak ? Math.abs(swing) : peak;
    if (side * swing < -Math.max(least, SHARE_OF_PEAK * peak)) {
      side = -side;
      swings = Math.min(MOST_SWINGS, swings) + 1;
    }
    swings = Math.max(0, swings - period * SWINGS_FORGOTTEN);
    ringing =
        MoveLimiter.share(
            ringing + period * (swings > MOST_SWINGS ? RISE + RISE_PER_SWING * peak : -FADE));
  }

  /** Returns 0 for a calm voltage, and up to 1 for one that has been ringing. */
  double ringing() {
    return ringing;
  }

  void recall(double other) {
    ringing = other;
  }
}
