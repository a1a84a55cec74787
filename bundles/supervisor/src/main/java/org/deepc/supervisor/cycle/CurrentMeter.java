package org.deepc.supervisor.cycle;

import static org.deepc.api.plant.Converter.D_OMEGA;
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
  private static final double LEAST_VOLTAGE = 0.15;

  /** The share of a step that a current loop has left after a period. */
  static final double LAG = 0.3;

  private static final double PEAK_SECONDS = 0.03;

  /** The current that the guard keeps to, which leaves room for the switching ripple. */
  static final double GUARD = 1.3;

  /** Under a higher current limit, the guard keeps to this much above that. */
  private static final double ABOVE_LIMIT = 0.1;

  /** The error is expected to go on growing for this many periods. */
  private static final double AHEAD = 0.3;

  /** At a fault's edges it does so for this many more. Harmonics alone would trip such a guard. */
  private static final double FURTHER_AHEAD = 1.9;

  /** An edge begins with this change of the voltage, and counts in full from 0.15 above it. */
  private static final double LEAST_EDGE = 0.05;

  private static final double EDGE_PER_CHANGE = 7;

  /**
   * The guard takes the currents wanted back to zero, and at most this far beyond. It acts a
   * quarter of a turn late on the error of an unbalanced fault, so more would feed that.
   */
  private static final double BEYOND_ZERO = 0.2;

  /** The error turns, so this share of its recent peak is kept free in every direction. */
  private static final double ROOM_FOR_PEAK = 0.5;

  /** The square of a current that says as much of Vd as the assumption that it is 1. */
  private static final double TELLING = 1e-4;

  /** With a mean shortfall above this, IdRef leads the current by at most the next. */
  private static final double SATURATED = 0.15;

  private static final double LEAD = 0.25;
  private static final double SHORTFALL_SECONDS = 0.005;

  private final LowPass meanShortfall;
  private final double forgetting;
  private double expectedD;
  private double expectedQ;
  private double errorD;
  private double errorQ;
  private double comingD;
  private double comingQ;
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
    comingD = 0;
    comingQ = 0;
    peakError = 0;
    meanShortfall.set(0);
  }

  /**
   * Takes in a period.
   *
   * @param measuredVd NaN if the plant does not offer it
   * @param change {@link VoltageMeter#change}
   */
  void add(double[] move, double[] outputs, double measuredVd, double change) {
    expectedD = move[ID_REF] + LAG * (expectedD - move[ID_REF]);
    expectedQ = move[IQ_REF] + LAG * (expectedQ - move[IQ_REF]);
    vd = Double.isNaN(measuredVd) ? likelyVd(outputs) : measuredVd;
    double squared = vd * vd + outputs[VQ] * outputs[VQ];
    double lastD = errorD;
    double lastQ = errorQ;
    if (squared > LEAST_VOLTAGE * LEAST_VOLTAGE) {
      errorD = (outputs[P] * vd + outputs[Q] * outputs[VQ]) / squared - expectedD;
      errorQ = (outputs[P] * outputs[VQ] - outputs[Q] * vd) / squared - expectedQ;
    } else {
      errorD *= 0.5;
      errorQ *= 0.5;
    }
    meanShortfall.add(-errorD);
    double ahead =
        AHEAD + FURTHER_AHEAD * MoveLimiter.share(EDGE_PER_CHANGE * (change - LEAST_EDGE));
    comingD = errorD + ahead * (errorD - lastD);
    comingQ = errorQ + ahead * (errorQ - lastQ);
    peakError =
        Math.max(Math.sqrt(errorD * errorD + errorQ * errorQ), (1 - forgetting) * peakError);
  }

  /** Returns the Vd that explains the powers best; near 1 with too little current to tell. */
  private double likelyVd(double[] outputs) {
    double squared = expectedD * expectedD + expectedQ * expectedQ;
    return (outputs[P] * expectedD - outputs[Q] * expectedQ + TELLING) / (squared + TELLING);
  }

  /** Moves the currents wanted so that, with the error that is coming, they stay safe. */
  void guard(double[] wanted, double limit, double[] guarded) {
    // More current than a saturated bridge can drive would only wind a controller up.
    double id =
        saturation() > 0 ? Math.min(wanted[ID_REF], Math.max(0, id() + LEAD)) : wanted[ID_REF];
    double iq = wanted[IQ_REF];
    double most = Math.max(GUARD, limit + ABOVE_LIMIT);
    double asked = Math.sqrt(id * id + iq * iq);
    double room = Math.max(0, most - ROOM_FOR_PEAK * peakError);
    if (room < Math.min(asked, limit)) {
      id *= room / asked;
      iq *= room / asked;
      asked = room;
    }
    double d = id + comingD;
    double q = iq + comingQ;
    double size = Math.sqrt(d * d + q * q);
    double cut = Math.max(0, 1 - most / size);
    double largest = asked + BEYOND_ZERO;
    cut = cut * size > largest ? largest / size : cut;
    guarded[D_OMEGA] = wanted[D_OMEGA];
    guarded[ID_REF] = id - cut * d;
    guarded[IQ_REF] = iq - cut * q;
  }

  double id() {
    return expectedD + errorD;
  }

  double iq() {
    return expectedQ + errorQ;
  }

  /** Returns Vd, as measured or else as the powers suggest. */
  double vd() {
    return vd;
  }

  /** Returns by how much the active current falls short of its reference. */
  double shortfall() {
    return -errorD;
  }

  /** Returns the mean of that over the last few periods. */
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
