package org.deepc.engine.quality;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deepc.engine.algebra.Kernels;
import org.deepc.engine.data.DataMatrix;
import org.deepc.engine.data.Predictor;
import org.deepc.engine.data.Shape;
import org.deepc.engine.data.Structure;

/** What the one-step predictor misses in each row of a recording, in deviations of the output. */
final class OneStepErrors {
  /** An input may show in the outputs this many rows later. */
  private static final int LATEST = 2;

  /** Errors stand out at this many times the usual ones, with what chance may add. */
  private static final double LARGER = 1.5;

  /** Or if their mean is this many standard errors from zero. */
  private static final double BIASED = 5;

  private static final double NEGLIGIBLE = 0.01;

  /** By output and row; NaN in the first rows of a segment. */
  private final double[][] errors;

  private OneStepErrors(ScaledRows rows, Predictor predictor) {
    Shape shape = predictor.shape();
    errors = new double[shape.outputs()][rows.rows()];
    Stream.of(errors).forEach(each -> Arrays.fill(each, Double.NaN));
    double[] predicted = new double[shape.outputs()];
    rows.forEachWindow(
        shape,
        0,
        rows.rows(),
        (window, first) -> {
          predictor.predict(window, 0, predicted);
          for (int i = 0; i < predicted.length; i++) {
            errors[i][first + shape.past()] = window[shape.futureOutputRow() + i] - predicted[i];
          }
        });
  }

  /** Fits the predictor to the excerpt; empty if that is too short. */
  static Optional<OneStepErrors> of(ScaledRows rows, Excerpt excerpt, Shape shape) {
    Shape oneStep = new Shape(shape.inputs(), shape.outputs(), shape.past(), 1);
    DataMatrix data = DataMatrix.of(oneStep, Structure.HANKEL, excerpt.segments);
    return data.columns() < 2L * oneStep.rows()
        ? Optional.empty()
        : Optional.of(new OneStepErrors(rows, new Predictor(data)));
  }

  /**
   * Returns whether an output's errors in some rows, or just after, differ from those elsewhere.
   */
  boolean standOutIn(BitSet rows) {
    return Stream.of(errors)
        .anyMatch(
            each -> IntStream.rangeClosed(0, LATEST).anyMatch(lag -> standOut(each, rows, lag)));
  }

  private static boolean standOut(double[] errors, BitSet rows, int lag) {
    double[] inside = select(errors, lag, rows::get);
    double[] outside = select(errors, lag, row -> !rows.get(row));
    double size = rms(inside);
    double chance = 1 / Math.sqrt(inside.length);
    double bias = mean(inside) - mean(outside);
    return size > (LARGER + 2 * chance) * rms(outside) + NEGLIGIBLE
        || Math.abs(bias) > BIASED * chance * Math.max(size, rms(outside)) + NEGLIGIBLE;
  }

  private static double[] select(double[] errors, int lag, IntPredicate wanted) {
    return IntStream.range(0, errors.length - lag)
        .filter(wanted)
        .mapToDouble(row -> errors[row + lag])
        .filter(Double::isFinite)
        .toArray();
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).sum() / values.length;
  }

  private static double rms(double[] values) {
    return Math.sqrt(Kernels.dot(values, values, values.length) / values.length);
  }
}
