package org.deepc.supervisor.cycle;

/**
 * The grid's offset from its rated frequency, per unit, from the speed of a frame that follows it.
 * One move's dOmega is mostly a correction of the angle, and a phase jump is a burst of those. So
 * the estimate is a mean that changes no faster than a grid's frequency can.
 */
final class FrequencyMeter {
  /** No grid runs further than this from its rated frequency. */
  private static final double LARGEST_OFFSET = 0.1;

  /** Per unit a second: 10 Hz/s on a 50 Hz grid. */
  private static final double FASTEST_CHANGE = 0.2;

  private static final double RIPPLE_SECONDS = 0.01;
  private static final double MEAN_SECONDS = 0.04;

  private final LowPass speed;
  private final double weight;
  private final double largestStep;
  private double offset;

  FrequencyMeter(TimeScale scale) {
    speed = new LowPass(scale.periods(RIPPLE_SECONDS));
    weight = 1.0 / scale.periods(MEAN_SECONDS);
    largestStep = FASTEST_CHANGE * scale.period();
  }

  static double plausible(double offset) {
    return MoveLimiter.towards(0, offset, LARGEST_OFFSET);
  }

  void startFrom(double dOmega) {
    offset = plausible(dOmega);
    speed.set(offset);
  }

  void add(double dOmega) {
    double change = MoveLimiter.towards(0, weight * (speed.add(dOmega) - offset), largestStep);
    offset = plausible(offset + change);
  }

  double offset() {
    return offset;
  }
}
