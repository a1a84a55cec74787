package org.deepc.offline.gridtest;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.deepc.offline.trace.TraceRow;

/** One value for each period, measured at its end. A span holds the periods that start in it. */
public final class Signal {
  private final double period;
  private final double[] values;

  private Signal(double period, double[] values) {
    this.period = period;
    this.values = values;
  }

  /** Takes a value from each row; the period is in seconds. */
  public static Signal of(List<TraceRow> rows, double period, ToDoubleFunction<TraceRow> value) {
    return new Signal(period, rows.stream().mapToDouble(value).toArray());
  }

  /** Returns the mean over the last so many seconds, at each period. */
  public Signal smoothed(double seconds) {
    int length = Math.max(1, index(seconds));
    double[] means = new double[values.length];
    Arrays.setAll(means, last -> mean(Math.max(0, last + 1 - length), last + 1));
    return new Signal(period, means);
  }

  /** Returns a function of this signal and another, period by period. */
  public Signal with(Signal other, DoubleBinaryOperator function) {
    double[] results = new double[values.length];
    Arrays.setAll(results, row -> function.applyAsDouble(values[row], other.values[row]));
    return new Signal(period, results);
  }

  /** Returns the values of a span. */
  public double[] values(double from, double to) {
    return Arrays.copyOfRange(values, index(from), index(to));
  }

  /** Returns when those were measured, in seconds after an origin. */
  public double[] times(double from, double to, double origin) {
    return rows(from, to).mapToDouble(row -> (row + 1) * period - origin).toArray();
  }

  /** Returns the mean of a span. */
  public double mean(double from, double to) {
    return mean(index(from), index(to));
  }

  /** Returns the largest size in a span. */
  public double peak(double from, double to) {
    return span(from, to).map(Math::abs).max().orElse(Double.NaN);
  }

  /** Returns the root mean square of a span. */
  public double rms(double from, double to) {
    return Math.sqrt(span(from, to).map(value -> value * value).average().orElse(Double.NaN));
  }

  /** Returns the root mean square of a span about its mean. */
  public double swing(double from, double to) {
    double mean = mean(from, to);
    return with(this, (value, same) -> value - mean).rms(from, to);
  }

  /** Returns the seconds from a span's start until a condition first holds; infinite for never. */
  public double timeTo(double from, double to, DoublePredicate condition) {
    return rows(from, to)
        .filter(row -> condition.test(values[row]))
        .mapToDouble(row -> (row + 1 - index(from)) * period)
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns the same until the condition holds for the rest of the span. */
  public double timeToStay(double from, double to, DoublePredicate condition) {
    int first = index(from);
    int settled = index(to);
    while (settled > first && condition.test(values[settled - 1])) {
      settled--;
    }
    return settled == index(to) ? Double.POSITIVE_INFINITY : (settled + 1 - first) * period;
  }

  private double mean(int first, int end) {
    double sum = 0;
    for (int row = first; row < end; row++) {
      sum += values[row];
    }
    return sum / (end - first);
  }

  private DoubleStream span(double from, double to) {
    return rows(from, to).mapToDouble(row -> values[row]);
  }

  private IntStream rows(double from, double to) {
    return IntStream.range(index(from), index(to));
  }

  private int index(double time) {
    return (int) Math.max(0, Math.min(values.length, Math.round(time / period)));
  }
}
