package org.deepc.app.demo;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.deepc.api.config.Durations;
import org.deepc.api.plant.Converter;
import org.deepc.offline.trace.TraceRow;

/**
 * How P followed a step of P0 up from zero.
 *
 * @param firstRow the first period with the new P0
 * @param riseTime seconds from the step to the end of the first period at 90 %; NaN if never
 * @param overshoot the peak over P0, in percent of P0
 * @param steadyError how far the mean of the response's second half is from P0, per unit
 */
record StepResponse(int firstRow, double riseTime, double overshoot, double steadyError) {
  /** Measures the first step, until the next. Rows without a measurement are passed over. */
  static StepResponse of(List<TraceRow> rows, Duration period) {
    int first =
        IntStream.range(0, rows.size()).filter(i -> rows.get(i).p0() != 0).findFirst().orElse(0);
    double target = rows.get(first).p0();
    double[] p =
        rows.stream()
            .skip(first)
            .takeWhile(row -> row.p0() == target)
            .mapToDouble(row -> row.outputs()[Converter.P])
            .toArray();
    double periods =
        IntStream.range(0, p.length)
            .filter(i -> p[i] >= 0.9 * target)
            .mapToDouble(i -> i + 1)
            .findFirst()
            .orElse(Double.NaN);
    double peak = Arrays.stream(p).filter(Double::isFinite).max().orElse(0);
    double settled =
        Arrays.stream(p, p.length / 2, p.length)
            .filter(Double::isFinite)
            .average()
            .orElse(Double.NaN);
    return new StepResponse(
        first,
        periods * Durations.seconds(period),
        100 * Math.max(0, peak - target) / target,
        Math.abs(settled - target));
  }
}
