package org.deepc.supervisor.cycle;

/**
 * How a unit's loops and time-outs follow its period. They are stated for periods up to 2 ms, and
 * slow down in proportion beyond that.
 *
 * @param period the control period, in seconds
 */
public record TimeScale(double period) {
  private static final double FULL_SPEED_PERIOD = 0.002;

  /** Returns how many times slower than stated the loops run; at least 1. */
  public double slowdown() {
    return Math.max(1, period / FULL_SPEED_PERIOD);
  }

  /** Returns the periods that a stated time, in seconds, takes at this scale; at least 1. */
  int periods(double statedSeconds) {
    return (int) Math.max(1, Math.round(statedSeconds * slowdown() / period));
  }
}
