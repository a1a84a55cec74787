package org.deepc.controller;

import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;
import static org.deepc.api.plant.Converter.VQ;

import org.deepc.api.control.ModelLaw.Governor;
import org.deepc.api.plant.Converter;

/**
 * What keeps a converter within the reach of a linear model: its powers are seen from the voltage's
 * own frame, and its reference moves no faster than its bridge can follow.
 */
final class Conditioning {
  static final Governor NONE = new Governor(false, 1, Double.POSITIVE_INFINITY);

  /** The periods in which the voltage's answer to a step of current passes its peak. */
  private static final int PEAK_PERIODS = 8;

  // Raising the current takes L·di/dt of the bridge's small reserve of voltage, and on a weak grid
  // P overshoots by i·L·di/dt. So both the rate and the smoothing follow the recorded reactance X.
  private static final double RISE_PER_SECOND = 270;
  private static final double RISE_SLOWING = 2.4;
  private static final double SMOOTHING_SECONDS = 0.00045;
  private static final double SMOOTHING_SECONDS_PER_X = 0.0023;

  private Conditioning() {}

  /** Returns how far a step of IdRef lifts Vq: the grid's reactance, with its ringing; per unit. */
  static double reactance(OneStepModel model) {
    return model.peakOfStepResponse(ID_REF, VQ, PEAK_PERIODS);
  }

  /** Returns the conditioning for a converter with this model, at a period in seconds. */
  static Governor forConverter(OneStepModel model, double period) {
    double reactance = reactance(model);
    double seconds = SMOOTHING_SECONDS + SMOOTHING_SECONDS_PER_X * reactance;
    return new Governor(
        true,
        period / (period + seconds),
        RISE_PER_SECOND * period / (1 + RISE_SLOWING * reactance));
  }

  /** Writes the outputs as the model knows them. */
  static void outputs(Governor law, double[] measured, double[] into) {
    System.arraycopy(measured, 0, into, 0, into.length);
    if (law.converter()) {
      Converter.alignPowers(into, 0);
    }
  }

  /** Moves {@code governed} one period towards the reference. */
  static void govern(Governor law, double[] reference, double[] governed) {
    if (!law.converter()) {
      System.arraycopy(reference, 0, governed, 0, governed.length);
      return;
    }
    governed[VQ] = reference[VQ];
    governed[P] += Math.min(law.largestRise(), law.smoothing() * (reference[P] - governed[P]));
    governed[Q] += law.smoothing() * (reference[Q] - governed[Q]);
  }
}
