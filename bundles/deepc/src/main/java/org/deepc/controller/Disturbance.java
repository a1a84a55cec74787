package org.deepc.controller;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.deepc.api.data.Segment;
import org.deepc.controller.circuit.CircuitFit.Unexplained;
import org.deepc.controller.circuit.FittedPlant;

/**
 * A stretch of a recording in which something other than the inputs moved an output. A model would
 * learn it as part of the plant.
 *
 * @param output the name of the output
 * @param row the stretch's last row, counted from 1 over all recordings
 * @param size how far it moved beyond what the inputs explain, in robust standard deviations
 */
record Disturbance(String output, int row, double size) {
  private static final int STRETCH = 10;

  /** Chance gives no larger size. */
  static final double LARGEST_SIZE = 6;

  /**
   * The scale is set by this quantile of the residuals. A grid event spoils fewer rows than lie
   * above it, while a bridge at its voltage limit leaves large residuals throughout.
   */
  private static final double QUANTILE = 0.8;

  /** That quantile of the size of Gaussian noise, in standard deviations. */
  private static final double QUANTILE_OF_NOISE = 1.2816;

  /** In data without noise the residuals are tiny and uneven; a share of the output's spread. */
  private static final double LEAST_DEVIATION = 0.03;

  /**
   * A bridge at its limit cuts peaks off Vd. A circuit misses a few of those and a linear model
   * all, so their sizes count only this much.
   */
  private static final double WEIGHT_OF_CIRCUIT = 0.7;

  private static final double WEIGHT_BESIDE_CIRCUIT = 0.5;

  /** No circuit is exact, so its deviation counts as at least this, per unit. */
  private static final double LEAST_ERROR = 0.003;

  /**
   * Returns the largest disturbance of an output beyond that output's bound, if there is one. A
   * linear model soon predicts a dip of Vd from its own past, so a circuit judges what it can of
   * that.
   */
  static Optional<Disturbance> find(
      RecordedRows rows, int lags, List<Unexplained> ofCircuits, IntToDoubleFunction bounds) {
    OneStepModel model = new OneStepModel(rows, lags);
    List<Disturbance> found = new ArrayList<>();
    for (int output = 0; output < model.outputs(); output++) {
      List<Unexplained> judges = output == FittedPlant.VD ? ofCircuits : List.of();
      double[] sizes =
          sizes(
              meanResiduals(model, rows, output),
              LEAST_DEVIATION * model.spread(output),
              judges.isEmpty() ? 1 : WEIGHT_BESIDE_CIRCUIT);
      for (Unexplained left : judges) {
        double[] edges = sizes(edges(left.errors(), output), LEAST_ERROR, WEIGHT_OF_CIRCUIT);
        int end = left.firstRow() + left.errors().rows();
        System.arraycopy(edges, 0, sizes, end - edges.length, edges.length);
      }
      double bound = bounds.applyAsDouble(output);
      for (int row = 0; row < sizes.length; row++) {
        if (sizes[row] > bound) {
          found.add(new Disturbance(rows.outputName(output), row + 1, sizes[row]));
        }
      }
    }
    return found.stream().max(Comparator.comparingDouble(Disturbance::size));
  }

  /** Returns the mean residual of the stretch that ends at each row, or NaN. */
  private static double[] meanResiduals(OneStepModel model, RecordedRows rows, int output) {
    double[] means = new double[rows.count()];
    Arrays.fill(means, Double.NaN);
    int end = 0;
    for (Segment segment : rows.centred()) {
      double[] residuals = model.residuals(output, segment);
      end += segment.rows();
      for (int to = STRETCH; to <= residuals.length; to++) {
        means[end - 1 - residuals.length + to] =
            Arrays.stream(residuals, to - STRETCH, to).sum() / STRETCH;
      }
    }
    return means;
  }

  /** Returns how far the mean error of each stretch is from that of the one before. */
  private static double[] edges(Segment errors, int output) {
    double[] edges = new double[Math.max(0, errors.rows() + 1 - 2 * STRETCH)];
    for (int first = 0; first < edges.length; first++) {
      for (int row = first; row < first + STRETCH; row++) {
        edges[first] += (errors.get(row + STRETCH, output) - errors.get(row, output)) / STRETCH;
      }
    }
    return edges;
  }

  /** Returns the values' weighted sizes in their own robust standard deviation, or in the least. */
  private static double[] sizes(double[] values, double least, double weight) {
    double[] sorted =
        Arrays.stream(values).filter(Double::isFinite).map(Math::abs).sorted().toArray();
    double usual = sorted.length == 0 ? 0 : sorted[(int) (QUANTILE * sorted.length)];
    double deviation = Math.max(least, usual / QUANTILE_OF_NOISE);
    return Arrays.stream(values).map(value -> weight * Math.abs(value) / deviation).toArray();
  }
}
