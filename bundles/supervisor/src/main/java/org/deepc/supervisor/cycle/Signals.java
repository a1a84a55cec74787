package org.deepc.supervisor.cycle;

import static org.deepc.api.plant.Converter.D_OMEGA;
import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.IQ_REF;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.VQ;

import org.deepc.api.law.CycleParameters;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.Sample;

/** What every {@link ControlMode} reads, and the move that it leaves to the next. Per unit. */
final class Signals {
  /** Without Vd the powers may suggest any voltage; a lower one is not believed. */
  private static final double LEAST_LIKELY_VOLTAGE = 0.3;

  private static final double CALM_PER_SHOCK = 7;

  /** Steps and phase jumps swing Vq further than |v|, so it must swing further to be ringing. */
  private static final double WEIGHT_OF_VQ = 0.3;

  /** On a stiff grid it is a quick PLL that keeps a series capacitor ringing. */
  private static final double SLOWER_WHILE_RINGING = 0.6;

  /** A test signal changes a weak grid's voltage this much, which the guard would make ring. */
  private static final double CHANGE_OF_TEST = 0.2;

  /** Vq, P and Q, as measured. */
  final double[] outputs = new double[Converter.OUTPUTS];

  /** The same, with the powers seen from the voltage's own frame. */
  final double[] aligned = new double[Converter.OUTPUTS];

  /** The outputs to aim at: the setpoints, less what a limit holds back. */
  final double[] reference = new double[Converter.OUTPUTS];

  /** What the last move aimed at. */
  final double[] lastReference = new double[Converter.OUTPUTS];

  /** The last move, after the limits. */
  final double[] move = new double[Converter.INPUTS];

  /** That move without what only passes: a correction of the angle, damping and a test signal. */
  final double[] steady = new double[Converter.INPUTS];

  final VoltageMeter voltage = new VoltageMeter();
  final CurrentMeter current;
  final CurrentGuard guard;
  final FrequencyMeter frequency;
  final ReactanceMeter grid;
  final Damping damping;

  /** In seconds. */
  final double period;

  /** The recent peak of the unit's own steps of P and Q. */
  double ownStep;

  /** How far the voltage is under its floor near its collapse, where P must wait for Q. */
  double sag;

  private final RingingMeter ringingOfSize;
  private final RingingMeter ringingOfAngle;
  private final double[] guarded = new double[Converter.INPUTS];

  Signals(TimeScale scale) {
    current = new CurrentMeter(scale);
    guard = new CurrentGuard(scale, current);
    grid = new ReactanceMeter(scale);
    damping = new Damping(scale);
    ringingOfSize = new RingingMeter(scale);
    ringingOfAngle = new RingingMeter(scale);
    period = scale.period();
    frequency = new FrequencyMeter(scale);
  }

  /** Starts from the inputs that the plant runs on, and forgets what came before. */
  void startFrom(double[] inputs, Sample sample) {
    System.arraycopy(inputs, 0, move, 0, inputs.length);
    frequency.startFrom(inputs[D_OMEGA]);
    settle();
    current.startFrom(inputs);
    guard.reset();
    voltage.reset();
    damping.reset();
    ringingOfSize.reset();
    ringingOfAngle.reset();
    add(sample, false, 1);
  }

  /** Takes in a sample, of a period that may have had a test signal. */
  void add(Sample sample, boolean excited, double halfCycle) {
    double[] measured = sample.outputs;
    System.arraycopy(measured, 0, outputs, 0, outputs.length);
    System.arraycopy(measured, 0, aligned, 0, aligned.length);
    Converter.alignPowers(aligned, 0);
    voltage.add(sample.vd, measured[VQ], halfCycle);
    current.add(move, measured, sample.vd);
    guard.add(sample.vd, measured[VQ], voltage.change() - (excited ? CHANGE_OF_TEST : 0));
    damping.add(sample.vd, measured[VQ], voltage.magnitude(), loadAngle());
    boolean judged = !excited && !Double.isNaN(sample.vd);
    ringingOfSize.add(judged ? voltage.magnitude() : Double.NaN);
    ringingOfAngle.add(judged ? WEIGHT_OF_VQ * voltage.vq() : Double.NaN);
  }

  /** Returns the voltage's half-cycle mean, or without Vd what the powers suggest. */
  double likelyVoltage() {
    double measured = voltage.magnitude();
    return Double.isNaN(measured) ? Math.max(LEAST_LIKELY_VOLTAGE, current.vd()) : measured;
  }

  /** Returns the share of their gains that the conventional loops can use on this grid. */
  double speed() {
    double calmed = 1 - SLOWER_WHILE_RINGING * ringing();
    return damping.isActive() ? Math.min(calmed, 1 / (1 + grid.reactance())) : 1;
  }

  /** Returns |X·P|, roughly the angle across the grid in radians, or 0 while X is not known. */
  double loadAngle() {
    return grid.measured() * Math.abs(reference[P]);
  }

  /** Returns 1, and down to 0 just after a fault or a phase jump, which damping would only slow. */
  double calm() {
    return MoveLimiter.share(1 - CALM_PER_SHOCK * voltage.shock());
  }

  /** Returns 0 for a calm voltage, and up to 1 for one whose size or angle has been ringing. */
  double ringing() {
    return Math.max(ringingOfSize.ringing(), ringingOfAngle.ringing());
  }

  /** Takes on the ringing that another cycle has measured. */
  void recallRinging(double ringing) {
    ringingOfSize.recall(ringing);
    ringingOfAngle.recall(ringing);
  }

  /** Adds a share of the damping to a move's currents. */
  void damp(double[] wanted, double share) {
    wanted[ID_REF] += share * damping.id();
    wanted[IQ_REF] += share * damping.iq();
  }

  /** Makes this the move as far as the limits allow, and returns whether they changed it. */
  boolean send(double[] wanted, CycleParameters now) {
    guard.apply(wanted, now.moves().current(), guarded);
    return MoveLimiter.apply(now.moves(), guarded, move);
  }

  /**
   * Returns what the limits took from a current that was wanted, which a loop must not wind up on.
   * The guard's answer to a passing error is left out, or a loop would keep it.
   */
  double lost(double[] wanted, int input) {
    return wanted[input] - move[input] - guard.cut(input);
  }

  /** Takes the last move's currents as steady ones, at the grid's frequency. */
  void settle() {
    steady[D_OMEGA] = frequency.offset();
    steady[ID_REF] = move[ID_REF];
    steady[IQ_REF] = move[IQ_REF];
  }
}
