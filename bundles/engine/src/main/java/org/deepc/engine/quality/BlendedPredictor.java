package org.deepc.engine.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deepc.engine.algebra.Matrices;
import org.deepc.engine.data.Shape;
import org.ejml.data.DMatrixRMaj;

/**
 * The one rule for every plant: a blend of least-squares predictors, weighted for each output and
 * step by how well each predicts parts of the training data that it was not fitted to.
 *
 * <p>A target is one output at one step: {@code step * outputs + output}, from 0.
 */
final class BlendedPredictor {
  /** The parts that the training data is split into. */
  static final int FOLDS = 3;

  /** A predictor with 9 % more squared error than the best has half its weight. */
  private static final double SHARPNESS = 8;

  /** Keeps exact data, which has no error to compare, from dividing by zero. */
  private static final double ROUNDING = 1e-20;

  private static final List<Regression> REGRESSIONS =
      Stream.of(1e-12, 1e-4, 1e-2)
          .flatMap(ridge -> Stream.of(new Regression(false, ridge), new Regression(true, ridge)))
          .toList();

  private final Shape shape;
  private final Windows training;

  /** By candidate and target. Candidates alternate between causal and using the whole plan. */
  private final double[][] meanSquares;

  BlendedPredictor(Shape shape, List<Windows> folds) {
    this.shape = shape;
    training = Windows.join(shape, folds);
    meanSquares = new double[2 * REGRESSIONS.size()][shape.outputs() * shape.horizon()];
    for (Windows heldOut : folds) {
      List<Windows> others = new ArrayList<>(folds);
      others.remove(heldOut);
      List<DMatrixRMaj> maps = candidates(Windows.join(shape, others));
      for (int candidate = 0; candidate < maps.size(); candidate++) {
        double[] errors = errorNorms(heldOut, maps.get(candidate));
        for (int target = 0; target < errors.length; target++) {
          meanSquares[candidate][target] +=
              errors[target] * errors[target] / training.count() + ROUNDING;
        }
      }
    }
  }

  /** Returns the length of each target's errors over some windows. */
  static double[] errorNorms(Windows windows, DMatrixRMaj errorMap) {
    return Matrices.rowNorms(Matrices.transpose(Matrices.times(windows.rows(), errorMap)));
  }

  /** Fits the blend, and returns the matrix that takes a window to its errors, one a column. */
  DMatrixRMaj errorMap() {
    List<DMatrixRMaj> maps = candidates(training);
    DMatrixRMaj blend = maps.get(0).createLike();
    for (int target = 0; target < blend.numCols; target++) {
      double[] weights = weights(target);
      for (int candidate = 0; candidate < maps.size(); candidate++) {
        for (int i = 0; i < blend.numRows; i++) {
          blend.add(i, target, weights[candidate] * maps.get(candidate).get(i, target));
        }
      }
    }
    return blend;
  }

  /** Returns the least cross-validated error, in standard deviations of the output. */
  double error(int target) {
    return Math.sqrt(
        Arrays.stream(meanSquares).mapToDouble(each -> each[target]).min().orElseThrow());
  }

  /** Returns the same among the predictors that use no input later than the target. */
  double causalError(int target) {
    return Math.sqrt(
        IntStream.range(0, REGRESSIONS.size())
            .mapToDouble(i -> meanSquares[2 * i][target])
            .min()
            .orElseThrow());
  }

  private double[] weights(int target) {
    double least = error(target) * error(target);
    double[] weights =
        Arrays.stream(meanSquares)
            .mapToDouble(each -> Math.pow(least / each[target], SHARPNESS))
            .toArray();
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  private List<DMatrixRMaj> candidates(Windows windows) {
    return REGRESSIONS.stream().flatMap(each -> each.errorMaps(shape, windows).stream()).toList();
  }
}
