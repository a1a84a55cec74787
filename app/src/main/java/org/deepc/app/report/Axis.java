package org.deepc.app.report;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** Maps values to a share of an axis's length, and chooses round ticks. */
record Axis(double low, double high, boolean logarithmic) {
  private static final int TICKS = 6;
  private static final double LARGEST = 1e200;

  /** Spans the values that can be shown, with this share of their range free at each end. */
  static Axis around(DoubleStream values, boolean logarithmic, double margin) {
    DoubleSummaryStatistics range =
        values
            .map(value -> position(value, logarithmic))
            .filter(Double::isFinite)
            .summaryStatistics();
    if (range.getCount() == 0) {
      return new Axis(0, 1, logarithmic);
    }
    if (logarithmic) {
      double low = Math.floor(range.getMin());
      return new Axis(low, Math.max(low + 1, Math.ceil(range.getMax())), true);
    }
    double span = range.getMax() - range.getMin();
    double size = Math.abs(range.getMax());
    double free = span > 1e-9 * size ? margin * span : size == 0 ? 1 : 0.1 * size;
    return new Axis(range.getMin() - free, range.getMax() + free, false);
  }

  /** Returns 0 at the axis's start and 1 at its end; not finite if the value cannot be shown. */
  double share(double value) {
    return (position(value, logarithmic) - low) / (high - low);
  }

  double[] ticks() {
    double step = logarithmic ? Math.ceil((high - low) / TICKS) : roundStep((high - low) / TICKS);
    return LongStream.rangeClosed(
            (long) Math.ceil(low / step - 1e-9), (long) Math.floor(high / step + 1e-9))
        .limit(2 * TICKS)
        .mapToDouble(i -> logarithmic ? Math.pow(10, i * step) : i * step)
        .toArray();
  }

  /** Sizes at the ends of a double's range would overflow the arithmetic, and are left out. */
  private static double position(double value, boolean logarithmic) {
    double usable =
        Math.abs(value) > LARGEST ? Double.NaN : Math.abs(value) < 1 / LARGEST ? 0 : value;
    return logarithmic ? Math.log10(usable) : usable;
  }

  private static double roundStep(double rough) {
    double decade = Math.pow(10, Math.floor(Math.log10(rough)));
    double digit = rough / decade;
    return decade * (digit < 1.5 ? 1 : digit < 3.5 ? 2 : digit < 7.5 ? 5 : 10);
  }
}
