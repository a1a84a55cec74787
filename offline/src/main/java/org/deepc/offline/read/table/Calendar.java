package org.deepc.offline.read.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalLong;
import org.deepc.offline.read.cells.Stamp;
import org.deepc.offline.read.common.Doubles;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.ReadOptions.DateOrder;
import org.deepc.offline.read.common.Remarks;
import org.jspecify.annotations.Nullable;

/**
 * Collects a column's stamps, and turns them into seconds once all of them tell the dates' order.
 */
final class Calendar {
  private final Doubles dates = new Doubles();
  private final Doubles seconds = new Doubles();
  private Stamp.Order order = Stamp.Order.CERTAIN;
  private int wrap;

  /** Adds a row's stamp, and any seconds that another column adds to it. */
  void add(Stamp stamp, double extraSeconds) {
    boolean open = stamp.order() != Stamp.Order.CERTAIN;
    order = open ? stamp.order() : order;
    wrap = stamp.wrap();
    // The sign keeps which dates may be read the other way round.
    dates.add(open ? -stamp.date() : stamp.date());
    seconds.add((stamp.hasClock() ? stamp.seconds() : 0) + extraSeconds);
  }

  /** Returns each row's time in seconds from the start of a day, and that day if it is known. */
  Times resolve(@Nullable DateOrder given, Remarks remarks) {
    if (dates.size() == 0 || wrap > 0) {
      return new Times(unwrapped(), OptionalLong.empty());
    }
    if (given != null || order == Stamp.Order.CERTAIN) {
      return read(given == DateOrder.MDY).orElseThrow(Calendar::impossible);
    }
    Optional<Times> dayFirst = read(false);
    Optional<Times> monthFirst = read(true);
    if (dayFirst.isEmpty() || monthFirst.isEmpty()) {
      return dayFirst.or(() -> monthFirst).orElseThrow(Calendar::impossible);
    }
    return choose(dayFirst.get(), monthFirst.get(), remarks);
  }

  // Read the wrong way round, midnight is a jump of a month.
  private Times choose(Times dayFirst, Times monthFirst, Remarks remarks) {
    int lead = monthFirst.unevenSteps() - dayFirst.unevenSteps();
    if (lead != 0) {
      return lead > 0 ? dayFirst : monthFirst;
    }
    if (order == Stamp.Order.LIKELY_DAY_FIRST) {
      return dayFirst;
    }
    if (!dayFirst.sameSteps(monthFirst)) {
      throw new ReadException(
          "its dates can be read day first or month first; give --date-order dmy or --date-order mdy");
    }
    boolean american = order == Stamp.Order.LIKELY_MONTH_FIRST;
    remarks.note("dates taken as " + (american ? "month" : "day") + " first (--date-order)");
    return american ? monthFirst : dayFirst;
  }

  private Optional<Times> read(boolean monthFirst) {
    double[] times = seconds.toArray();
    try {
      long firstDay = epochDay((int) dates.get(0), monthFirst);
      for (int row = 0; row < times.length; row++) {
        times[row] +=
            (double) (Stamp.DAY * (epochDay((int) dates.get(row), monthFirst) - firstDay));
      }
      return Optional.of(new Times(times, OptionalLong.of(firstDay)));
    } catch (DateTimeException noSuchDay) {
      return Optional.empty();
    }
  }

  private double[] unwrapped() {
    double[] times = seconds.toArray();
    double turns = 0;
    for (int row = 1; row < times.length; row++) {
      double step = seconds.get(row) - seconds.get(row - 1);
      turns -= Math.abs(step) < wrap ? Math.rint(step / wrap) : 0;
      times[row] += turns * wrap;
    }
    return times;
  }

  private static long epochDay(int signedDate, boolean monthFirst) {
    int date = Math.abs(signedDate);
    int month = date / 100 % 100;
    int day = date % 100;
    boolean swap = monthFirst && signedDate < 0;
    return LocalDate.of(date / 10_000, swap ? day : month, swap ? month : day).toEpochDay();
  }

  private static ReadException impossible() {
    return new ReadException(
        "it has a date that does not exist, or mixes day first with month first; correct the"
            + " dates or --date-order, or give --time none");
  }
}
