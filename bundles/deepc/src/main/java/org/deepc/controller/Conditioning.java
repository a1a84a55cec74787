package org.deepc.controller;

import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;
import static org.deepc.api.plant.Converter.VQ;

/**
 * What keeps a converter within the reach of a linear model: its powers are seen from the voltage's
 * own frame, and its reference moves no faster than its bridge can follow.
 *
 * @param converter false to leave all signals as they are
 * @param smoothing the share of the way to the reference that is gone in a period
 * @param largestRise the most that the reference of P rises in a period, per unit
 */
record Conditioning(boolean converter, double smoothing, double largestRise) {
  static final Conditioning NONE = new Conditioning(false, 1, Double.POSITIVE_INFINITY);

  /** Beyond this Vq says little about the angle. */
  private static final double LARGEST_SINE = 0.9;

  /** The periods in which the voltage's answer to a step of current passes its peak. */
  private static final int PEAK_PERIODS = 8;

  // Raising the current takes L·di/dt of the bridge's small reserve of voltage, and on a weak grid
  // P overshoots by i·L·di/dt. So both the rate and the smoothing follow the recorded reactance X.
  private static final double RISE_PER_SECOND = 300;
  private static final double RISE_SLOWING = 2.5;
  private static final double SMOOTHING_SECONDS = 0.00017;
  private static final double SMOOTHING_SECONDS_PER_X = 0.0013;

  /** Returns the conditioning for a converter with this model, at a period in seconds. */
  static Conditioning forConverter(OneStepModel model, double period) {
    double reactance = model.peakOfStepResponse(ID_REF, VQ, PEAK_PERIODS);
    double seconds = SMOOTHING_SECONDS + SMOOTHING_SECONDS_PER_X * reactance;
    return new Conditioning(
        true,
        period / (period + seconds),
        RISE_PER_SECOND * period / (1 + RISE_SLOWING * reactance));
  }

  /**
   * Turns P + jQ back by the voltage's angle φ, with sin φ = Vq. Q = Vq·Id − Vd·Iq answers Vq in
   * proportion to the load, which no model of one operating point knows; turned, it does not. At Vq
   * = 0 nothing changes.
   *
   * @param first where Vq, P and Q begin in {@code values}
   */
  static void align(double[] values, int first) {
    double sin = Math.max(-LARGEST_SINE, Math.min(LARGEST_SINE, values[first + VQ]));
    double cos = Math.sqrt(1 - sin * sin);
    double p = values[first + P];
    double q = values[first + Q];
    values[first + P] = p * cos + q * sin;
    values[first + Q] = q * cos - p * sin;
  }

  /** Writes the outputs as the model knows them. */
  void outputs(double[] measured, double[] into) {
    System.arraycopy(measured, 0, into, 0, into.length);
    if (converter) {
      align(into, 0);
    }
  }

  /** Moves {@code governed} one period towards the reference. */
  void govern(double[] reference, double[] governed) {
    if (!converter) {
      System.arraycopy(reference, 0, governed, 0, governed.length);
      return;
    }
    governed[VQ] = reference[VQ];
    governed[P] += Math.min(largestRise, smoothing * (reference[P] - governed[P]));
    governed[Q] += smoothing * (reference[Q] - governed[Q]);
  }
}
