package org.deepc.engine.qp;

import java.util.Arrays;

/**
 * The rows that are held at a bound, the force along each, and the factors of their couplings. The
 * rows are independent. A force is negative at an upper bound and positive at a lower one.
 */
final class WorkingSet {
  /** A row whose pivot is a smaller share of its own coupling depends on the others. */
  private static final double DEPENDENT = 1e-12;

  final int[] rows;

  /** The sign that each force must have. */
  final double[] signs;

  final double[] forces;

  /** How far each row's value has to move from the free point to its bound. */
  final double[] gaps;

  final double[][] responses;
  final boolean[] holds;
  final UpdatableLdl factors;
  int size;

  private final Constraints constraints;
  private final double[] give;
  private final double[] couplings;

  WorkingSet(Constraints constraints, double[] give) {
    this.constraints = constraints;
    this.give = give;
    int softRows = (int) Arrays.stream(give).filter(value -> value > 0).count();
    // No more hard rows than variables can be independent. Soft rows always are.
    int capacity = Math.min(constraints.size(), constraints.variables() + softRows);
    rows = new int[capacity];
    signs = new double[capacity];
    forces = new double[capacity];
    gaps = new double[capacity];
    responses = new double[capacity][];
    couplings = new double[capacity];
    holds = new boolean[constraints.size()];
    factors = new UpdatableLdl(capacity);
  }

  /** Returns a held row's bound. */
  double bound(int position) {
    Row row = constraints.row(rows[position]);
    return signs[position] > 0 ? row.lower : row.upper;
  }

  /** Adds a row, unless it depends on the present ones: then the factors can say how. */
  boolean tryAdd(int row, double sign, double force, double[] free) {
    for (int i = 0; i < size; i++) {
      couplings[i] = constraints.coupling(rows[i], row);
    }
    double own = constraints.coupling(row, row) + give[row];
    if (!(factors.propose(couplings, own) > DEPENDENT * own) || size == rows.length) {
      return false;
    }
    factors.accept();
    rows[size] = row;
    signs[size] = sign;
    forces[size] = force;
    gaps[size] = bound(size) - constraints.row(row).valueAt(free);
    responses[size] = constraints.response(row);
    holds[row] = true;
    size++;
    return true;
  }

  void remove(int position) {
    holds[rows[position]] = false;
    factors.remove(position);
    size--;
    for (int i = position; i < size; i++) {
      rows[i] = rows[i + 1];
      signs[i] = signs[i + 1];
      forces[i] = forces[i + 1];
      gaps[i] = gaps[i + 1];
      responses[i] = responses[i + 1];
    }
  }

  void clear() {
    for (int i = 0; i < size; i++) {
      holds[rows[i]] = false;
    }
    size = 0;
    factors.clear();
  }
}
