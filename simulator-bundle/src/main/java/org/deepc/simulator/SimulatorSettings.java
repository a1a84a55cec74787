package org.deepc.simulator;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.deepc.simulator.switched.Design;

/**
 * How a simulated converter starts.
 *
 * @param period the time that each write or release lets pass
 * @param seed of the measurement noise
 * @param noisePower of each output's white noise, whose variance is this over the period in seconds
 * @param delay how many periods a move takes to reach the converter
 * @param grid the grid at the start
 * @param switched the design of a switched converter, or empty for the paper's converter
 */
public record SimulatorSettings(
    Duration period,
    long seed,
    double noisePower,
    int delay,
    Grid grid,
    Optional<Design> switched) {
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
    if (switched.isPresent() && period.toNanos() % Design.SAMPLE_NANOS != 0) {
      throw new IllegalArgumentException(
          "the switched converter needs a period that is a multiple of 0.1 ms");
    }
    grid.requireFits(switched);
  }

  /** Describes the paper's converter. */
  public SimulatorSettings(Duration period, long seed, double noisePower, int delay, Grid grid) {
    this(period, seed, noisePower, delay, grid, Optional.empty());
  }

  /**
   * Checks that this converter can be simulated on another grid.
   *
   * @throws IllegalArgumentException naming what cannot, and the remedy
   */
  public void requireFits(Grid other) {
    other.requireFits(switched);
  }

  /**
   * Reads the {@code simulator.} keys of a unit's configuration, and its rated frequency.
   *
   * @throws IllegalArgumentException if one is unknown or wrong
   */
  public static SimulatorSettings of(Duration period, Map<String, ?> keys) {
    return SimulatorKeys.read(period, keys);
  }
}
