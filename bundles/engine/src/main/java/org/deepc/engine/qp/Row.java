package org.deepc.engine.qp;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A sparse linear limit: lower ≤ Σ coefficient · x[variable] ≤ upper. */
public final class Row {
  final int[] variables;
  final double[] coefficients;
  final double lower;
  final double upper;

  /** Rejects a coefficient that is not finite, and bounds that no finite value lies between. */
  public Row(int[] variables, double[] coefficients, double lower, double upper) {
    if (!Arrays.stream(coefficients).allMatch(Double::isFinite)
        || !(lower <= upper
            && lower < Double.POSITIVE_INFINITY
            && upper > Double.NEGATIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "no finite value meets the limit from %s to %s on the coefficients %s"
              .formatted(lower, upper, Arrays.toString(coefficients)));
    }
    this.variables = variables.clone();
    this.coefficients = coefficients.clone();
    this.lower = lower;
    this.upper = upper;
  }

  /** Returns the row's value at a point. */
  double valueAt(double[] x) {
    // Bounds, rates and the faces of a polygon have no more than two terms.
    double value = coefficients[0] * x[variables[0]];
    if (variables.length > 1) {
      value += coefficients[1] * x[variables[1]];
      for (int i = 2; i < variables.length; i++) {
        value += coefficients[i] * x[variables[i]];
      }
    }
    return value;
  }

  /** Returns Σ coefficient² · weights[variable]. */
  double weightedSquares(IntToDoubleFunction weights) {
    double sum = 0;
    for (int i = 0; i < variables.length; i++) {
      sum += coefficients[i] * coefficients[i] * weights.applyAsDouble(variables[i]);
    }
    return sum;
  }
}
