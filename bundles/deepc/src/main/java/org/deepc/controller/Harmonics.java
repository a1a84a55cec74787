package org.deepc.controller;

import static org.deepc.engine.algebra.Matrices.times;
import static org.deepc.engine.algebra.Matrices.transpose;

import org.deepc.api.data.Segment;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Takes the grid's unbalance and harmonics out of a recording. A fitted model mistakes them for
 * undamped modes of the plant, which a loop would then seem able to upset.
 */
final class Harmonics {
  /**
   * In the frame: the negative sequence, the 2nd and 4th, the 5th and 7th, and the 11th and 13th.
   */
  private static final int[] ORDERS = {2, 3, 6, 12};

  /** Fewer rows cannot tell those from the response. */
  private static final int LEAST_ROWS = 100;

  /** Keeps the fit determined where the period makes two of them look alike. */
  private static final double RIDGE = 1e-3;

  private Harmonics() {}

  /** Returns centred rows without them, for a grid that turns by so many radians a period. */
  static Segment remove(Segment rows, double radians) {
    if (rows.rows() < LEAST_ROWS) {
      return rows;
    }
    DMatrixRMaj values = new DMatrixRMaj(rows.rows(), rows.columns());
    DMatrixRMaj waves = new DMatrixRMaj(rows.rows(), 2 * ORDERS.length);
    for (int row = 0; row < rows.rows(); row++) {
      for (int column = 0; column < rows.columns(); column++) {
        values.set(row, column, rows.get(row, column));
      }
      for (int i = 0; i < ORDERS.length; i++) {
        waves.set(row, 2 * i, Math.cos(ORDERS[i] * radians * row));
        waves.set(row, 2 * i + 1, Math.sin(ORDERS[i] * radians * row));
      }
    }
    DMatrixRMaj gram = times(transpose(waves), waves);
    CommonOps_DDRM.addEquals(gram, RIDGE * rows.rows(), CommonOps_DDRM.identity(gram.numRows));
    DMatrixRMaj amplitudes = new DMatrixRMaj(gram.numRows, rows.columns());
    CommonOps_DDRM.solve(gram, times(transpose(waves), values), amplitudes);
    CommonOps_DDRM.subtractEquals(values, times(waves, amplitudes));
    return new Segment(rows.columns(), values.data, 0, rows.rows());
  }
}
