package org.deepc.controller;

import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;
import static org.deepc.api.plant.Converter.VQ;

import org.deepc.api.control.ModelLaw.Governor;

/**
 * Moves the reference no faster than the bridge can drive the grid's inductance.
 *
 * <pre>
 * r_P += min(largestRise, smoothing·(P0 − r_P))      r_Q += smoothing·(Q0 − r_Q)
 * </pre>
 *
 * It starts with the slew for the recorded grid. A large residual says that the grid may have
 * become weaker, and brings the smoothing for the weakest. If P lags its prediction during a step,
 * the bridge is saturated, and that brings the lower rise too. Both stay for the life of the model.
 */
final class ReferenceGovernor {
  /** A step of P has ended when this much of it is left; per unit. */
  private static final double ARRIVED = 1e-4;

  private final Governor law;
  private final double[] governed;
  private double smoothing;
  private double largestRise;

  /** The sign of the step of P that is under way, or 0. */
  private double direction;

  ReferenceGovernor(Governor law, int outputs) {
    this.law = law;
    governed = new double[outputs];
    smoothing = law.recorded().smoothing();
    largestRise = law.recorded().largestRise();
  }

  /** Takes a reference as reached. The slew stays, since a fault is when a grid weakens. */
  void startAt(double[] reference) {
    System.arraycopy(reference, 0, governed, 0, governed.length);
    direction = 0;
  }

  /** Judges the period that the estimator has just observed under our own move. */
  void watch(OffsetEstimator estimator) {
    if (direction == 0) {
      if (estimator.largestError() > law.largestError()) {
        smoothing = law.weakest().smoothing();
      }
    } else if (-direction * estimator.residual(P) > law.largestLag()) {
      smoothing = law.weakest().smoothing();
      largestRise = law.weakest().largestRise();
    }
  }

  /** Goes one period towards the reference, and returns where that is. */
  double[] towards(double[] reference) {
    if (!law.converter()) {
      return reference;
    }
    governed[VQ] = reference[VQ];
    governed[P] += Math.min(largestRise, smoothing * (reference[P] - governed[P]));
    governed[Q] += smoothing * (reference[Q] - governed[Q]);
    double left = reference[P] - governed[P];
    direction = Math.abs(left) > ARRIVED ? Math.signum(left) : 0;
    return governed;
  }
}
