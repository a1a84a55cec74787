package org.deepc.engine.qp;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A sparse linear constraint: lower ≤ aᵀx ≤ upper. */
public final class Row {
  final int[] variables;
  final double[] coefficients;
  final double lower;
  final double upper;

  // Bounds, rates and the faces of a polygon have at most two terms, which are quicker as fields.
  private final int first;
  private final int second;
  private final double firstCoefficient;
  private final double secondCoefficient;
  private final boolean hasMoreTerms;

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
    first = variables[0];
    firstCoefficient = coefficients[0];
    second = variables.length > 1 ? variables[1] : first;
    secondCoefficient = variables.length > 1 ? coefficients[1] : 0;
    hasMoreTerms = variables.length > 2;
  }

  /** Returns aᵀx. */
  double valueAt(double[] x) {
    double value = firstCoefficient * x[first] + secondCoefficient * x[second];
    if (hasMoreTerms) {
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
