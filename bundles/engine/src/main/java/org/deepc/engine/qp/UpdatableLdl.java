package org.deepc.engine.qp;

import org.deepc.engine.algebra.Kernels;

/** The factors L·D·Lᵀ of a positive definite matrix that gains and loses rows and their columns. */
final class UpdatableLdl {
  /** The rows of L, left of its diagonal of ones. */
  private final double[][] lower;

  private final double[] diagonal;
  private final double[] carried;
  private final double[] gains;
  private int size;

  UpdatableLdl(int capacity) {
    lower = new double[capacity + 1][capacity];
    diagonal = new double[capacity + 1];
    carried = new double[capacity];
    gains = new double[capacity];
  }

  void clear() {
    size = 0;
  }

  /**
   * Prepares a new last row, for {@link #accept} or {@link #dependence}.
   *
   * @param couplings its entries in the present columns; overwritten
   * @param own its entry on the diagonal
   * @return its pivot, which is zero if it depends on the present rows
   */
  double propose(double[] couplings, double own) {
    forward(couplings, couplings);
    double[] row = lower[size];
    double pivot = own;
    for (int i = 0; i < size; i++) {
      row[i] = couplings[i] / diagonal[i];
      pivot -= row[i] * couplings[i];
    }
    diagonal[size] = pivot;
    return pivot;
  }

  /** Appends the proposed row. */
  void accept() {
    size++;
  }

  /** Gives the combination of the present rows that comes nearest to the proposed one. */
  void dependence(double[] weights) {
    System.arraycopy(lower[size], 0, weights, 0, size);
    backward(weights);
  }

  /** Solves the matrix's equations for a right-hand side. */
  void solve(double[] rightSide, double[] solution) {
    forward(rightSide, solution);
    for (int i = 0; i < size; i++) {
      solution[i] /= diagonal[i];
    }
    backward(solution);
  }

  /** Deletes a row and its column, by a rank-one update of the rows below. */
  void remove(int index) {
    double[] spare = lower[index];
    double weight = diagonal[index];
    size--;
    for (int i = index; i < size; i++) {
      double[] row = lower[i + 1];
      double rest = row[index];
      for (int j = index; j < i; j++) {
        rest -= carried[j] * row[j + 1];
        row[j] = row[j + 1] + gains[j] * rest;
      }
      double before = diagonal[i + 1];
      diagonal[i] = before + weight * rest * rest;
      carried[i] = rest;
      gains[i] = weight * rest / diagonal[i];
      weight *= before / diagonal[i];
      lower[i] = row;
    }
    lower[size] = spare;
  }

  private void forward(double[] rightSide, double[] solution) {
    for (int i = 0; i < size; i++) {
      solution[i] = rightSide[i] - Kernels.dot(lower[i], solution, i);
    }
  }

  private void backward(double[] values) {
    for (int i = size - 1; i > 0; i--) {
      Kernels.addScaled(-values[i], lower[i], values, 0, i);
    }
  }
}
