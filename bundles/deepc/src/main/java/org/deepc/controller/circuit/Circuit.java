package org.deepc.controller.circuit;

import static org.deepc.api.plant.Converter.INPUTS;
import static org.deepc.api.plant.Converter.OUTPUTS;

import java.util.function.Supplier;
import org.deepc.engine.linear.Complex;

/**
 * The {@link Equations} with values for their unknowns, at one operating point and period. The
 * circuit is the same along both axes, so a recording without Vd also tells how that answers.
 */
final class Circuit {
  /** The place of Vd, after the outputs. */
  static final int VD = OUTPUTS;

  /** The nonlinear equations would be too slow for a period that takes more steps. */
  private static final int MOST_STEPS = 40;

  /** A series capacitor counts from this share of the line's reactance and this reactance on. */
  private static final double LEAST_COMPENSATION = 0.03;

  private static final double LEAST_CAPACITOR = 0.004;

  /** A sensor's offset counts from this current on, per unit. */
  private static final double LEAST_OFFSET = 0.0015;

  /** Beyond this X·|i| the converter answers otherwise than at light load. */
  private static final double LARGE_ANGLE = 0.35;

  /**
   * An operating point, per unit.
   *
   * @param voltage at the terminals, as a share of the recorded one
   * @param speed of the frame
   */
  record Point(Complex current, double voltage, double speed) {}

  /**
   * How the circuit is sampled.
   *
   * @param radians by which the grid turns in a period
   * @param delay the whole periods by which the moves are late
   * @param linear whether it is linearised
   */
  record Sampling(double radians, int delay, boolean linear) {}

  private final double[] spreads;
  private final Point point;
  private final Sampling sampling;
  private final Equations equations;
  private final Supplier<Stepper> steppers;

  /** Takes how far each {@link Unknown} lies from its usual value. */
  Circuit(double[] spreads, Point point, Sampling sampling) {
    this.spreads = spreads.clone();
    this.point = point;
    this.sampling = sampling;
    Equations own = equations(point.current, point.voltage);
    equations = own;
    double averaging = get(Unknown.AVERAGING);
    if (sampling.linear) {
      double[][] period = LinearStepper.matrix(own, sampling.radians, averaging);
      steppers = () -> new LinearStepper(period, own.source());
    } else {
      steppers = () -> new NonlinearStepper(own, sampling.radians, averaging);
    }
  }

  private Equations equations(Complex current, double voltage) {
    return new Equations(this::get, current, voltage, point.speed, sampling.linear);
  }

  double get(Unknown unknown) {
    return unknown.at(spreads[unknown.ordinal()]);
  }

  /** Returns whether the period is short enough for the nonlinear equations. */
  boolean canBeNonlinear() {
    return sampling.radians <= MOST_STEPS * equations.longestStep();
  }

  /** Returns whether the line has a series capacitor to speak of. */
  boolean hasCapacitor() {
    double share = get(Unknown.COMPENSATION);
    return share > LEAST_COMPENSATION && share * get(Unknown.LINE_REACTANCE) > LEAST_CAPACITOR;
  }

  /** Returns whether the sensors' offset charges that capacitor, so that the voltage ripples. */
  boolean ripples() {
    return hasCapacitor()
        && Math.hypot(get(Unknown.OFFSET_D), get(Unknown.OFFSET_Q)) > LEAST_OFFSET;
  }

  /** Returns whether the load is large for the grid. */
  boolean isAtLargeAngle() {
    return reactance() * point.current.abs() > LARGE_ANGLE;
  }

  /** Returns the size of the bridge's voltage at the operating point. */
  double bridgeVoltage() {
    return equations.bridgeVoltage();
  }

  /** Returns the same circuit, linearised. */
  Circuit linear() {
    return new Circuit(spreads, point, new Sampling(sampling.radians, sampling.delay, true));
  }

  /** Returns the same converter on the same source at no current, where its bridge has room. */
  Circuit unloaded() {
    double[] free = spreads.clone();
    free[Unknown.SATURATION.ordinal()] = Unknown.SATURATION.spreadsTo(0);
    return new Circuit(free, point, sampling).at(Complex.ZERO);
  }

  /** Returns the same converter on the same source at a lighter current. */
  Circuit at(Complex other) {
    // The source is affine in the terminal voltage: |ofCurrent + V·perVolt| is to stay as it is.
    Complex ofCurrent = equations(other, 0).source();
    Complex perVolt = equations(Complex.ZERO, 1).source();
    Complex shift = ofCurrent.over(perVolt);
    double size = equations.source().abs() / perVolt.abs();
    double newVoltage = Math.sqrt(Math.max(0, size * size - shift.im() * shift.im())) - shift.re();
    return new Circuit(spreads, new Point(other, newVoltage, point.speed), sampling);
  }

  /** Returns the line's reactance, less that of its series capacitor, at the true voltage. */
  double reactance() {
    return get(Unknown.VOLTAGE_IN_VQ)
        * get(Unknown.LINE_REACTANCE)
        * (1 - get(Unknown.COMPENSATION));
  }

  /** Returns the terminal voltage, as a share of the recorded one. */
  double voltage() {
    return point.voltage;
  }

  /** Returns the circuit at rest at its operating point. */
  Run start() {
    return new Run();
  }

  /** Returns the circuit as it was when the recording started. */
  Run startCharged() {
    Run run = new Run();
    double xc = get(Unknown.LINE_REACTANCE) * get(Unknown.COMPENSATION);
    run.stepper.add(Equations.W, xc * get(Unknown.CHARGE_D), xc * get(Unknown.CHARGE_Q));
    return run;
  }

  /** The circuit in time. All values are deviations from the operating point. */
  final class Run {
    private final Stepper stepper = steppers.get();
    private final double lateness = get(Unknown.LATENESS);
    private final int delay = sampling.delay;
    private final double[] felt = new double[INPUTS];
    private final double[] signals = new double[Equations.SIGNALS];

    /** The latest moves, oldest first. */
    private final double[] waiting = new double[INPUTS * (delay + 1)];

    /** Takes a period's inputs, and returns Vq, P, Q and Vd at its end. The array is reused. */
    double[] step(double[] inputs) {
      for (int i = 0; i < INPUTS; i++) {
        double due = delay == 0 ? inputs[i] : waiting[INPUTS + i];
        felt[i] = due + lateness * (waiting[i] - due);
      }
      System.arraycopy(waiting, INPUTS, waiting, 0, INPUTS * delay);
      System.arraycopy(inputs, 0, waiting, INPUTS * delay, INPUTS);
      stepper.step(felt, signals);
      return signals;
    }

    /** Turns the grid's source ahead by an angle in radians. */
    void jump(double radians) {
      stepper.jump(radians);
    }
  }
}
