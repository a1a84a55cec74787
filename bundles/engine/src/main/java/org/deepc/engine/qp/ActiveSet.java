package org.deepc.engine.qp;

import java.util.Arrays;

/**
 * The rows A that are held at a bound, their multipliers λ, and the factors of the dual Hessian
 * A·H⁻¹·Aᵀ + S. The rows are independent. A multiplier is negative at an upper bound and positive
 * at a lower one.
 */
final class ActiveSet {
  /** A row whose pivot is a smaller share of its diagonal entry depends on the others. */
  private static final double DEPENDENT = 1e-12;

  final Constraint[] rows;

  /** The sign that each multiplier must have. */
  final double[] signs;

  final double[] multipliers;

  /** b − A·x₀: how far each row has to move from the unconstrained optimum to its bound. */
  final double[] gaps;

  final double[][] directions;
  final boolean[] isActive;
  final UpdatableLdl factors;
  int size;

  private final double[] softness;
  private final double[] column;

  ActiveSet(Constraints constraints, double[] softness) {
    this.softness = softness;
    int softRows = (int) Arrays.stream(softness).filter(value -> value > 0).count();
    // No more hard rows than variables can be independent. Soft rows always are.
    int capacity = Math.min(softness.length, constraints.variables() + softRows);
    rows = new Constraint[capacity];
    signs = new double[capacity];
    multipliers = new double[capacity];
    gaps = new double[capacity];
    directions = new double[capacity][];
    column = new double[capacity];
    isActive = new boolean[softness.length];
    factors = new UpdatableLdl(capacity);
  }

  /** Returns b − aᵀx for an active row. */
  double gapAt(int position, double[] x) {
    return rows[position].bound(signs[position]) - rows[position].row.valueAt(x);
  }

  /** Adds a row, unless it depends on the present ones: then the factors can say how. */
  boolean tryAdd(Constraint added, double sign, double multiplier, double[] unconstrained) {
    for (int i = 0; i < size; i++) {
      column[i] = added.row.valueAt(directions[i]);
    }
    double diagonal = added.curvature + softness[added.index];
    if (!(factors.propose(column, diagonal) > DEPENDENT * diagonal) || size == rows.length) {
      return false;
    }
    factors.accept();
    rows[size] = added;
    signs[size] = sign;
    multipliers[size] = multiplier;
    gaps[size] = gapAt(size, unconstrained);
    directions[size] = added.direction;
    isActive[added.index] = true;
    size++;
    return true;
  }

  void remove(int position) {
    isActive[rows[position].index] = false;
    factors.remove(position);
    size--;
    for (int i = position; i < size; i++) {
      rows[i] = rows[i + 1];
      signs[i] = signs[i + 1];
      multipliers[i] = multipliers[i + 1];
      gaps[i] = gaps[i + 1];
      directions[i] = directions[i + 1];
    }
  }

  void clear() {
    for (int i = 0; i < size; i++) {
      isActive[rows[i].index] = false;
    }
    size = 0;
    factors.clear();
  }
}
