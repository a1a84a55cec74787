package org.deepc.supervisor.cycle;

import static org.deepc.api.plant.Converter.D_OMEGA;
import static org.deepc.api.plant.Converter.VQ;

import org.deepc.api.law.CycleParameters.Gains;

/** The PLL that the conventional modes share. */
final class Pll {
  private Pll() {}

  /** Makes the move dOmega = kp·Vq + ki·∫Vq, with the steady currents. */
  static void lock(Signals signals, Gains gains, double[] move) {
    double vq = signals.speed() * signals.outputs[VQ];
    double[] steady = signals.steady;
    double rise = signals.speed() * gains.pllKi() * signals.period * vq;
    steady[D_OMEGA] = FrequencyMeter.plausible(steady[D_OMEGA] + rise);
    System.arraycopy(steady, 0, move, 0, move.length);
    move[D_OMEGA] += gains.pllKp() * vq;
  }
}
