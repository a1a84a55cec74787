package org.deepc.controller.circuit;

import static org.deepc.api.plant.Converter.D_OMEGA;
import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.INPUTS;
import static org.deepc.api.plant.Converter.IQ_REF;
import static org.deepc.api.plant.Converter.OUTPUTS;

import java.nio.DoubleBuffer;
import java.util.List;
import org.deepc.engine.algebra.Kernels;
import org.deepc.engine.algebra.Matrices;
import org.deepc.engine.linear.Complex;
import org.ejml.data.DMatrixRMaj;

/**
 * A current loop behind an LCL filter, on a line that may have a series capacitor, linearised about
 * a terminal voltage of 1. In the frame, with D = d/dt + jω and time in radians of the grid:
 *
 * <pre>
 * L1·Di = e − u − d  C·Du = i − g − G·u      (L2 + X)·Dg = u − w − R·g − s      Dw = Xc·g
 * e = α·L1·(i_ref − i) + h, delayed          h = z − β·L1·i + f
 * dz/dt = (β + j)·(e − h)                    df/dt = γ·(Vd − f)
 * </pre>
 *
 * The source s turns back as the frame's angle δ grows. A bridge near its limit makes only a part
 * of a change of |e|, and its dead time loses a voltage d along i. Otherwise the circuit is the
 * same along both axes, so a recording without Vd also tells how that answers.
 */
final class Circuit {
  /** The place of Vd, after the outputs. */
  static final int VD = OUTPUTS;

  /** The real and imaginary parts of i, u, g, w, z and the delay's state; then f and δ. */
  private static final int STATES = 14;

  private static final int CAPACITOR = 6;
  private static final int ANGLE = STATES - 1;

  private static final int WIDTH = STATES + INPUTS;
  private static final int SIGNALS = OUTPUTS + 1;

  /** Keeps a series capacitor that is not there from being an undamped mode. */
  private static final double LEAKAGE = 1e-3;

  /** The size of the current's swings, which blur its direction; per unit. */
  private static final double SWING = 0.05;

  private static final Complex J = new Complex(0, 1);

  private final double[] spreads;
  private final Complex current;
  private final double voltage;
  private final double radians;
  private final int delay;

  /** From the state and the inputs, to the next state and then the signals. */
  private final double[][] period;

  /**
   * Samples the circuit.
   *
   * @param spreads how far each {@link Unknown} lies from its usual value
   * @param current at the operating point
   * @param radians by which the grid turns in a period
   * @param delay the whole periods by which the moves are late
   */
  Circuit(double[] spreads, Complex current, double radians, int delay) {
    this(spreads, current, 1, radians, delay);
  }

  private Circuit(double[] spreads, Complex current, double voltage, double radians, int delay) {
    this.spreads = spreads.clone();
    this.current = current;
    this.voltage = voltage;
    this.radians = radians;
    this.delay = delay;
    // The inputs are states that stand still, and the signals are summed up for their means.
    int size = WIDTH + SIGNALS;
    double[][] columns = new double[size][size];
    Equations equations = new Equations(current, voltage);
    for (int column = 0; column < WIDTH; column++) {
      columns[column][column] = 1;
      columns[column] = equations.slopes(columns[column]);
    }
    DMatrixRMaj slopes = Matrices.transpose(new DMatrixRMaj(columns));
    DMatrixRMaj next = Matrices.exponential(slopes, radians);
    DMatrixRMaj atEnd = Matrices.times(Matrices.block(slopes, WIDTH, size, 0, size), next);
    double averaging = get(Unknown.AVERAGING);
    period = new double[STATES + SIGNALS][WIDTH];
    for (int i = 0; i < WIDTH; i++) {
      for (int row = 0; row < STATES; row++) {
        period[row][i] = next.get(row, i);
      }
      for (int row = 0; row < SIGNALS; row++) {
        period[STATES + row][i] =
            (1 - averaging) * atEnd.get(row, i) + averaging * next.get(WIDTH + row, i) / radians;
      }
    }
  }

  double get(Unknown unknown) {
    return unknown.at(spreads[unknown.ordinal()]);
  }

  /** Returns the same converter on the same source at no current, where its bridge has room. */
  Circuit unloaded() {
    double[] free = spreads.clone();
    free[Unknown.SATURATION.ordinal()] = Unknown.SATURATION.spreadsTo(0);
    return new Circuit(free, current, voltage, radians, delay).at(Complex.ZERO);
  }

  /** Returns the same converter on the same source at a lighter current. */
  Circuit at(Complex other) {
    // The source is affine in the terminal voltage: |ofCurrent + V·perVolt| is to stay as it is.
    Complex ofCurrent = new Equations(other, 0).s0;
    Complex perVolt = new Equations(Complex.ZERO, 1).s0;
    Complex shift = ofCurrent.over(perVolt);
    double size = new Equations(current, voltage).s0.abs() / perVolt.abs();
    double newVoltage = Math.sqrt(Math.max(0, size * size - shift.im() * shift.im())) - shift.re();
    return new Circuit(spreads, other, newVoltage, radians, delay);
  }

  /** Returns the line's reactance, less that of its series capacitor, at the true voltage. */
  double reactance() {
    return get(Unknown.VOLTAGE_IN_VQ)
        * get(Unknown.LINE_REACTANCE)
        * (1 - get(Unknown.COMPENSATION));
  }

  /** Returns the terminal voltage, as a share of the recorded one. */
  double voltage() {
    return voltage;
  }

  /** Returns the circuit at rest at its operating point. */
  Run start() {
    return new Run();
  }

  /** Returns the circuit as it was when the recording started. */
  Run startCharged() {
    Run run = new Run();
    double xc = get(Unknown.LINE_REACTANCE) * get(Unknown.COMPENSATION);
    run.now[CAPACITOR] = xc * get(Unknown.CHARGE_D);
    run.now[CAPACITOR + 1] = xc * get(Unknown.CHARGE_Q);
    return run;
  }

  /** The circuit in time. All values are deviations from the operating point. */
  final class Run {
    private final double lateness = get(Unknown.LATENESS);
    private final double[] now = new double[WIDTH];
    private final double[] next = new double[STATES + SIGNALS];
    private final double[] signals = new double[SIGNALS];

    /** The latest moves, oldest first. */
    private final double[] waiting = new double[INPUTS * (delay + 1)];

    /** Takes a period's inputs, and returns Vq, P, Q and Vd at its end. The array is reused. */
    double[] step(double[] inputs) {
      for (int i = 0; i < INPUTS; i++) {
        double due = delay == 0 ? inputs[i] : waiting[INPUTS + i];
        now[STATES + i] = due + lateness * (waiting[i] - due);
      }
      System.arraycopy(waiting, INPUTS, waiting, 0, INPUTS * delay);
      System.arraycopy(inputs, 0, waiting, INPUTS * delay, INPUTS);
      Kernels.multiply(period, now, next, 0, next.length);
      System.arraycopy(next, 0, now, 0, STATES);
      System.arraycopy(next, STATES, signals, 0, SIGNALS);
      return signals;
    }

    /** Turns the grid's source ahead by an angle in radians. */
    void jump(double radians) {
      now[ANGLE] -= radians;
    }
  }

  private final class Equations {
    private final double l1 = get(Unknown.BRIDGE_INDUCTANCE);
    private final double c = get(Unknown.CAPACITANCE);
    private final double load = get(Unknown.LOAD);
    private final double l2 = get(Unknown.TERMINAL_INDUCTANCE);
    private final double x = get(Unknown.LINE_REACTANCE);
    private final double r = x * get(Unknown.LINE_RESISTANCE);
    private final double xc = x * get(Unknown.COMPENSATION);
    private final double alpha = get(Unknown.BANDWIDTH);
    private final double beta = alpha * get(Unknown.RECOVERY);
    private final double gamma = get(Unknown.FEED_FORWARD);
    private final double halfDelay = get(Unknown.MODULATOR_DELAY) / 2;
    private final Complex i0;
    private final double v0;
    private final Complex u0;
    private final Complex e0;
    private final Complex g0;
    private final Complex w0;
    private final Complex s0;

    /** Takes the current and the terminal voltage at the operating point. */
    Equations(Complex i0, double v0) {
      this.i0 = i0;
      this.v0 = v0;
      Complex terminal = new Complex(v0, 0);
      u0 = terminal.plus(J.times(i0).times(l2));
      e0 = u0.plus(J.times(i0).times(l1));
      g0 = i0.minus(new Complex(load, c).times(u0));
      w0 = J.times(g0).times(-xc);
      s0 = terminal.minus(new Complex(r, x).times(g0)).minus(w0);
    }

    /** Takes the state and the inputs, and returns the slopes of both and then the signals. */
    double[] slopes(double[] at) {
      Complex i = new Complex(at[0], at[1]);
      Complex u = new Complex(at[2], at[3]);
      Complex g = new Complex(at[4], at[5]);
      Complex w = new Complex(at[CAPACITOR], at[CAPACITOR + 1]);
      Complex z = new Complex(at[8], at[9]);
      Complex lagged = new Complex(at[10], at[11]);
      double f = at[ANGLE - 1];
      double dOmega = at[STATES + D_OMEGA];
      Complex reference = new Complex(at[STATES + ID_REF], at[STATES + IQ_REF]);

      Complex h = z.minus(i.times(beta * l1)).plus(new Complex(f, 0));
      Complex asked = h.plus(reference.minus(i).times(alpha * l1));
      // Padé's approximation of the delay.
      Complex due = lagged.times(2).minus(asked);
      Complex e = due.minus(e0.times(get(Unknown.SATURATION) * due.over(e0).re()));
      Complex s = J.times(s0).times(-at[ANGLE]);
      Complex drop = u.minus(w).minus(g.times(r)).minus(s);
      Complex v = u.minus(drop.times(l2 / (l2 + x)));
      Complex power = i.conjugate().times(v0).plus(v.times(i0.conjugate()));

      DoubleBuffer slopes = DoubleBuffer.allocate(WIDTH + SIGNALS);
      for (Complex slope :
          List.of(
              inFrame(e.minus(lostToDeadTime(i)).minus(u).times(1 / l1), i, i0, dOmega),
              inFrame(i.minus(g).minus(u.times(load)).times(1 / c), u, u0, dOmega),
              inFrame(drop.times(1 / (l2 + x)), g, g0, dOmega),
              inFrame(g.times(xc).minus(w.times(LEAKAGE)), w, w0, dOmega),
              new Complex(beta, 1).times(e.minus(h)),
              asked.minus(lagged).times(1 / halfDelay))) {
        slopes.put(slope.re()).put(slope.im());
      }
      return slopes
          .put(gamma * (v.re() - f))
          .put(dOmega)
          .position(WIDTH)
          .put(get(Unknown.VOLTAGE_IN_VQ) * v.im())
          .put(get(Unknown.VOLTAGE_IN_P) * power.re())
          .put(get(Unknown.VOLTAGE_IN_Q) * power.im())
          .put(get(Unknown.VOLTAGE_IN_VQ) * get(Unknown.SCALE_OF_VD) * v.re())
          .array();
    }

    /** The loss is i/|i| times a voltage, so at a small current it damps like a resistor. */
    private Complex lostToDeadTime(Complex i) {
      double squared = i0.abs() * i0.abs() + SWING * SWING;
      Complex along = i0.times(i.times(i0.conjugate()).re() / squared);
      return i.minus(along).times(get(Unknown.DEAD_TIME) / Math.sqrt(squared));
    }

    /** Returns dx/dt from Dx, for a quantity x that is {@code rest} at the operating point. */
    private static Complex inFrame(Complex turning, Complex x, Complex rest, double dOmega) {
      return turning.minus(J.times(x.plus(rest.times(dOmega))));
    }
  }
}
