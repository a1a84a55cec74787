package org.deepc.api.law;

import java.util.List;
import org.deepc.api.control.Interval;

/**
 * All that the control thread needs of a unit's settings, replaced as a whole between cycles.
 * Signals are per unit.
 *
 * @param gains of the conventional controller
 * @param moves the last check on every move
 * @param references how setpoints become references
 * @param trips when the unit trips
 * @param halfCycle the periods in half a cycle of the grid; at least 1
 * @param rideThrough how faults are ridden through
 * @param frequencyDroop how P follows the frequency
 * @param voltageDroop how Q follows the voltage
 */
public record CycleParameters(
    Gains gains,
    MoveLimits moves,
    ReferenceRules references,
    TripLevels trips,
    double halfCycle,
    RideThroughRules rideThrough,
    Droop frequencyDroop,
    Droop voltageDroop) {

  /**
   * The gains of the PLL and the PI power loops, at the unit's own period.
   *
   * @param pllKp dOmega for each unit of Vq
   * @param pllKi the same, per second
   * @param powerKp current for each unit of power error
   * @param powerKi the same, per second
   * @param feedForward whether a change of the reference goes straight to the currents
   */
  public record Gains(
      double pllKp, double pllKi, double powerKp, double powerKi, boolean feedForward) {}

  /**
   * How faults are ridden through.
   *
   * @param enabled false if the configuration or the period rules it out
   * @param k reactive current for each unit of voltage lost
   * @param lowCurve how long a fault may keep the voltage below each of some levels
   * @param highCurve the same, above
   */
  public record RideThroughRules(
      boolean enabled, double k, List<CurvePoint> lowCurve, List<CurvePoint> highCurve) {
    /** The most points of a curve. */
    public static final int MOST_POINTS = 8;

    /** Copies the curves, and rejects one with more points. */
    public RideThroughRules {
      lowCurve = List.copyOf(lowCurve);
      highCurve = List.copyOf(highCurve);
      if (Math.max(lowCurve.size(), highCurve.size()) > MOST_POINTS) {
        throw new IllegalArgumentException("a curve may have " + MOST_POINTS + " points");
      }
    }
  }

  /**
   * A point of a voltage-time curve.
   *
   * @param voltage the level
   * @param periods how many periods of one fault may lie beyond it
   */
  public record CurvePoint(double voltage, long periods) {}

  /**
   * A power's response to a deviation from the rated frequency or voltage.
   *
   * @param slope the deviation that moves the power by 1 p.u., or 0 for no response
   * @param deadband the deviation that is ignored
   */
  public record Droop(double slope, double deadband) {}

  /**
   * What every move is held to.
   *
   * @param dOmega the largest size of dOmega
   * @param current the radius of the current circle
   * @param dOmegaStep the largest change of dOmega in a period, or infinity
   * @param currentStep the largest change of each current in a period, or infinity
   */
  public record MoveLimits(double dOmega, double current, double dOmegaStep, double currentStep) {}

  /**
   * How setpoints become references.
   *
   * @param step the largest change in a period, or infinity
   * @param expiry the periods after which setpoints expire, or 0 for never
   * @param safeP0 the active power after that
   * @param safeQ0 the reactive power after that
   * @param p0 the active setpoints allowed
   * @param q0 the reactive setpoints allowed
   * @param p the limits on the active power itself
   * @param q the limits on the reactive power itself
   */
  public record ReferenceRules(
      double step,
      long expiry,
      double safeP0,
      double safeQ0,
      Interval p0,
      Interval q0,
      Interval p,
      Interval q) {}

  /**
   * When a unit trips.
   *
   * @param enabled false to trip only when the plant or the controller is unusable
   * @param missedSamples how many late samples in a row are too many
   * @param vq the mean size of Vq that counts as lost synchronism
   * @param predictionError the model's mean error that is too large
   * @param oscillation the outputs' mean swing that is too large
   * @param seconds how long one of these three must last, stated for periods up to 2 ms
   */
  public record TripLevels(
      boolean enabled,
      int missedSamples,
      double vq,
      double predictionError,
      double oscillation,
      double seconds) {}
}
