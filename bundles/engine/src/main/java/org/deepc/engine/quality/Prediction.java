package org.deepc.engine.quality;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deepc.engine.algebra.Matrices;
import org.deepc.engine.data.Fit;
import org.deepc.engine.data.Shape;
import org.ejml.data.DMatrixRMaj;

/** A model of a recording's first half, and how it predicts the second. */
public final class Prediction {
  /** Later inputs tell of an earlier output only if a controller made them from it. */
  private static final double SIGN_OF_FEEDBACK = 0.8;

  private static final double EXACT = 1e-4;

  private final ScaledRows rows;
  private final Shape shape;
  private final BlendedPredictor predictor;
  private final DMatrixRMaj errorMap;
  private final double[] fits;
  private final Spectrum spectrum;
  private final Suggestion suggestion;

  public Prediction(ScaledRows rows, Shape shape, DoubleConsumer progress) {
    this.rows = rows;
    this.shape = shape;
    IntConsumer reachedRow = row -> progress.accept((double) row / rows.rows());
    List<Windows> folds =
        Windows.split(rows, shape, 0, rows.half(), BlendedPredictor.FOLDS, reachedRow);
    Windows heldOut = Windows.split(rows, shape, rows.half(), rows.rows(), 1, reachedRow).get(0);
    predictor = new BlendedPredictor(shape, folds);
    errorMap = predictor.errorMap();

    double[] errors = BlendedPredictor.errorNorms(heldOut, errorMap);
    double[] spreads = Matrices.rowNorms(Matrices.transpose(heldOut.centredRows()));
    fits = new double[errors.length];
    for (int target = 0; target < fits.length; target++) {
      double spread = spreads[shape.futureOutputRow() + target];
      boolean varies = spread > 1e-9 * Math.sqrt(heldOut.count());
      fits[target] = varies ? Fit.percent(errors[target], spread) : Double.NaN;
    }
    spectrum =
        Spectrum.of(
            shape, Windows.join(shape, Stream.concat(folds.stream(), Stream.of(heldOut)).toList()));
    suggestion = Suggestion.of(rows, shape, predictor);
  }

  /** Returns the fewest rows in one piece whose first half has a window for each coefficient. */
  public static int rowsNeeded(Shape shape) {
    return 2 * (shape.futureOutputRow() + shape.depth() - 1);
  }

  public static boolean isPossible(ScaledRows rows, Shape shape) {
    return rows.windows(shape, 0, rows.half()) >= shape.futureOutputRow()
        && rows.windows(shape, rows.half(), rows.rows()) > 1;
  }

  /** Returns an output's fit at a step from 1, in percent; NaN if it is constant in that half. */
  public double fit(int output, int step) {
    return fits[(step - 1) * shape.outputs() + output];
  }

  /** Returns the mean of the fits that the outputs have at a step from 1, or NaN. */
  public double meanFit(int step) {
    return IntStream.range(0, shape.outputs())
        .mapToDouble(output -> fit(output, step))
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  public Spectrum spectrum() {
    return spectrum;
  }

  public Suggestion suggestion() {
    return suggestion;
  }

  public boolean showsFeedback() {
    return IntStream.range(0, shape.outputs())
        .anyMatch(
            output ->
                predictor.error(output) + EXACT < SIGN_OF_FEEDBACK * predictor.causalError(output));
  }

  /** Returns an output as predicted some steps ahead for a range of rows; NaN without a window. */
  public double[] predicted(int output, int step, int fromRow, int toRow) {
    int target = (step - 1) * shape.outputs() + output;
    double[] values = new double[toRow - fromRow];
    Arrays.fill(values, Double.NaN);
    rows.forEachWindow(
        shape,
        fromRow,
        toRow,
        (window, row) -> {
          double value = window[shape.futureOutputRow() + target];
          for (int i = 0; i < window.length; i++) {
            value -= window[i] * errorMap.get(i, target);
          }
          values[row - fromRow + shape.past() + step - 1] =
              rows.unscale(shape.inputs() + output, value);
        });
    return values;
  }
}
