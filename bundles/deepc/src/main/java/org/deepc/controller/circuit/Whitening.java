package org.deepc.controller.circuit;

import java.util.Arrays;
import java.util.List;
import org.deepc.engine.algebra.Kernels;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * The filter that leaves of a fit's errors only what their own past does not predict, at unit size.
 * Harmonics, unbalance and ringing from before the recording are predictable, and so do not count.
 * Errors come in pieces without a gap, each with a row for each output.
 */
final class Whitening {
  /** Three outputs over so many periods can predict a dozen tones. */
  private static final int LAGS = 6;

  /** No measurement is more exact than this, per unit. */
  private static final double LEAST_ERROR = 2e-4;

  private final int outputs;
  private final int width;

  /** For each output, the weights of a window of errors, oldest first. */
  private final double[][] weights;

  private final int rows;

  /** What was unpredictable in each output, per unit. */
  private final double[] sizes;

  Whitening(List<double[][]> errors) {
    outputs = errors.get(0).length;
    width = outputs * (LAGS + 1);
    weights = new double[outputs][];
    sizes = new double[outputs];
    rows = errors.stream().mapToInt(piece -> piece[0].length - LAGS).sum();
    double[][] columns = new double[width][rows];
    int first = 0;
    for (double[][] piece : errors) {
      int count = piece[0].length - LAGS;
      for (int i = 0; i < width; i++) {
        System.arraycopy(piece[i % outputs], i / outputs, columns[i], first, count);
      }
      first += count;
    }
    double[][] gram = new double[width][width];
    for (int i = 0; i < width; i++) {
      Kernels.multiply(columns, columns[i], gram[i], 0, i + 1);
      gram[i][i] += rows * LEAST_ERROR * LEAST_ERROR;
      for (int j = 0; j <= i; j++) {
        gram[i][j] /= rows;
        gram[j][i] = gram[i][j];
      }
    }
    // The last rows of the Cholesky factor's inverse give what is new in the latest errors.
    var cholesky = DecompositionFactory_DDRM.chol(width, true);
    boolean regular = cholesky.decompose(new DMatrixRMaj(gram));
    double[] inverse = cholesky.getT(null).data;
    TriangularSolver_DDRM.invertLower(inverse, width);
    for (int output = 0; output < outputs; output++) {
      int row = width - outputs + output;
      weights[output] = Arrays.copyOfRange(inverse, row * width, (row + 1) * width);
      double weight = weights[output][row];
      sizes[output] = regular && weight > 0 ? 1 / weight : Double.POSITIVE_INFINITY;
    }
  }

  /** Returns the geometric mean of what was unpredictable in the errors, per unit. */
  double size() {
    return size(outputs);
  }

  /** Returns what was unpredictable in each output. */
  double[] sizes() {
    return sizes.clone();
  }

  /** Returns the same for so many first outputs. */
  double size(int count) {
    return Math.pow(Arrays.stream(sizes, 0, count).reduce(1, (a, b) -> a * b), 1.0 / count);
  }

  /** Filters errors of the same shape, into one vector. */
  double[] apply(List<double[][]> errors) {
    double[] white = new double[outputs * rows];
    int first = 0;
    for (double[][] piece : errors) {
      int count = piece[0].length - LAGS;
      double[][] window = new double[width][];
      Arrays.setAll(
          window, i -> Arrays.copyOfRange(piece[i % outputs], i / outputs, i / outputs + count));
      for (double[] each : weights) {
        double[] sum = new double[count];
        Kernels.addCombination(window, each, width, sum, 0, count);
        System.arraycopy(sum, 0, white, first, count);
        first += count;
      }
    }
    return white;
  }
}
