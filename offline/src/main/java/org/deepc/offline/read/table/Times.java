package org.deepc.offline.read.table;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.deepc.offline.read.cells.Stamp;

/** A column's times, in seconds from the start of a day that may be unknown. */
final class Times {
  private final double[] seconds;
  private final OptionalLong day;

  Times(double[] seconds, OptionalLong day) {
    this.seconds = seconds;
    this.day = day;
  }

  /** Returns the day, counted from 1 January 1970. */
  OptionalLong day() {
    return day;
  }

  /** Returns the times as counted from another column's day. */
  double[] from(OptionalLong otherDay) {
    double shift = (double) (day.orElse(0) - otherDay.orElse(day.orElse(0))) * Stamp.DAY;
    return shift == 0 || day.isEmpty()
        ? seconds
        : Arrays.stream(seconds).map(t -> t + shift).toArray();
  }

  /** Returns how many steps are far from the usual one. */
  int unevenSteps() {
    double usual = usualStep();
    return (int)
        IntStream.range(1, seconds.length).filter(row -> Math.abs(step(row)) > 2 * usual).count();
  }

  /** Returns whether the two differ in nothing but the length of their gaps. */
  boolean sameSteps(Times other) {
    return Math.abs(usualStep() - other.usualStep()) <= 1e-3 * usualStep()
        && IntStream.range(1, seconds.length)
            .allMatch(row -> Math.signum(step(row)) == Math.signum(other.step(row)));
  }

  private double usualStep() {
    double[] steps =
        IntStream.range(1, seconds.length)
            .mapToDouble(row -> Math.abs(step(row)))
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    return steps.length == 0 ? 0 : steps[(steps.length - 1) / 2];
  }

  private double step(int row) {
    return seconds[row] - seconds[row - 1];
  }
}
