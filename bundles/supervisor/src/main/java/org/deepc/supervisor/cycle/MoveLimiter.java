package org.deepc.supervisor.cycle;

import static org.deepc.api.plant.Converter.D_OMEGA;
import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.IQ_REF;

import org.deepc.api.law.CycleParameters.MoveLimits;

/** The last check on every move, whoever made it. */
final class MoveLimiter {
  private MoveLimiter() {}

  static boolean isFinite(double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Moves {@code inputs} as far towards {@code wanted} as the limits allow; not at all if that is
   * not finite. Where a limit on size and one on rate conflict, size wins.
   *
   * @return whether a limit changed the move
   */
  static boolean apply(MoveLimits limits, double[] wanted, double[] inputs) {
    double[] goal = isFinite(wanted) ? wanted : inputs;
    double dOmega = towards(inputs[D_OMEGA], goal[D_OMEGA], limits.dOmegaStep());
    dOmega = Math.max(-limits.dOmega(), Math.min(limits.dOmega(), dOmega));

    // The straight way between two points of the circle stays inside it.
    double fit = fitToCircle(goal[ID_REF], goal[IQ_REF], limits.current());
    double id = fit * goal[ID_REF];
    double iq = fit * goal[IQ_REF];
    double change = Math.max(Math.abs(id - inputs[ID_REF]), Math.abs(iq - inputs[IQ_REF]));
    if (change > limits.currentStep()) {
      double share = limits.currentStep() / change;
      id = inputs[ID_REF] + share * (id - inputs[ID_REF]);
      iq = inputs[IQ_REF] + share * (iq - inputs[IQ_REF]);
      fit = fitToCircle(id, iq, limits.current());
      id *= fit;
      iq *= fit;
    }
    inputs[D_OMEGA] = dOmega;
    inputs[ID_REF] = id;
    inputs[IQ_REF] = iq;
    return dOmega != wanted[D_OMEGA] || id != wanted[ID_REF] || iq != wanted[IQ_REF];
  }

  /** Returns the value nearest to {@code to} that is at most {@code step} from {@code from}. */
  static double towards(double from, double to, double step) {
    return Math.max(from - step, Math.min(from + step, to));
  }

  /** Returns the nearest value from 0 to 1. */
  static double share(double value) {
    return Math.max(0, Math.min(1, value));
  }

  /** Returns the factor, at most 1, that brings the current onto or inside the circle. */
  static double fitToCircle(double id, double iq, double radius) {
    return Math.min(1, radius / Math.sqrt(id * id + iq * iq));
  }
}
