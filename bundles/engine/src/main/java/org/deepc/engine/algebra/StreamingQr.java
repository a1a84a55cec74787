package org.deepc.engine.algebra;

import org.ejml.data.DMatrixRMaj;

/**
 * The triangular factor R of a tall matrix whose rows arrive one by one, in memory that does not
 * grow with their number. RᵀR equals the matrix's Gram matrix, which is never formed: Householder
 * reflections fold each block of rows into R.
 */
public final class StreamingQr {
  private static final int BLOCK_ROWS = 64;

  /** A column with a smaller sum of squares is rounding residue, about to underflow. */
  private static final double NEGLIGIBLE = 1e-280;

  private final int width;
  private final double[][] triangle;
  private final double[][] block;
  private final double[][] reflected = new double[BLOCK_ROWS][];
  private final double[] reflector = new double[BLOCK_ROWS];
  private final double[] projection;
  private int pending;

  /** Starts with no rows. */
  public StreamingQr(int width) {
    this.width = width;
    this.triangle = new double[width][width];
    this.block = new double[BLOCK_ROWS][width];
    this.projection = new double[width];
  }

  /** Takes in one row, starting at {@code values[from]}. */
  public void add(double[] values, int from) {
    System.arraycopy(values, from, block[pending++], 0, width);
    if (pending == BLOCK_ROWS) {
      fold();
    }
  }

  /** Takes in every row of a matrix. */
  public StreamingQr addAll(DMatrixRMaj rows) {
    for (int row = 0; row < rows.numRows; row++) {
      add(rows.data, row * width);
    }
    return this;
  }

  /** Returns a copy of R, square and upper triangular, for the rows so far. */
  public DMatrixRMaj factor() {
    fold();
    return new DMatrixRMaj(triangle);
  }

  private void fold() {
    for (int column = 0; column < width; column++) {
      reflect(column);
    }
    pending = 0;
  }

  /** Moves one column of the block into the triangle's diagonal. */
  private void reflect(int column) {
    double squares = 0;
    // A row with a zero here stays as it is, and rows from a triangle or a diagonal have many.
    int rows = 0;
    for (int row = 0; row < pending; row++) {
      double value = block[row][column];
      if (value != 0) {
        reflected[rows] = block[row];
        reflector[rows++] = value;
        squares += value * value;
      }
    }
    if (squares < NEGLIGIBLE) {
      return;
    }
    double[] top = triangle[column];
    double diagonal = -Math.copySign(Math.sqrt(top[column] * top[column] + squares), top[column]);
    double head = top[column] - diagonal;
    for (int row = 0; row < rows; row++) {
      reflector[row] /= head;
    }
    top[column] = diagonal;

    int next = column + 1;
    System.arraycopy(top, next, projection, next, width - next);
    Kernels.addCombination(reflected, reflector, rows, projection, next, width);
    double gain = head / diagonal;
    Kernels.addScaled(gain, projection, top, next, width);
    for (int row = 0; row < rows; row++) {
      Kernels.addScaled(gain * reflector[row], projection, reflected[row], next, width);
    }
  }
}
