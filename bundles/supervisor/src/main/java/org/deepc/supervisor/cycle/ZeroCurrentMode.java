package org.deepc.supervisor.cycle;

import static org.deepc.api.plant.Converter.D_OMEGA;
import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.IQ_REF;

import org.deepc.api.law.CycleParameters;
import org.deepc.api.plant.Converter;

/**
 * The PLL alone, after a trip. Out of step, P and Q say nothing of where the currents should go.
 *
 * <p>In a swell that the bridge cannot match, a reference of zero would let it rectify without
 * bound. The least current is then a reactive one, so it absorbs as much as keeps P near zero.
 */
final class ZeroCurrentMode implements ControlMode {
  /** The active current that the bridge may draw, per unit. */
  private static final double TOLERANCE = 0.05;

  /** How fast the reactive current moves for each unit beyond that, per second. */
  private static final double GAIN = 100;

  /** No grid is behind a voltage under this. */
  private static final double DEAD = 0.1;

  private final double step;
  private final double[] wanted = new double[Converter.INPUTS];

  ZeroCurrentMode(TimeScale scale) {
    step = GAIN * scale.period() / scale.slowdown();
  }

  @Override
  public void enter(Signals signals) {
    signals.frequency.startFrom(0);
    signals.steady[D_OMEGA] = 0;
    signals.steady[ID_REF] = 0;
  }

  @Override
  public boolean step(Signals signals, CycleParameters now) {
    double absorbed = signals.steady[IQ_REF] - step * (signals.current.errorD() + TOLERANCE);
    boolean swell = signals.voltage.magnitude() > PowerLimiter.HIGHEST_VOLTAGE;
    signals.steady[IQ_REF] = swell ? MoveLimiter.share(absorbed) : 0;
    if (signals.voltage.magnitude() < DEAD) {
      // Else the PLL would follow noise, and a voltage that returns would find the frame anywhere.
      signals.steady[D_OMEGA] = 0;
    }
    Pll.lock(signals, now.gains(), wanted);
    signals.damp(wanted, signals.ringing());
    boolean limited = signals.send(wanted, now);
    signals.frequency.add(signals.move[D_OMEGA]);
    return limited;
  }
}
