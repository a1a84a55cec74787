package org.deepc.supervisor.cycle;

import java.util.Collections;
import java.util.List;
import org.deepc.api.operator.State;
import org.deepc.api.plant.Converter;

/**
 * How a control cycle stands, wherever it runs. Signals are per unit.
 *
 * @param state who has the converter
 * @param locked whether the frame is locked to the grid
 * @param power the setpoints in force
 * @param plan the model's latest
 * @param trips to the PLL
 * @param rideThrough what it is doing
 * @param faults of the grid
 * @param health counts and timings
 */
public record CycleStatus(
    State state,
    boolean locked,
    Power power,
    Plan plan,
    Incidents trips,
    RideThrough.Phase rideThrough,
    Incidents faults,
    Health health) {

  /**
   * The setpoints.
   *
   * @param p0 active power
   * @param q0 reactive power
   * @param expired whether they are the safe ones, because none came in time
   * @param withheld whether the power is held at zero because the grid could not take it
   */
  public record Power(double p0, double q0, boolean expired, boolean withheld) {}

  /**
   * What the model planned, applied or not.
   *
   * @param made whether it planned in the latest cycle
   * @param predictionError its recent mean, or NaN
   * @param activeConstraints how many limits bind
   * @param limitsSoftened whether it gave way on an output limit
   * @param move the inputs, or NaN
   */
  public record Plan(
      boolean made,
      double predictionError,
      int activeConstraints,
      boolean limitsSoftened,
      List<Double> move) {
    /** Without a model. */
    public static final Plan NONE =
        new Plan(false, Double.NaN, 0, false, Collections.nCopies(Converter.INPUTS, Double.NaN));
  }

  /**
   * The trips, or the grid faults.
   *
   * @param count how many there have been
   * @param lastCycle the number in the cycle log of the latest one's first period; -1 if not in it
   * @param lastCause of the latest trip, in an operator's words
   */
  public record Incidents(long count, long lastCycle, String lastCause) {
    /** Before the first. */
    public static final Incidents NONE = new Incidents(0, -1, "");
  }

  /**
   * As {@link CycleHealth} has them.
   *
   * @param cycles run
   * @param overruns periods whose cycle began late, or not at all
   * @param missedSamples cycles without a usable sample
   * @param lateShare the recent share of overruns
   * @param stepMicrosP99 of the recent cycles' computing time
   * @param limitHeld whether a limit has been binding for long
   */
  public record Health(
      long cycles,
      long overruns,
      long missedSamples,
      double lateShare,
      double stepMicrosP99,
      boolean limitHeld) {}
}
