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

  /** L⁻¹ times the right-hand side, of which the first {@link #known} entries are up to date. */
  private final double[] halfway;

  private int known;

  UpdatableLdl(int capacity) {
    lower = new double[capacity + 1][capacity];
    diagonal = new double[capacity + 1];
    carried = new double[capacity];
    gains = new double[capacity];
    halfway = new double[capacity];
  }

  void clear() {
    size = 0;
    known = 0;
  }

  /**
   * Prepares a new last row, for {@link #accept} or {@link #dependence}.
   *
   * @param column its entries beside the present rows; overwritten
   * @param entry its entry on the diagonal
   * @return its pivot, which is zero if it depends on the present rows
   */
  double propose(double[] column, double entry) {
    forward(column, column, 0);
    double[] row = lower[size];
    double pivot = entry;
    for (int i = 0; i < size; i++) {
      row[i] = column[i] / diagonal[i];
      pivot -= row[i] * column[i];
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

  /** Announces that the right-hand side has changed by more than gaining and losing entries. */
  void newRightSide() {
    known = 0;
  }

  /** Solves L·D·Lᵀ·solution = rightSide. */
  void solve(double[] rightSide, double[] solution) {
    forward(rightSide, halfway, known);
    known = size;
    for (int i = 0; i < size; i++) {
      solution[i] = halfway[i] / diagonal[i];
    }
    backward(solution);
  }

  /** Deletes a row and its column, by a rank-one update of the rows below. */
  void remove(int index) {
    double[] spare = lower[index];
    double weight = diagonal[index];
    size--;
    known = Math.min(known, index);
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

  // Both substitutions take two rows at a time: on rows this short, a loop's set-up costs as much
  // as its arithmetic.
  private void forward(double[] rightSide, double[] solution, int from) {
    int i = from;
    for (; i + 1 < size; i += 2) {
      double[] row = lower[i];
      double[] next = lower[i + 1];
      double value = rightSide[i];
      double nextValue = rightSide[i + 1];
      for (int j = 0; j < i; j++) {
        value -= row[j] * solution[j];
        nextValue -= next[j] * solution[j];
      }
      solution[i] = value;
      solution[i + 1] = nextValue - next[i] * value;
    }
    if (i < size) {
      solution[i] = rightSide[i] - Kernels.dot(lower[i], solution, i);
    }
  }

  private void backward(double[] values) {
    for (int i = size - 1; i > 0; i -= 2) {
      double[] row = lower[i];
      double[] before = lower[i - 1];
      double value = values[i];
      double valueBefore = values[i - 1] - row[i - 1] * value;
      values[i - 1] = valueBefore;
      for (int j = 0; j < i - 1; j++) {
        values[j] -= row[j] * value + before[j] * valueBefore;
      }
    }
  }
}
