package org.deepc.controller;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.deepc.api.control.EstimatorLaw.Gains;
import org.deepc.api.control.Numbers;

/** The gains that a new law gives its {@link OffsetEstimator}. */
final class EstimatorGains {
  /** The value of {@code offsetGain} at which the gains are as written here. */
  static final double NOMINAL = 0.45;

  private EstimatorGains() {}

  /**
   * Returns the gains for a converter. A change of the grid reaches the outputs through the filter
   * and the line, so a residual in one says what the others will do next. The benchmark
   * EstimatorSearch searches the values over random filter designs, grids and events.
   */
  static Gains forConverter(double offsetGain) {
    // Columns: the residuals of Vq, P and Q.
    double[][] step = {{0.23, -0.03, 0}, {0, 0.1, 0}, {-0.15, 0, 0.17}};
    double[][] pulse = {{0.04, -0.03, -0.09}, {0, 0.2, 0.04}, {0.05, 0.04, 0.03}};
    double[][] input = {{0, 0, 0}, {0.2, 0.32, 0.03}, {0.07, -0.08, -0.3}};
    double[] drift = {0.83, 0.41, 0};
    double[] jump = {0.62, 0, 0};
    double[] lowest = {0.12, 0.015, 0.015};
    double factor = offsetGain / NOMINAL;
    return new Gains(
        times(factor, step),
        times(factor, pulse),
        times(factor, input),
        times(factor, drift),
        times(Math.min(1, factor), jump),
        Numbers.of(lowest));
  }

  /** Returns gains that assume nothing of the plant: each residual explains its own output. */
  static Gains diagonal(int inputs, int outputs, double offsetGain) {
    double[] step =
        IntStream.range(0, outputs * outputs)
            .mapToDouble(i -> i % (outputs + 1) == 0 ? offsetGain : 0)
            .toArray();
    return new Gains(
        Numbers.of(step),
        filled(outputs * outputs, 0),
        filled(inputs * outputs, 0),
        filled(outputs, offsetGain),
        filled(outputs, 0),
        filled(outputs, 0.015));
  }

  private static Numbers times(double factor, double[]... rows) {
    return Numbers.of(
        Arrays.stream(rows).flatMapToDouble(Arrays::stream).map(share -> factor * share).toArray());
  }

  private static Numbers filled(int length, double value) {
    double[] values = new double[length];
    Arrays.fill(values, value);
    return Numbers.of(values);
  }
}
