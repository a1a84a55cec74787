package org.deepc.engine.quality;

import java.util.Arrays;
import java.util.List;
import org.deepc.engine.algebra.StreamingQr;
import org.deepc.engine.data.Shape;
import org.ejml.data.DMatrixRMaj;

/**
 * One way to predict a window's future outputs by least squares.
 *
 * @param relative whether signals are taken relative to their last past value, which removes drift
 * @param ridge the penalty on the coefficients, for each window
 */
record Regression(boolean relative, double ridge) {
  /**
   * Fits the predictor twice. Each result maps a window to its errors, one column for each future
   * output. The first uses only the inputs up to the predicted step; the second, the whole plan.
   */
  List<DMatrixRMaj> errorMaps(Shape shape, Windows training) {
    int size = shape.rows();
    DMatrixRMaj rows = training.rows();
    if (relative) {
      makeRelative(shape, rows);
    }
    StreamingQr qr = new StreamingQr(size).addAll(rows);
    for (int column = 0; column < shape.futureOutputRow(); column++) {
      double[] penalty = new double[size];
      penalty[column] = Math.sqrt(ridge * training.count());
      qr.add(penalty, 0);
    }
    DMatrixRMaj triangle = qr.factor();
    return List.of(errorMap(shape, triangle, true), errorMap(shape, triangle, false));
  }

  // The regressors are in the order of time, so each step solves a corner of the same triangle.
  private DMatrixRMaj errorMap(Shape shape, DMatrixRMaj triangle, boolean causal) {
    int targets = shape.outputs() * shape.horizon();
    DMatrixRMaj map = new DMatrixRMaj(shape.rows(), targets);
    for (int target = 0; target < targets; target++) {
      int steps = causal ? target / shape.outputs() + 1 : shape.horizon();
      int regressors = shape.futureInputRow() + steps * shape.inputs();
      int own = shape.futureOutputRow() + target;
      double[] weights = new double[shape.rows()];
      weights[own] = 1;
      for (int i = regressors - 1; i >= 0; i--) {
        double sum = triangle.get(i, own);
        for (int j = i + 1; j < regressors; j++) {
          sum += triangle.unsafe_get(i, j) * weights[j];
        }
        weights[i] = -sum / triangle.get(i, i);
      }
      for (int i = 0; i < weights.length; i++) {
        map.add(i, target, weights[i]);
        if (relative) {
          map.add(lastPast(shape, i), target, -weights[i]);
        }
      }
    }
    return map;
  }

  private static void makeRelative(Shape shape, DMatrixRMaj rows) {
    for (int row = 0; row < rows.numRows; row++) {
      double[] window = Arrays.copyOfRange(rows.data, row * rows.numCols, (row + 1) * rows.numCols);
      for (int i = 0; i < window.length; i++) {
        rows.set(row, i, window[i] - window[lastPast(shape, i)]);
      }
    }
  }

  // Where a window holds the last past value of the signal at this index.
  private static int lastPast(Shape shape, int index) {
    int lastInputs = shape.pastOutputRow() - shape.inputs();
    int lastOutputs = shape.futureInputRow() - shape.outputs();
    if (index < shape.pastOutputRow()) {
      return lastInputs + index % shape.inputs();
    }
    if (index < shape.futureInputRow()) {
      return lastOutputs + (index - shape.pastOutputRow()) % shape.outputs();
    }
    return index < shape.futureOutputRow()
        ? lastInputs + (index - shape.futureInputRow()) % shape.inputs()
        : lastOutputs + (index - shape.futureOutputRow()) % shape.outputs();
  }
}
