package org.deepc.supervisor.cycle;

import org.deepc.api.law.CycleParameters;
import org.deepc.api.law.CycleParameters.Droop;

/**
 * What the grid's frequency and voltage add to the setpoints, per unit.
 *
 * <pre>
 * ΔP = −(f − 1 beyond its deadband) / droop       ΔQ = −(V − 1 beyond its deadband) / droop
 * </pre>
 */
final class Droops {
  // On a weak grid P turns the angle and Q lifts the voltage; the filters keep both loops stable.
  private static final double FREQUENCY_SECONDS = 0.1;
  private static final double VOLTAGE_SECONDS = 0.5;

  private final LowPass p;
  private final LowPass q;

  Droops(TimeScale scale) {
    p = new LowPass(scale.periods(FREQUENCY_SECONDS));
    q = new LowPass(scale.periods(VOLTAGE_SECONDS));
  }

  /** Takes in a period; {@code voltage} is NaN if the plant offers no Vd. */
  void update(CycleParameters parameters, double frequencyOffset, double voltage) {
    p.add(response(parameters.frequencyDroop(), frequencyOffset));
    q.add(Double.isNaN(voltage) ? 0 : response(parameters.voltageDroop(), voltage - 1));
  }

  static double response(Droop droop, double deviation) {
    double beyond = deviation - MoveLimiter.towards(0, deviation, droop.deadband());
    return droop.slope() == 0 ? 0 : -beyond / droop.slope();
  }

  void reset() {
    recall(0, 0);
  }

  void recall(double ofP, double ofQ) {
    p.set(ofP);
    q.set(ofQ);
  }

  double p() {
    return p.value();
  }

  double q() {
    return q.value();
  }
}
