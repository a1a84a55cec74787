package org.deepc.engine.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.deepc.api.data.Segment;
import org.deepc.common.Text;
import org.deepc.engine.algebra.StreamingQr;
import org.ejml.data.DMatrixRMaj;

/**
 * Signals that tell nothing of their own.
 *
 * @param constant the names of those that never change
 * @param collinear for each that is nearly a weighted sum of others of its kind: all their names,
 *     its own last
 * @param outliers a warning for each signal with a value far from all its others
 */
public record SignalFlaws(
    List<String> constant, List<List<String>> collinear, List<String> outliers) {
  /** The part of a signal's standard deviation that must be its own. */
  private static final double LEAST_OWN_PART = 0.02;

  private static final double LEAST_CONTRIBUTION = 0.05;

  /** How many times the range of nearly all values an outlier lies beyond it. */
  private static final double OUTLIER_RANGES = 10;

  public static SignalFlaws of(ScaledRows rows, List<String> names, int inputs) {
    List<String> constant =
        IntStream.range(0, names.size()).filter(rows::isConstant).mapToObj(names::get).toList();
    List<List<String>> collinear = new ArrayList<>(collinear(rows, names, 0, inputs));
    collinear.addAll(collinear(rows, names, inputs, names.size()));
    List<String> outliers =
        IntStream.range(0, names.size())
            .boxed()
            .flatMap(signal -> outlier(rows, signal, names.get(signal)).stream())
            .toList();
    return new SignalFlaws(constant, collinear, outliers);
  }

  private static Optional<String> outlier(ScaledRows rows, int signal, String name) {
    double[] values = ScaledRows.column(rows.segments(), signal);
    if (isSpreadOut(values)) {
      return Optional.empty();
    }
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double low = sorted[sorted.length / 50];
    double high = sorted[sorted.length - 1 - sorted.length / 50];
    double margin = OUTLIER_RANGES * (high - low);
    return IntStream.range(0, values.length)
        .filter(row -> margin > 0 && (values[row] < low - margin || values[row] > high + margin))
        .mapToObj(
            row ->
                "%s is %s in row %d, far from its other values; if that is no measurement, empty the cell"
                    .formatted(name, Text.number(rows.unscale(signal, values[row]), 6), row + 1))
        .findFirst();
  }

  // Saves the sort: the margin exceeds the whole range if enough values lie to each side of its
  // middle.
  private static boolean isSpreadOut(double[] values) {
    double least = values[0];
    double most = values[0];
    for (double value : values) {
      least = value < least ? value : least;
      most = value > most ? value : most;
    }
    double middle = (least + most) / 2;
    double reach = (most - least) / OUTLIER_RANGES / 2;
    int below = 0;
    int above = 0;
    for (double value : values) {
      below += value < middle - reach ? 1 : 0;
      above += value > middle + reach ? 1 : 0;
    }
    return Math.min(below, above) > values.length / 50;
  }

  private static List<List<String>> collinear(
      ScaledRows rows, List<String> names, int from, int to) {
    int[] signals = IntStream.range(from, to).filter(signal -> !rows.isConstant(signal)).toArray();
    DMatrixRMaj triangle = factor(rows, signals);
    List<List<String>> groups = new ArrayList<>();
    boolean[] dependent = new boolean[1 + signals.length];
    for (int column = 1; column <= signals.length; column++) {
      double squares = 0;
      for (int row = 1; row <= column; row++) {
        squares += triangle.get(row, column) * triangle.get(row, column);
      }
      dependent[column] =
          Math.abs(triangle.get(column, column)) < LEAST_OWN_PART * Math.sqrt(squares);
      if (dependent[column]) {
        double[] weights = weights(triangle, column, dependent);
        groups.add(
            IntStream.rangeClosed(1, column)
                .filter(i -> Math.abs(weights[i]) > LEAST_CONTRIBUTION)
                .mapToObj(i -> names.get(signals[i - 1]))
                .toList());
      }
    }
    return groups;
  }

  // The sum of a column and the independent ones before it that comes nearest to zero.
  private static double[] weights(DMatrixRMaj triangle, int column, boolean[] dependent) {
    double[] weights = new double[column + 1];
    weights[column] = 1;
    for (int i = column - 1; i > 0; i--) {
      for (int j = i + 1; j <= column && !dependent[i]; j++) {
        weights[i] -= triangle.get(i, j) * weights[j] / triangle.get(i, i);
      }
    }
    return weights;
  }

  // A first column of ones takes out the means.
  private static DMatrixRMaj factor(ScaledRows rows, int[] signals) {
    StreamingQr qr = new StreamingQr(1 + signals.length);
    double[] values = new double[1 + signals.length];
    values[0] = 1;
    for (Segment segment : rows.segments()) {
      for (int row = 0; row < segment.rows(); row++) {
        for (int i = 0; i < signals.length; i++) {
          values[1 + i] = segment.get(row, signals[i]);
        }
        qr.add(values, 0);
      }
    }
    return qr.factor();
  }
}
