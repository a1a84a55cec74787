package org.deepc.engine.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.deepc.api.data.Segment;
import org.deepc.engine.data.Shape;

/**
 * A recording in which each signal has the mean 0 and the standard deviation 1 over the first half,
 * so that no result depends on units or offsets. Rows count through all segments.
 */
public final class ScaledRows {
  /** A signal that varies by less than this part of its size is constant but for rounding. */
  private static final double ROUNDING = 1e-12;

  private final List<Segment> segments;
  private final int rows;
  private final double[] means;
  private final double[] deviations;

  public ScaledRows(List<Segment> original) {
    rows = original.stream().mapToInt(Segment::rows).sum();
    int signals = original.get(0).columns();
    means = new double[signals];
    deviations = new double[signals];
    for (int signal = 0; signal < signals; signal++) {
      double[] values = column(original, signal);
      measure(signal, values, Math.max(1, half()));
      if (isConstant(signal)) {
        measure(signal, values, rows);
      }
    }
    segments = original.stream().map(this::scale).toList();
  }

  /** Returns one signal's values in all segments. */
  public static double[] column(List<Segment> segments, int signal) {
    double[] values = new double[segments.stream().mapToInt(Segment::rows).sum()];
    int next = 0;
    for (Segment segment : segments) {
      for (int row = 0; row < segment.rows(); row++) {
        values[next++] = segment.get(row, signal);
      }
    }
    return values;
  }

  public List<Segment> segments() {
    return segments;
  }

  public int rows() {
    return rows;
  }

  /** Returns the first row of the second half. */
  public int half() {
    return rows / 2;
  }

  public boolean isConstant(int signal) {
    return deviations[signal] == 0;
  }

  /** Returns a signal's standard deviation in its own unit. */
  public double deviation(int signal) {
    return deviations[signal];
  }

  /** Returns a scaled value in its signal's own unit. */
  public double unscale(int signal, double value) {
    return means[signal] + deviations[signal] * value;
  }

  /** Returns how many windows lie within a range of rows. */
  public int windows(Shape shape, int fromRow, int toRow) {
    int count = 0;
    int start = 0;
    for (Segment segment : segments) {
      int length = Math.min(toRow, start + segment.rows()) - Math.max(fromRow, start);
      count += Math.max(0, length - shape.depth() + 1);
      start += segment.rows();
    }
    return count;
  }

  /** Returns the rows that hold a range of the windows from a row on, which count from 0. */
  List<Segment> holding(Shape shape, int fromRow, int firstWindow, int endWindow) {
    List<Segment> pieces = new ArrayList<>();
    int start = 0;
    int before = 0;
    for (Segment segment : segments) {
      int skipped = Math.max(0, fromRow - start);
      int count = Math.max(0, segment.rows() - skipped - shape.depth() + 1);
      int from = Math.max(0, firstWindow - before);
      int to = Math.min(count, endWindow - before);
      if (from < to) {
        pieces.add(segment.slice(skipped + from, skipped + to + shape.depth() - 1));
      }
      start += segment.rows();
      before += count;
    }
    return pieces;
  }

  /** Passes on each window within a range of rows, with its first row. The array is reused. */
  public void forEachWindow(Shape shape, int fromRow, int toRow, ObjIntConsumer<double[]> action) {
    double[] window = new double[shape.rows()];
    int start = 0;
    for (Segment segment : segments) {
      int end = Math.min(toRow, start + segment.rows());
      for (int row = Math.max(fromRow, start); row + shape.depth() <= end; row++) {
        shape.copyWindow(segment, row - start, window);
        action.accept(window, row);
      }
      start += segment.rows();
    }
  }

  private void measure(int signal, double[] values, int count) {
    double mean = Arrays.stream(values, 0, count).average().orElse(0);
    double squares = Arrays.stream(values, 0, count).map(v -> (v - mean) * (v - mean)).sum();
    double deviation = Math.sqrt(squares / count);
    means[signal] = mean;
    deviations[signal] = deviation > ROUNDING * Math.abs(mean) ? deviation : 0;
  }

  private Segment scale(Segment segment) {
    int width = segment.columns();
    double[] values = new double[segment.rows() * width];
    for (int i = 0; i < values.length; i++) {
      int signal = i % width;
      double offset = segment.get(i / width, signal) - means[signal];
      values[i] = isConstant(signal) ? 0 : offset / deviations[signal];
      if (Math.abs(values[i]) > 1 / ROUNDING) {
        throw new IllegalArgumentException(
            "the value "
                + segment.get(i / width, signal)
                + " dwarfs the rest of its signal; if it marks a missing one, give it with --missing");
      }
    }
    return new Segment(width, values, 0, segment.rows());
  }
}
