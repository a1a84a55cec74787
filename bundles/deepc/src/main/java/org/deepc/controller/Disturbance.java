package org.deepc.controller;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.deepc.api.data.Segment;

/**
 * A stretch of a recording in which something other than the inputs moved an output. A model would
 * learn it as part of the plant.
 *
 * @param output the name of the output
 * @param row the stretch's last row, counted from 1 over all recordings
 * @param size the model's mean residual over the stretch, in robust standard deviations of such
 *     means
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
   * A bridge at its limit cuts the peaks off Vd, while a dip leaves Vd low. So a loss counts only
   * this much while Vd is above its mean, over the stretch or at its worst row.
   */
  private static final double WEIGHT_OF_BITE = 0.5;

  /** Returns the largest disturbance of an output beyond that output's bound, if there is one. */
  static Optional<Disturbance> find(RecordedRows rows, int lags, IntToDoubleFunction bounds) {
    OneStepModel model = new OneStepModel(rows, lags);
    return IntStream.range(0, model.outputs())
        .boxed()
        .flatMap(
            output ->
                largest(model, rows, output)
                    .filter(each -> each.size > bounds.applyAsDouble(output))
                    .stream())
        .reduce((a, b) -> a.size >= b.size ? a : b);
  }

  private static Optional<Disturbance> largest(OneStepModel model, RecordedRows rows, int output) {
    List<Segment> segments = rows.centred();
    double[] means = new double[segments.stream().mapToInt(Segment::rows).sum()];
    Arrays.fill(means, Double.NaN);
    boolean[] bitten = new boolean[means.length];
    boolean isVd = rows.outputName(output).equals("Vd");
    int end = 0;
    for (Segment segment : segments) {
      double[] residuals = model.residuals(output, segment);
      end += segment.rows();
      for (int to = STRETCH; to <= residuals.length; to++) {
        double sum = Arrays.stream(residuals, to - STRETCH, to).sum();
        int after = residuals.length - to;
        means[end - 1 - after] = Math.abs(sum) / STRETCH;
        bitten[end - 1 - after] = isVd && sum < 0 && isHigh(model, output, segment, residuals, to);
      }
    }
    double[] sorted = Arrays.stream(means).filter(Double::isFinite).sorted().toArray();
    if (sorted.length == 0) {
      return Optional.empty();
    }
    Arrays.setAll(means, i -> bitten[i] ? WEIGHT_OF_BITE * means[i] : means[i]);
    double worst = Arrays.stream(means).filter(Double::isFinite).max().orElseThrow();
    double deviation =
        Math.max(
            sorted[(int) (QUANTILE * sorted.length)] / QUANTILE_OF_NOISE,
            LEAST_DEVIATION * model.spread(output));
    int row = IntStream.range(0, means.length).filter(i -> means[i] >= worst).min().orElseThrow();
    return Optional.of(new Disturbance(rows.outputName(output), row + 1, worst / deviation));
  }

  /** Returns whether an output was high during the stretch that ends before this residual. */
  private static boolean isHigh(
      OneStepModel model, int output, Segment segment, double[] residuals, int to) {
    int first = segment.rows() - residuals.length;
    IntToDoubleFunction level = i -> segment.get(first + i, model.inputs() + output);
    int worst =
        IntStream.range(to - STRETCH, to)
            .reduce((a, b) -> residuals[a] <= residuals[b] ? a : b)
            .orElseThrow();
    return IntStream.range(to - STRETCH, to).mapToDouble(level).sum() > 0
        || level.applyAsDouble(worst) > 0;
  }
}
