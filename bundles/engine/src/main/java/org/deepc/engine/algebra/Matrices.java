package org.deepc.engine.algebra;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** EJML's operations as functions that return their result. For building, as they allocate. */
public final class Matrices {
  /** With a norm under one half, the next term is below 1e-8. */
  private static final int TAYLOR_ORDER = 8;

  private Matrices() {}

  /** Returns a·b. Row by row it vectorises, which the loops of EJML on one flat array do not. */
  public static DMatrixRMaj times(DMatrixRMaj a, DMatrixRMaj b) {
    if (a.numCols != b.numRows) {
      throw new IllegalArgumentException(
          a.numCols + " columns do not match " + b.numRows + " rows");
    }
    double[][] right = rows(b);
    double[][] used = new double[right.length][];
    double[] weights = new double[right.length];
    DMatrixRMaj product = new DMatrixRMaj(a.numRows, b.numCols);
    for (int i = 0; i < a.numRows; i++) {
      // A circuit's matrices are mostly zeros.
      int count = 0;
      for (int k = 0; k < right.length; k++) {
        used[count] = right[k];
        weights[count] = a.data[i * a.numCols + k];
        count += weights[count] == 0 ? 0 : 1;
      }
      double[] row = new double[b.numCols];
      Kernels.addCombination(used, weights, count, row, 0, row.length);
      System.arraycopy(row, 0, product.data, i * row.length, row.length);
    }
    return product;
  }

  /** Returns exp(a·time), by a Taylor series for a short time and then by squaring. */
  public static DMatrixRMaj exponential(DMatrixRMaj a, double time) {
    int squarings = Math.max(0, Math.getExponent(NormOps_DDRM.inducedPInf(a) * time) + 2);
    DMatrixRMaj identity = CommonOps_DDRM.identity(a.numRows);
    DMatrixRMaj sum = identity;
    for (int order = TAYLOR_ORDER; order > 0; order--) {
      sum = times(a, sum);
      CommonOps_DDRM.add(identity, Math.scalb(time, -squarings) / order, sum, sum);
    }
    for (int i = 0; i < squarings; i++) {
      sum = times(sum, sum);
    }
    return sum;
  }

  /** Returns aᵀ. */
  public static DMatrixRMaj transpose(DMatrixRMaj a) {
    return CommonOps_DDRM.transpose(a, null);
  }

  /** Returns a block, from its first row and column up to, but without, its ends. */
  public static DMatrixRMaj block(DMatrixRMaj a, int top, int bottom, int left, int right) {
    DMatrixRMaj block = new DMatrixRMaj(bottom - top, right - left);
    for (int row = top; row < bottom; row++) {
      System.arraycopy(
          a.data, row * a.numCols + left, block.data, (row - top) * block.numCols, block.numCols);
    }
    return block;
  }

  /** Returns the x of lower·x = b, for a lower triangular matrix with no zero on its diagonal. */
  public static DMatrixRMaj solveLower(DMatrixRMaj lower, DMatrixRMaj b) {
    DMatrixRMaj x = b.copy();
    TriangularSolver_DDRM.solveL(lower.data, x.data, x.numRows, x.numCols);
    return x;
  }

  /** Returns the rows, each as an array of its own. */
  public static double[][] rows(DMatrixRMaj a) {
    double[][] rows = new double[a.numRows][];
    Arrays.setAll(rows, i -> Arrays.copyOfRange(a.data, i * a.numCols, (i + 1) * a.numCols));
    return rows;
  }

  /** Returns the length of each row. */
  public static double[] rowNorms(DMatrixRMaj a) {
    return Arrays.stream(rows(a))
        .mapToDouble(row -> Math.sqrt(Kernels.dot(row, row, row.length)))
        .toArray();
  }

  /** Returns the singular values, largest first. */
  public static double[] singularValues(DMatrixRMaj a) {
    var svd = DecompositionFactory_DDRM.svd(false, false, true);
    if (!svd.decompose(a.copy())) {
      throw new ArithmeticException("the singular value decomposition did not converge");
    }
    return Arrays.stream(svd.getSingularValues(), 0, svd.numberOfSingularValues())
        .map(value -> -value)
        .sorted()
        .map(value -> -value)
        .toArray();
  }
}
