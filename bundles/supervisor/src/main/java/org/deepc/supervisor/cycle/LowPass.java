package org.deepc.supervisor.cycle;

/** A first-order filter that is fed once a period. */
final class LowPass {
  private final double weight;
  private double value;

  LowPass(double timeConstantInPeriods) {
    weight = 1 / Math.max(1, timeConstantInPeriods);
  }

  double add(double sample) {
    value += weight * (sample - value);
    return value;
  }

  void set(double newValue) {
    value = newValue;
  }

  double value() {
    return value;
  }
}
