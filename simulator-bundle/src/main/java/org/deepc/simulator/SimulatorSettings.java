package org.deepc.simulator;

import java.time.Duration;

/**
 * How a simulated converter starts.
 *
 * @param period the time that each write or release lets pass
 * @param seed of the measurement noise
 * @param noisePower of each output's white noise, whose variance is this over the period in seconds
 * @param delay how many periods a move takes to reach the converter
 * @param grid the grid at the start
 */
public record SimulatorSettings(
    Duration period, long seed, double noisePower, int delay, Grid grid) {
  /** The longest delay, in periods. */
  public static final int MAX_DELAY = 100;

  /** The paper's experiment without noise: 1 ms, no delay, a stiff grid. */
  public static final SimulatorSettings DEFAULT =
      new SimulatorSettings(Duration.ofMillis(1), 1, 0, 0, Grid.STIFF);

  /** Rejects a value that cannot be simulated. */
  public SimulatorSettings {
    if (period.isNegative() || period.isZero() || period.compareTo(Duration.ofSeconds(1)) > 0) {
      throw new IllegalArgumentException("the period must be above 0 and at most 1 s");
    }
    if (!(noisePower >= 0 && noisePower <= 1)) {
      throw new IllegalArgumentException("the noise power must be from 0 to 1, not " + noisePower);
    }
    if (delay < 0 || delay > MAX_DELAY) {
      throw new IllegalArgumentException(
          "the delay must be from 0 to " + MAX_DELAY + " periods, not " + delay);
    }
  }
}
