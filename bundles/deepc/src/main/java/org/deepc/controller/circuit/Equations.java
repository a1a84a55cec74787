package org.deepc.controller.circuit;

import static org.deepc.api.plant.Converter.D_OMEGA;
import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.IQ_REF;
import static org.deepc.api.plant.Converter.OUTPUTS;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;
import static org.deepc.api.plant.Converter.VQ;

import java.util.function.ToDoubleFunction;
import org.deepc.engine.linear.Complex;

/**
 * A current loop behind an LCL filter, on a line that may have a series capacitor. In the frame,
 * per unit, with D = d/dt + jω and time in radians of the grid:
 *
 * <pre>
 * L1·Di = e − u − d  C·Du = i − g − G·u      (L2 + X)·Dg = u − w − R·g − s      Dw = Xc·g
 * e = α·L1·(i_ref − m) + h, limited and delayed              h = z − β·L1·m + f
 * dz/dt = (β + j)·(e − h)                    df/dt = γ·(Vd − f)
 * </pre>
 *
 * The source s turns back as the frame gains on it, and dead time loses a voltage d along i. The
 * measured current m is i plus an offset. That offset and the hexagon of the bridge's voltages
 * stand still, so in the frame they turn back with a unit phasor r.
 *
 * <p>The smooth equations, which can be linearised, have neither. There a bridge near its limit
 * makes only a part of each change of |e|.
 */
final class Equations {
  /** The places of the states' real parts, each followed by its imaginary part, except for f. */
  private static final int I = 0;

  private static final int U = 2;
  private static final int G = 4;
  static final int W = 6;
  private static final int Z = 8;
  private static final int LAG = 10;
  static final int S = 12;
  private static final int F = 14;
  static final int R = 15;

  /** The smooth equations have this many states, and the others r as well. */
  static final int SMOOTH_STATES = R;

  static final int STATES = R + 2;

  /** The outputs and then Vd. */
  static final int SIGNALS = OUTPUTS + 1;

  /** Keeps a series capacitor that is not there from being an undamped mode. */
  private static final double LEAKAGE = 1e-3;

  /** Swings of the current blur its direction: those under excitation, and those of its ripple. */
  private static final double SWING = 0.05;

  private static final double RIPPLE = 0.008;

  private static final double COS_30 = Math.sqrt(3) / 2;
  private static final Complex J = new Complex(0, 1);

  /** The states at the operating point. */
  final double[] rest = new double[STATES];

  private final boolean smooth;
  private final double speed;
  private final double overL1;
  private final double overC;
  private final double overLine;
  private final double load;
  private final double r;
  private final double xc;
  private final double shareOfL2;
  private final double proportional;
  private final double active;
  private final double beta;
  private final double gamma;
  private final double overHalfDelay;
  private final double saturation;
  private final double mostVoltage;
  private final double deadTime;
  private final double blur;
  private final double v0;
  private final double[] scales = new double[SIGNALS];
  private final Complex offset;
  private final Complex hexagon;
  private final Complex e0;

  /**
   * Works out the operating point.
   *
   * @param i0 the current there
   * @param v0 the terminal voltage there
   * @param speed of the frame there, per unit
   */
  Equations(ToDoubleFunction<Unknown> values, Complex i0, double v0, double speed, boolean smooth) {
    this.smooth = smooth;
    this.speed = speed;
    this.v0 = v0;
    double l1 = values.applyAsDouble(Unknown.BRIDGE_INDUCTANCE);
    double c = values.applyAsDouble(Unknown.CAPACITANCE);
    double l2 = values.applyAsDouble(Unknown.TERMINAL_INDUCTANCE);
    double x = values.applyAsDouble(Unknown.LINE_REACTANCE);
    double alpha = values.applyAsDouble(Unknown.BANDWIDTH);
    overL1 = 1 / l1;
    overC = 1 / c;
    overLine = 1 / (l2 + x);
    shareOfL2 = l2 * overLine;
    load = values.applyAsDouble(Unknown.LOAD);
    r = x * values.applyAsDouble(Unknown.LINE_RESISTANCE);
    xc = x * values.applyAsDouble(Unknown.COMPENSATION);
    beta = alpha * values.applyAsDouble(Unknown.RECOVERY);
    proportional = alpha * l1;
    active = beta * l1;
    gamma = values.applyAsDouble(Unknown.FEED_FORWARD);
    overHalfDelay = 2 / values.applyAsDouble(Unknown.MODULATOR_DELAY);
    saturation = values.applyAsDouble(Unknown.SATURATION);
    mostVoltage = values.applyAsDouble(Unknown.BRIDGE_VOLTAGE);
    hexagon = Complex.unit(values.applyAsDouble(Unknown.PHASE));
    offset =
        new Complex(values.applyAsDouble(Unknown.OFFSET_D), values.applyAsDouble(Unknown.OFFSET_Q));
    deadTime = values.applyAsDouble(Unknown.DEAD_TIME);
    blur = smooth ? SWING : RIPPLE;
    Unknown.VOLTAGES.forEach(
        each -> scales[Unknown.VOLTAGES.indexOf(each)] = values.applyAsDouble(each));
    scales[OUTPUTS] = scales[VQ] * values.applyAsDouble(Unknown.SCALE_OF_VD);

    Complex terminal = new Complex(v0, 0);
    Complex u0 = terminal.plus(J.times(i0).times(l2)).over(new Complex(1 - l2 * c, l2 * load));
    Complex g0 = i0.minus(new Complex(load, c).times(u0));
    Complex w0 = J.times(g0).times(-xc);
    e0 = u0.plus(J.times(i0).times(l1)).plus(i0.times(deadResistance(i0.re(), i0.im())));
    put(I, i0);
    put(U, u0);
    put(G, g0);
    put(W, w0);
    put(Z, e0.plus(i0.times(active)).minus(terminal));
    put(LAG, e0);
    put(S, terminal.minus(new Complex(r, x).times(g0)).minus(w0));
    rest[F] = v0;
    rest[R] = smooth ? 0 : 1;
  }

  private void put(int place, Complex value) {
    rest[place] = value.re();
    rest[place + 1] = value.im();
  }

  /** Returns the source at the operating point. */
  Complex source() {
    return new Complex(rest[S], rest[S + 1]);
  }

  /** Returns the size of the bridge's voltage at the operating point. */
  double bridgeVoltage() {
    return e0.abs();
  }

  /** Returns about the longest step, in radians, with which Runge and Kutta's method is true. */
  double longestStep() {
    double resonance = Math.sqrt(overC * (overL1 + overLine));
    double decay = Math.max(overHalfDelay, Math.max(overL1 * deadResistance(0, 0), overC * load));
    return Math.min(1 / resonance, 2 / decay);
  }

  /** At a small current, dead time damps like a resistor. */
  private double deadResistance(double id, double iq) {
    return deadTime / Math.sqrt(id * id + iq * iq + blur * blur);
  }

  /** Gives the states' slopes and then the signals. The inputs and signals are deviations. */
  void slopes(double[] x, double[] inputs, double[] into) {
    double md = x[I] + offset.re() * x[R] - offset.im() * x[R + 1];
    double mq = x[I + 1] + offset.re() * x[R + 1] + offset.im() * x[R];
    double hd = x[Z] - active * md + x[F];
    double hq = x[Z + 1] - active * mq;
    double ed = hd + proportional * (rest[I] + inputs[ID_REF] - md);
    double eq = hq + proportional * (rest[I + 1] + inputs[IQ_REF] - mq);
    if (smooth) {
      double lost = saturation * (new Complex(ed, eq).over(e0).re() - 1);
      ed -= lost * e0.re();
      eq -= lost * e0.im();
    } else {
      double made = shareWithinHexagon(ed, eq, x[R], x[R + 1]);
      ed *= made;
      eq *= made;
    }
    // Padé's approximation of the delay.
    into[LAG] = overHalfDelay * (ed - x[LAG]);
    into[LAG + 1] = overHalfDelay * (eq - x[LAG + 1]);
    ed = 2 * x[LAG] - ed;
    eq = 2 * x[LAG + 1] - eq;
    into[Z] = beta * (ed - hd) - (eq - hq);
    into[Z + 1] = beta * (eq - hq) + (ed - hd);

    double omega = 1 + inputs[D_OMEGA];
    double dead = deadResistance(x[I], x[I + 1]);
    double dropD = x[U] - x[W] - r * x[G] - x[S];
    double dropQ = x[U + 1] - x[W + 1] - r * x[G + 1] - x[S + 1];
    into[I] = overL1 * (ed - dead * x[I] - x[U]) + omega * x[I + 1];
    into[I + 1] = overL1 * (eq - dead * x[I + 1] - x[U + 1]) - omega * x[I];
    into[U] = overC * (x[I] - x[G] - load * x[U]) + omega * x[U + 1];
    into[U + 1] = overC * (x[I + 1] - x[G + 1] - load * x[U + 1]) - omega * x[U];
    into[G] = overLine * dropD + omega * x[G + 1];
    into[G + 1] = overLine * dropQ - omega * x[G];
    into[W] = xc * x[G] - LEAKAGE * (x[W] - rest[W]) + omega * x[W + 1];
    into[W + 1] = xc * x[G + 1] - LEAKAGE * (x[W + 1] - rest[W + 1]) - omega * x[W];
    into[S] = inputs[D_OMEGA] * x[S + 1];
    into[S + 1] = -inputs[D_OMEGA] * x[S];
    into[R] = (speed + inputs[D_OMEGA]) * x[R + 1];
    into[R + 1] = -(speed + inputs[D_OMEGA]) * x[R];

    double vd = x[U] - shareOfL2 * dropD;
    double vq = x[U + 1] - shareOfL2 * dropQ;
    into[F] = gamma * (vd - x[F]);
    into[STATES + VQ] = scales[VQ] * vq;
    into[STATES + P] = scales[P] * (vd * md + vq * mq - v0 * rest[I]);
    into[STATES + Q] = scales[Q] * (vq * md - vd * mq + v0 * rest[I + 1]);
    into[STATES + OUTPUTS] = scales[OUTPUTS] * (vd - v0);
  }

  private double shareWithinHexagon(double ed, double eq, double rd, double rq) {
    if (ed * ed + eq * eq <= mostVoltage * mostVoltage) {
      return 1;
    }
    Complex still = new Complex(ed, eq).times(new Complex(rd, -rq)).times(hexagon);
    double across = Math.abs(still.im());
    return Math.min(1, mostVoltage / Math.max(across, across / 2 + COS_30 * Math.abs(still.re())));
  }
}
