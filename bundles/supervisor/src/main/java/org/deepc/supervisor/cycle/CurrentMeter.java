package org.deepc.supervisor.cycle;

import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.IQ_REF;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;
import static org.deepc.api.plant.Converter.VQ;

/**
 * The converter's current, from i = (P − jQ)/conj(v), and how far it strays from its reference.
 * Values are per unit.
 */
final class CurrentMeter {
  /** Below this voltage the powers say too little of the current. */
  private static final double LEAST_VOLTAGE = 0.05;

  /** The share of a step that a current loop has left after a period. */
  static final double LAG = 0.3;

  private static final double PEAK_SECONDS = 0.03;

  /** The square of a current that says as much of Vd as the assumption that it is 1. */
  private static final double TELLING = 1e-4;

  /** A mean shortfall above this shows a saturated bridge. */
  private static final double SATURATED = 0.15;

  private static final double SHORTFALL_SECONDS = 0.005;

  private final LowPass meanShortfall;
  private final double forgetting;
  private double expectedD;
  private double expectedQ;
  private double errorD;
  private double errorQ;
  private double peakError;
  private double vd = 1;

  CurrentMeter(TimeScale scale) {
    meanShortfall = new LowPass(scale.periods(SHORTFALL_SECONDS));
    forgetting = 1.0 / scale.periods(PEAK_SECONDS);
  }

  void startFrom(double[] move) {
    expectedD = move[ID_REF];
    expectedQ = move[IQ_REF];
    errorD = 0;
    errorQ = 0;
    peakError = 0;
    meanShortfall.set(0);
  }

  /** Takes in a period; {@code measuredVd} is NaN if the plant does not offer it. */
  void add(double[] move, double[] outputs, double measuredVd) {
    expectedD = move[ID_REF] + LAG * (expectedD - move[ID_REF]);
    expectedQ = move[IQ_REF] + LAG * (expectedQ - move[IQ_REF]);
    vd = Double.isNaN(measuredVd) ? likelyVd(outputs) : measuredVd;
    double squared = vd * vd + outputs[VQ] * outputs[VQ];
    if (squared > LEAST_VOLTAGE * LEAST_VOLTAGE) {
      errorD = (outputs[P] * vd + outputs[Q] * outputs[VQ]) / squared - expectedD;
      errorQ = (outputs[P] * outputs[VQ] - outputs[Q] * vd) / squared - expectedQ;
    } else {
      errorD *= 0.5;
      errorQ *= 0.5;
    }
    meanShortfall.add(-errorD);
    peakError =
        Math.max(Math.sqrt(errorD * errorD + errorQ * errorQ), (1 - forgetting) * peakError);
  }

  /** Returns the Vd that explains the powers best; near 1 with too little current to tell. */
  private double likelyVd(double[] outputs) {
    double squared = expectedD * expectedD + expectedQ * expectedQ;
    return (outputs[P] * expectedD - outputs[Q] * expectedQ + TELLING) / (squared + TELLING);
  }

  double id() {
    return expectedD + errorD;
  }

  double iq() {
    return expectedQ + errorQ;
  }

  double errorD() {
    return errorD;
  }

  double errorQ() {
    return errorQ;
  }

  /** Returns Vd, as measured or else as the powers suggest. */
  double vd() {
    return vd;
  }

  /** Returns by how much the active current has fallen short over the last few periods. */
  double meanShortfall() {
    return meanShortfall.value();
  }

  /** Returns by how much that mean shows a saturated bridge, or 0. */
  double saturation() {
    return Math.max(0, meanShortfall.value() - SATURATED);
  }

  /** Returns the largest recent distance of the current from its reference. */
  double peakError() {
    return peakError;
  }
}
