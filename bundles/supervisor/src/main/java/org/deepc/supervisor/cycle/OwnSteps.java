package org.deepc.supervisor.cycle;

import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.IQ_REF;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;

/**
 * How far the unit has just moved its own powers. What that does to the voltage shows the grid's
 * reactance, and is no fault and no oscillation. Values are per unit.
 */
final class OwnSteps {
  private static final double STEP_SECONDS = 0.02;
  private static final double SWING_SECONDS = 0.04;

  /** A new setpoint counts as asked for during about this time. */
  private static final double ASKED_SECONDS = 0.1;

  /** The share of X·step by which a step may swing the voltage's half-cycle mean. */
  private static final double SWING_PER_STEP = 0.6;

  private final Signals signals;
  private final double forgetting;
  private final LowPass recentP;
  private final LowPass recentQ;
  private final LowPass askedP;
  private final LowPass askedQ;
  private double ofP;
  private double lastP;
  private double lastQ;
  private double asked;

  OwnSteps(TimeScale scale, Signals signals) {
    this.signals = signals;
    forgetting = 1.0 / scale.periods(SWING_SECONDS);
    recentP = new LowPass(scale.periods(STEP_SECONDS));
    recentQ = new LowPass(scale.periods(STEP_SECONDS));
    askedP = new LowPass(scale.periods(ASKED_SECONDS));
    askedQ = new LowPass(scale.periods(ASKED_SECONDS));
  }

  /** Goes on from the present reference. */
  void restart() {
    recentP.set(signals.reference[P]);
    recentQ.set(signals.reference[Q]);
    lastP = signals.reference[P];
    lastQ = signals.reference[Q];
    signals.ownStep = 0;
    signals.grid.restart();
  }

  /** Takes note of the setpoints, with their droops. */
  void ask(double p, double q) {
    asked = Math.abs(p - askedP.add(p)) + Math.abs(q - askedQ.add(q));
  }

  /** Takes in a period outside a fault, and lets the grid's reactance be measured from it. */
  void observe(boolean recording, double halfCycle) {
    double p = signals.reference[P];
    double q = signals.reference[Q];
    if (recording) {
      p += signals.move[ID_REF] - signals.steady[ID_REF] - signals.damping.id();
      q -= signals.move[IQ_REF] - signals.steady[IQ_REF] - signals.damping.iq();
    }
    ofP = Math.abs(p - recentP.add(p));
    double step = ofP + Math.abs(q - recentQ.add(q));
    // A step back ends near the mean, but swings the voltage as far as any other.
    double latest = Math.abs(p - lastP) + Math.abs(q - lastQ);
    lastP = p;
    lastQ = q;
    signals.ownStep = Math.max(Math.max(step, latest), (1 - forgetting) * signals.ownStep);
    // Where a limit moved the powers, the grid moved first, and its voltage is no answer.
    signals.grid.add(signals, halfCycle, recording ? step : Math.min(step, asked), recording);
  }

  /** Returns the step of P alone. */
  double ofP() {
    return ofP;
  }

  /** Returns how far the steps may have moved the voltage. */
  double swing() {
    return SWING_PER_STEP * signals.grid.cautious() * signals.ownStep;
  }
}
