package org.deepc.supervisor.cycle;

import static org.deepc.api.plant.Converter.D_OMEGA;
import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.IQ_REF;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;

import org.deepc.api.law.CycleParameters;
import org.deepc.api.plant.Converter;

/**
 * The conventional controller: the {@link Pll} turns the frame until Vq is zero, and two {@link
 * PowerLoop}s set the currents that give P0 and Q0.
 *
 * <p>The power loops add an increment to the currents last sent, whoever chose them. So they cannot
 * wind up at a limit, and they take over from another mode without a bump. They see the aligned
 * powers, since an error of the angle is the PLL's to mend.
 *
 * <p>A change of P turns the voltage by about X·ΔP/cos δ, and the frame is turned with it. Else the
 * PLL would take a ramp on a weak grid for a change of frequency, and overshoot at its end.
 */
final class PllMode implements ControlMode {
  /** The frame is turned along at most this fast, per unit: that of a ramp, and not of a step. */
  private static final double FASTEST_TURNING = 0.02;

  private static final double TURNING_SECONDS = 0.005;

  private final LowPass turning;
  private final PowerLoop active;
  private final PowerLoop reactive;
  private final double[] wanted = new double[Converter.INPUTS];

  PllMode(TimeScale scale) {
    turning = new LowPass(scale.periods(TURNING_SECONDS));
    active = new PowerLoop(scale);
    reactive = new PowerLoop(scale);
  }

  @Override
  public void enter(Signals signals) {
    double[] reference = signals.lastReference;
    turning.set(0);
    active.startFrom(reference[P], reference[P] - signals.aligned[P]);
    reactive.startFrom(reference[Q], reference[Q] - signals.aligned[Q]);
  }

  /** Works out the coming move, before damping and limits. */
  void propose(Signals signals, CycleParameters now, double[] move) {
    double[] steady = signals.steady;
    // More current would only deepen a sag, so the loop sees the P that its current gives without.
    double p = signals.aligned[P] * (1 + signals.sag);
    steady[ID_REF] += active.increment(now.gains(), signals.speed(), signals.reference[P], p);
    // Q falls as the q-axis current rises.
    double q = signals.aligned[Q] + signals.damping.drift();
    steady[IQ_REF] -= reactive.increment(now.gains(), signals.speed(), signals.reference[Q], q);
    Pll.lock(signals, now.gains(), move);
    double x = signals.damping.isActive() ? signals.grid.measured() : 0;
    double angle = x * signals.reference[P];
    double turn = (angle - x * signals.lastReference[P]) * (1 + angle * angle);
    move[D_OMEGA] +=
        turning.add(MoveLimiter.towards(0, turn * now.halfCycle() / Math.PI, FASTEST_TURNING));
  }

  /** Measures the grid's frequency from the move sent, less what a change of P needed of it. */
  void measureFrequency(Signals signals) {
    signals.frequency.add(signals.move[D_OMEGA] - turning.value());
  }

  @Override
  public boolean step(Signals signals, CycleParameters now) {
    double[] steady = signals.steady;
    propose(signals, now, wanted);
    signals.damp(wanted, 1);
    boolean limited = signals.send(wanted, now);
    double lostId = signals.lost(wanted, ID_REF);
    double lostIq = signals.lost(wanted, IQ_REF);
    steady[ID_REF] -= lostId;
    steady[IQ_REF] -= lostIq;
    active.cutOff(lostId);
    reactive.cutOff(-lostIq);
    measureFrequency(signals);
    return limited;
  }
}
