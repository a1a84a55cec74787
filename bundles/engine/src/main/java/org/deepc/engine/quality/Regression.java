package org.deepc.engine.quality;

import java.util.Arrays;
import java.util.List;
import org.deepc.engine.data.Predictor;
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
    DMatrixRMaj rows = training.rows();
    if (relative) {
      makeRelative(shape, rows);
    }
    Predictor causal = new Predictor(shape, rows, regressor -> ridge * training.count());
    return List.of(errorMap(causal), errorMap(causal.nonCausal()));
  }

  private DMatrixRMaj errorMap(Predictor predictor) {
    DMatrixRMaj fitted = predictor.errorMap();
    if (!relative) {
      return fitted;
    }
    DMatrixRMaj map = fitted.copy();
    for (int i = 0; i < map.numRows; i++) {
      for (int target = 0; target < map.numCols; target++) {
        map.add(lastPast(predictor.shape(), i), target, -fitted.get(i, target));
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
