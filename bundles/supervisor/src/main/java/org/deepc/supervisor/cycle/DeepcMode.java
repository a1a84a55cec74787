package org.deepc.supervisor.cycle;

import static org.deepc.api.plant.Converter.D_OMEGA;
import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.IQ_REF;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;
import static org.deepc.api.plant.Converter.VQ;

import org.deepc.api.law.CycleParameters;
import org.deepc.api.plant.Converter;

/**
 * The model's move. The model has been planning in the shadow, so it needs no start of its own.
 *
 * <p>A model is linear, and a converter on a weak grid is not: P = V·Id, so a swing of the voltage
 * moves P in proportion to the load. Where the plant offers Vd, three things extend the model's
 * range. They scale with the load angle X·P, and leave it alone on a stiff grid.
 *
 * <ul>
 *   <li>The model is shown P without the part of P·δV that it cannot have learnt.
 *   <li>{@link Damping} is added to its move. It is told nothing of that, or it would cancel it.
 *   <li>At a large angle, while the voltage rings, in a step that goes badly, and where a distorted
 *       grid leaves it no room under the current limit, its move is blended with the {@link
 *       PllMode}'s. {@link #share} says how far.
 * </ul>
 */
final class DeepcMode implements ControlMode {
  /** The range of X·P in which a model recorded at light load holds as it is. */
  private static final double LEAST_ANGLE = -0.1;

  private static final double MOST_ANGLE = 0.42;

  /** The model's share falls by this for each unit of |X·P| above that. */
  private static final double SHARE_PER_ANGLE = 7;

  /** Once it has none, it returns in this time, so that a ramp is past the edge of the range. */
  private static final double RETURN_SECONDS = 0.5;

  /** The model answers a ripple of the voltage with this much current, up to the next ripple. */
  private static final double CURRENT_PER_RIPPLE = 1.5;

  private static final double LARGEST_RIPPLE = 0.05;

  /** Its share falls by this for each unit of that answer that the current limit would cut off. */
  private static final double SHARE_PER_CUT = 30;

  /** In a step of this size, it falls with a prediction error that ripple does not explain. */
  private static final double LEAST_STEP = 0.1;

  private static final double ERROR_PER_RIPPLE = 0.5;
  private static final double ORDINARY_ERROR = 0.02;
  private static final double SHARE_PER_ERROR = 100;

  /** It also falls once the frame strays from the voltage, which shows sooner. */
  private static final double ORDINARY_VQ = 0.12;

  private static final double SHARE_PER_VQ = 10;

  /** The share of the damping on a calm grid. More makes steps overshoot. */
  private static final double CALM_DAMPING = 0.4;

  /** It grows by this for each unit by which a step finds the grid weaker than it was. */
  private static final double DAMPING_PER_RISE = 4;

  private static final double MEAN_SECONDS = 0.03;

  private final ModelRunner model;
  private final PllMode conventional;
  private final LowPass meanVoltage;
  private final double returning;
  private final double[] wanted = new double[Converter.INPUTS];
  private final double[] inputs = new double[Converter.INPUTS];
  private final double[] outputs = new double[Converter.OUTPUTS];
  private double dampingD;
  private double dampingQ;

  /** The same, as far as the current loop has followed it. */
  private double flowingD;

  private double flowingQ;
  private double share;
  private double withheld;

  DeepcMode(TimeScale scale, ModelRunner model) {
    this.model = model;
    conventional = new PllMode(scale);
    returning = 1.0 / scale.periods(RETURN_SECONDS);
    meanVoltage = new LowPass(scale.periods(MEAN_SECONDS));
  }

  /** Tells the model of a period, whose move this mode may have made, and which may be lost. */
  void observe(Signals signals, boolean moved, boolean sampled) {
    dampingD = moved ? dampingD : 0;
    dampingQ = moved ? dampingQ : 0;
    flowingD = dampingD + CurrentMeter.LAG * (flowingD - dampingD);
    flowingQ = dampingQ + CurrentMeter.LAG * (flowingQ - dampingQ);
    inputs[D_OMEGA] = signals.move[D_OMEGA];
    inputs[ID_REF] = signals.move[ID_REF] - dampingD;
    inputs[IQ_REF] = signals.move[IQ_REF] - dampingQ;
    if (sampled) {
      outputs[VQ] = signals.outputs[VQ];
      outputs[P] = signals.outputs[P] - flowingD - unlearntPower(signals);
      outputs[Q] = signals.outputs[Q] + flowingQ;
    }
    model.observe(inputs, sampled ? outputs : null);
  }

  private double unlearntPower(Signals signals) {
    double voltage = signals.voltage.latest();
    if (!signals.grid.isKnown() || Double.isNaN(voltage) || !(meanVoltage.value() > 0)) {
      meanVoltage.set(voltage);
      return 0;
    }
    double x = signals.grid.reactance();
    double p = signals.reference[P];
    double excess = p - Math.max(LEAST_ANGLE / x, Math.min(MOST_ANGLE / x, p));
    return excess * (voltage - meanVoltage.add(voltage));
  }

  @Override
  public void enter(Signals signals) {
    conventional.enter(signals);
    withheld = 0;
  }

  @Override
  public boolean step(Signals signals, CycleParameters now) {
    double blend = conventionalShare(signals, now);
    share = 1 - blend;
    conventional.propose(signals, now, wanted);
    double[] planned = model.move();
    for (int i = 0; i < wanted.length; i++) {
      wanted[i] = planned[i] + blend * (wanted[i] - planned[i]);
    }
    double damping =
        Math.max((CALM_DAMPING + DAMPING_PER_RISE * signals.grid.rise()) * signals.calm(), blend);
    dampingD = damping * signals.damping.id();
    dampingQ = damping * signals.damping.iq();
    signals.damp(wanted, damping);
    boolean limited = signals.send(wanted, now);
    conventional.measureFrequency(signals);
    signals.steady[D_OMEGA] = signals.frequency.offset();
    follow(signals, ID_REF, dampingD);
    follow(signals, IQ_REF, dampingQ);
    return limited || model.activeConstraints() > 0 || model.limitsSoftened();
  }

  private double conventionalShare(Signals signals, CycleParameters now) {
    double p = signals.reference[P];
    double q = signals.reference[Q];
    double answer = CURRENT_PER_RIPPLE * Math.min(LARGEST_RIPPLE, signals.voltage.ripple());
    double current = Math.sqrt(p * p + q * q) / signals.likelyVoltage();
    double cut = Math.min(answer, current + answer - now.moves().current());
    double angle = signals.grid.measuredTransient() * Math.abs(p);
    double beyond = SHARE_PER_ANGLE * (angle - MOST_ANGLE);
    withheld = beyond >= 1 ? 1 : Math.max(surprise(signals), withheld - returning);
    double unfit = MoveLimiter.share(Math.max(beyond, SHARE_PER_CUT * cut));
    return Math.max(signals.ringing(), Math.max(withheld, unfit));
  }

  /** Returns from 0 to 1 how badly the model predicts the unit's own step, or follows it. */
  private double surprise(Signals signals) {
    double error = model.predictionError() - ERROR_PER_RIPPLE * signals.voltage.ripple();
    double astray = SHARE_PER_VQ * (Math.abs(signals.outputs[VQ]) - ORDINARY_VQ);
    double worst = Math.max(astray, SHARE_PER_ERROR * (error - ORDINARY_ERROR));
    boolean judged = signals.ownStep > LEAST_STEP && signals.damping.isActive();
    return judged ? MoveLimiter.share(worst) : 0;
  }

  /**
   * Lets a power loop go on from the current sent. Did it take all of that, a small share of the
   * model would add up to a whole one that comes late, which is the least stable of all.
   */
  private void follow(Signals signals, int input, double damping) {
    double[] steady = signals.steady;
    steady[input] +=
        share * share * (wanted[input] - damping - steady[input]) - signals.lost(wanted, input);
  }

  /** Returns the model's share of the latest move that this mode made, from 0 to 1. */
  double share() {
    return share;
  }
}
