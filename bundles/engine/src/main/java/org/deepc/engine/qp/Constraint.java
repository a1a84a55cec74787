package org.deepc.engine.qp;

import java.util.Arrays;

/** A row aᵀx of the QP, with all that the solver needs of it worked out. Immutable. */
final class Constraint {
  /** A row holds if it is passed by less than this share of its bound and its typical value. */
  private static final double TOLERANCE = 1e-10;

  final int index;
  final Row row;
  final double tolerance;

  /** The bounds, widened by the tolerance. */
  final double floor;

  final double ceiling;

  /** H⁻¹a: how far a unit multiplier moves each variable. */
  final double[] direction;

  /** aᵀH⁻¹a, the row's entry on the diagonal of the dual Hessian. */
  final double curvature;

  /** 1 / √curvature, so that a violation times this is the root of the cost of removing it. */
  final double priority;

  Constraint(int index, Row row, double[] typicalSizes, double[][] inverseHessian) {
    this.index = index;
    this.row = row;
    double nearerBound = Math.min(Math.abs(row.lower), Math.abs(row.upper));
    double typical = Math.sqrt(row.weightedSquares(i -> typicalSizes[i] * typicalSizes[i]));
    tolerance = TOLERANCE * (nearerBound + typical) + Double.MIN_NORMAL;
    floor = row.lower - tolerance;
    ceiling = row.upper + tolerance;
    direction = Arrays.stream(inverseHessian).mapToDouble(row::valueAt).toArray();
    curvature = row.valueAt(direction);
    priority = 1 / Math.sqrt(Math.max(curvature, 1e-200));
  }

  /** Returns the bound that a multiplier of this sign belongs to. */
  double bound(double sign) {
    return sign > 0 ? row.lower : row.upper;
  }

  /** Returns by how much a value of the row passes its widened bounds; not above 0 if it holds. */
  double violation(double value) {
    return value > ceiling ? value - ceiling : floor - value;
  }
}
