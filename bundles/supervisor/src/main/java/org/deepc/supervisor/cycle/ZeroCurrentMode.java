package org.deepc.supervisor.cycle;

import static org.deepc.api.plant.Converter.D_OMEGA;

import java.util.Arrays;
import org.deepc.api.law.CycleParameters;
import org.deepc.api.plant.Converter;

/**
 * The PLL alone, after a trip. Out of step, P and Q say nothing of where the currents should go.
 */
final class ZeroCurrentMode implements ControlMode {
  private final double[] wanted = new double[Converter.INPUTS];

  @Override
  public void enter(Signals signals) {
    signals.frequency.startFrom(0);
    Arrays.fill(signals.steady, 0);
  }

  @Override
  public boolean step(Signals signals, CycleParameters now) {
    Pll.lock(signals, now.gains(), wanted);
    signals.damp(wanted, signals.ringing.ringing());
    boolean limited = signals.send(wanted, now);
    signals.frequency.add(signals.move[D_OMEGA]);
    return limited;
  }
}
