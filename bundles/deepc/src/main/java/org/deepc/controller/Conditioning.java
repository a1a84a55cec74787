package org.deepc.controller;

import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.VQ;

import org.deepc.api.control.ModelLaw.Governor;
import org.deepc.api.control.ModelLaw.Slew;
import org.deepc.api.plant.Converter;

/**
 * What keeps a converter within the reach of a linear model: its powers are seen from the voltage's
 * own frame, and its reference moves no faster than its bridge can follow.
 */
final class Conditioning {
  private static final double NO_BOUND = Double.POSITIVE_INFINITY;
  private static final Slew AT_ONCE = new Slew(1, NO_BOUND);

  static final Governor NONE = new Governor(false, AT_ONCE, AT_ONCE, NO_BOUND, NO_BOUND);

  /** The periods in which the voltage's answer to a step of current passes its peak. */
  private static final int PEAK_PERIODS = 8;

  // Raising the current takes L·di/dt of the bridge's small reserve of voltage, and on a weak grid
  // P overshoots by i·L·di/dt. So both the rate and the smoothing follow the recorded reactance X.
  private static final double RISE_PER_SECOND = 270;
  private static final double RISE_SLOWING = 2.4;
  private static final double SMOOTHING_SECONDS = 0.00045;
  private static final double SMOOTHING_SECONDS_PER_X = 0.0023;

  // Slower than a recording of the weakest grid gives, since a stale model does not damp it.
  private static final double WEAKEST_SECONDS = 0.0035;
  private static final double WEAKEST_RISE_PER_SECOND = 45;

  // Beyond what a step on the recorded grid leaves, and what harmonics do; per unit.
  private static final double LARGEST_LAG = 0.07;
  private static final double LARGEST_ERROR = 0.1;

  private Conditioning() {}

  /** Returns how far a step of IdRef lifts Vq: the grid's reactance, with its ringing; per unit. */
  static double reactance(OneStepModel model) {
    return model.peakOfStepResponse(ID_REF, VQ, PEAK_PERIODS);
  }

  /** Returns the conditioning for a converter with this model, at a period in seconds. */
  static Governor forConverter(OneStepModel model, double period) {
    double reactance = reactance(model);
    double seconds = SMOOTHING_SECONDS + SMOOTHING_SECONDS_PER_X * reactance;
    double rise = RISE_PER_SECOND / (1 + RISE_SLOWING * reactance);
    return new Governor(
        true,
        slew(seconds, rise, period),
        slew(Math.max(seconds, WEAKEST_SECONDS), Math.min(rise, WEAKEST_RISE_PER_SECOND), period),
        LARGEST_LAG,
        LARGEST_ERROR);
  }

  private static Slew slew(double smoothingSeconds, double risePerSecond, double period) {
    return new Slew(period / (period + smoothingSeconds), risePerSecond * period);
  }

  /** Writes the outputs as the model knows them. */
  static void outputs(Governor law, double[] measured, double[] into) {
    System.arraycopy(measured, 0, into, 0, into.length);
    if (law.converter()) {
      Converter.alignPowers(into, 0);
    }
  }
}
