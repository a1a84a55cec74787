package org.deepc.engine.data;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.deepc.engine.algebra.Kernels;
import org.deepc.engine.algebra.Matrices;
import org.deepc.engine.algebra.StreamingQr;
import org.ejml.data.DMatrixRMaj;

/**
 * The least-squares prediction of each future output from the past window and the inputs up to its
 * own period. With a horizon of 1 it is an ARX model. Immutable; predicting allocates nothing.
 *
 * <p>The regressors x are the rows of [U_P; Y_P; U_F]. For each row y of Y_F, over all windows:
 *
 * <pre>θ = argmin Σ (y − θᵀx)² + Σᵢ λᵢ θᵢ²</pre>
 */
public final class Predictor {
  /** Makes the fit unique on rank-deficient data, and is far below any measurement's noise. */
  private static final double LEAST_RIDGE = 1e-16;

  /** A pivot below this share of its column's length is rounding error. */
  private static final double LEAST_PIVOT = 1e-13;

  private final Shape shape;

  /** R of diag(√λ) stacked on the windows. */
  private final DMatrixRMaj triangle;

  /** One θ for each row of Y_F, as long as the part of the window that it depends on. */
  private final double[][] coefficients;

  /** Fits the predictor to the data, with no more ridge than makes it unique. */
  public Predictor(DataMatrix data) {
    this(data, regressor -> LEAST_RIDGE);
  }

  /**
   * Fits the predictor with a ridge for each regressor.
   *
   * @param ridge λᵢ for row i of the data matrix, as a share of that row's sum of squares
   * @throws ArithmeticException if regressors without a ridge are linearly dependent
   */
  public Predictor(DataMatrix data, IntToDoubleFunction ridge) {
    this(data.shape(), Matrices.transpose(data.factor()), penalties(data, ridge));
  }

  /**
   * Fits the predictor with absolute penalties.
   *
   * @param windows one window a row, or any matrix with the same Gram matrix
   * @param penalty λᵢ for each regressor i
   * @throws ArithmeticException if regressors without a penalty are linearly dependent
   */
  public Predictor(Shape shape, DMatrixRMaj windows, IntToDoubleFunction penalty) {
    this(shape, factorise(shape, windows, penalty), true);
  }

  private Predictor(Shape shape, DMatrixRMaj triangle, boolean causal) {
    this.shape = shape;
    this.triangle = triangle;
    coefficients = new double[shape.horizon() * shape.outputs()][];
    for (int target = 0; target < coefficients.length; target++) {
      int steps = causal ? target / shape.outputs() + 1 : shape.horizon();
      coefficients[target] =
          solve(
              triangle,
              shape.futureInputRow() + steps * shape.inputs(),
              shape.futureOutputRow() + target);
    }
  }

  /** Returns the predictor of the same data in which every step may use all N future inputs. */
  public Predictor nonCausal() {
    return new Predictor(shape, triangle, false);
  }

  /** Returns the sizes. */
  public Shape shape() {
    return shape;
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

  /** Returns a copy of θ for an output at a step from 0, in the order of a window. */
  public double[] coefficients(int step, int output) {
    return coefficients[step * shape.outputs() + output].clone();
  }

  /** Returns E of y − ŷ = wᵀE for a whole window w: one column for each row of Y_F. */
  public DMatrixRMaj errorMap() {
    DMatrixRMaj map = new DMatrixRMaj(shape.rows(), coefficients.length);
    for (int target = 0; target < coefficients.length; target++) {
      map.set(shape.futureOutputRow() + target, target, 1);
      for (int i = 0; i < coefficients[target].length; i++) {
        map.set(i, target, -coefficients[target][i]);
      }
    }
    return map;
  }

  /** Returns the root mean square of y − ŷ over data of this shape, for each row of Y_F. */
  public double[] rmsErrors(DataMatrix data) {
    DMatrixRMaj errors = Matrices.times(Matrices.transpose(errorMap()), data.factor());
    return Arrays.stream(Matrices.rowNorms(errors))
        .map(norm -> norm / Math.sqrt((double) data.columns()))
        .toArray();
  }

  /** A regressor that is always zero gets a penalty of 1, and so the coefficient 0. */
  private static IntToDoubleFunction penalties(DataMatrix data, IntToDoubleFunction ridge) {
    double[] norms = Matrices.rowNorms(data.factor());
    return i -> norms[i] > 1e-100 ? ridge.applyAsDouble(i) * norms[i] * norms[i] : 1;
  }

  private static DMatrixRMaj factorise(
      Shape shape, DMatrixRMaj windows, IntToDoubleFunction penalty) {
    // The penalties come first, where a diagonal costs nothing to fold in.
    StreamingQr qr = new StreamingQr(shape.rows());
    for (int i = 0; i < shape.futureOutputRow(); i++) {
      double[] row = new double[shape.rows()];
      row[i] = Math.sqrt(penalty.applyAsDouble(i));
      qr.add(row, 0);
    }
    DMatrixRMaj triangle = qr.addAll(windows).factor();
    double[] lengths = Matrices.rowNorms(Matrices.transpose(triangle));
    for (int i = 0; i < shape.futureOutputRow(); i++) {
      if (!(Math.abs(triangle.get(i, i)) > LEAST_PIVOT * lengths[i])) {
        throw new ArithmeticException(
            "the data does not determine a predictor: regressor %d depends on those before it"
                .formatted(i + 1));
      }
    }
    return triangle;
  }

  // R₁₁ θ = r. The regressors are in the order of time, so each step solves a corner of one R.
  private static double[] solve(DMatrixRMaj triangle, int regressors, int column) {
    double[] theta = new double[regressors];
    for (int i = regressors - 1; i >= 0; i--) {
      double sum = triangle.get(i, column);
      for (int j = i + 1; j < regressors; j++) {
        sum -= triangle.unsafe_get(i, j) * theta[j];
      }
      theta[i] = sum / triangle.get(i, i);
    }
    return theta;
  }
}
