package org.deepc.engine.data;

import java.util.Arrays;
import org.deepc.engine.algebra.Kernels;
import org.deepc.engine.algebra.Matrices;
import org.deepc.engine.algebra.StreamingQr;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;

/**
 * The least-squares prediction of each future output from the past window and the inputs up to its
 * own period. Immutable; predicting allocates nothing.
 */
public final class Predictor {
  /** Makes the fit unique on rank-deficient data, and is far below any measurement's noise. */
  private static final double RELATIVE_RIDGE = 1e-8;

  private final Shape shape;

  /** One for each row of Y_F, as long as the part of the window that it depends on. */
  private final double[][] coefficients;

  /** Fits the predictor to the data. */
  public Predictor(DataMatrix data) {
    shape = data.shape();
    coefficients = new double[shape.horizon() * shape.outputs()][];
    DMatrixRMaj upper = withRidge(data);
    for (int step = 0; step < shape.horizon(); step++) {
      int known = shape.futureInputRow() + (step + 1) * shape.inputs();
      DMatrixRMaj regressors = Matrices.block(upper, 0, known, 0, known);
      for (int row = step * shape.outputs(); row < (step + 1) * shape.outputs(); row++) {
        int column = shape.futureOutputRow() + row;
        coefficients[row] = Matrices.block(upper, 0, known, column, column + 1).data;
        TriangularSolver_DDRM.solveU(regressors.data, coefficients[row], known);
      }
    }
  }

  private static DMatrixRMaj withRidge(DataMatrix data) {
    DMatrixRMaj lower = data.factor();
    double[] ridge =
        Arrays.stream(Matrices.rowNorms(lower))
            .map(norm -> norm > 1e-100 ? RELATIVE_RIDGE * norm : 1)
            .toArray();
    return new StreamingQr(ridge.length)
        .addAll(Matrices.transpose(lower))
        .addAll(CommonOps_DDRM.diag(ridge))
        .factor();
  }

  /**
   * Predicts the outputs of one future period.
   *
   * @param window the past inputs, the past outputs and then the future inputs, each oldest first,
   *     as {@link Shape#copyWindow} lays them out; it may end after the inputs of {@code step}
   * @param step 0 for the period that follows the past, up to N − 1
   * @param outputs receives the prediction
   */
  public void predict(double[] window, int step, double[] outputs) {
    for (int i = 0; i < shape.outputs(); i++) {
      double[] row = coefficients[step * shape.outputs() + i];
      outputs[i] = Kernels.dot(row, window, row.length);
    }
  }
}
