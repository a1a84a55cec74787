package org.deepc.offline.read.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.deepc.offline.read.cells.Names;
import org.deepc.offline.read.cells.Stamp;
import org.deepc.offline.read.cells.Units;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.ReadOptions;
import org.deepc.offline.read.common.Remarks;

/**
 * What a time column's plain numbers mean.
 *
 * @param seconds the seconds in one count
 * @param zero the count at the start of 1970, if the counts tell the date
 */
record TimeScale(double seconds, OptionalDouble zero) {
  private static final double TICK = ReadOptions.Unit.TICKS.seconds;
  private static final double SPREADSHEET_DAY_OF_1970 = 25_569;

  /** The counts that tell a date. Each is recognised from 1990 to 2100. */
  private static final Map<String, TimeScale> DATES = new LinkedHashMap<>();

  static {
    DATES.put("s since 1970", since(1, 0));
    DATES.put("ms since 1970", since(1e-3, 0));
    DATES.put("us since 1970", since(1e-6, 0));
    DATES.put("Windows FILETIME", since(TICK, 11_644_473_600e7));
    DATES.put(".NET ticks", since(TICK, 62_135_596_800e7));
    DATES.put("ns since 1970", since(1e-9, 0));
    DATES.put("a spreadsheet's days", since(Stamp.DAY, SPREADSHEET_DAY_OF_1970));
    DATES.put("MATLAB's days", since(Stamp.DAY, 719_529));
    DATES.put("Julian days", since(Stamp.DAY, 2_440_587.5));
  }

  /** Seconds run to less than this in any other sense than as a date. */
  private static final double LARGEST_ELAPSED = 1e9;

  /** Nobody writes times in a unit of which a step is a smaller part. */
  private static final double SMALLEST_STEP_IN_OTHER_UNITS = 0.01;

  /** Returns the scale that the user, the column, the settings or else the numbers tell. */
  static TimeScale of(TimeSource source, Heading heading, ReadOptions options, Remarks remarks) {
    Column column = source.column();
    double first = Arrays.stream(column.numbers()).findFirst().orElse(0);
    if (options.timeUnit != null) {
      return inUnit(options.timeUnit.seconds, first);
    }
    // WinCC panels call it Time_ms, but count millionths of a spreadsheet's day.
    TimeScale panel = since(Stamp.DAY / 1e6, SPREADSHEET_DAY_OF_1970 * 1e6);
    if (Names.key(column.label()).equals("timems") && panel.isDate(first)) {
      return panel;
    }
    if (Units.isTime(source.statedUnit())) {
      return inUnit(Units.ratio(source.statedUnit(), "s"), first);
    }
    return asDate(column, first, remarks)
        .or(() -> fromSettings(column, heading, first, remarks))
        .orElseGet(() -> asSeconds(source, first, remarks));
  }

  /** Returns counts, each less an origin, as times. The array is reused. */
  Times times(double[] counts, BigDecimal origin) {
    if (zero.isEmpty()) {
      Arrays.setAll(counts, row -> (counts[row] + origin.doubleValue()) * seconds);
      return new Times(counts, OptionalLong.empty());
    }
    double since1970 = origin.subtract(new BigDecimal(zero.getAsDouble())).doubleValue();
    long day = (long) Math.floor((since1970 + counts[0]) * seconds / Stamp.DAY);
    double shift = since1970 - Math.rint((double) day * Stamp.DAY / seconds);
    Arrays.setAll(counts, row -> (counts[row] + shift) * seconds);
    if (seconds > 1e-3 && seconds != 1) {
      // Fractions of a day are no finer than this.
      Arrays.setAll(counts, row -> Math.rint(counts[row] * 1e4) / 1e4);
    }
    return new Times(counts, OptionalLong.of(day));
  }

  private static TimeScale since(double seconds, double zero) {
    return new TimeScale(seconds, OptionalDouble.of(zero));
  }

  private static TimeScale inUnit(double seconds, double first) {
    return DATES.values().stream()
        .filter(scale -> scale.seconds == seconds && scale.isDate(first))
        .findFirst()
        .orElse(new TimeScale(seconds, OptionalDouble.empty()));
  }

  private boolean isDate(double count) {
    double since1970 = (count - zero.orElseThrow()) * seconds;
    return since1970 > (seconds == Stamp.DAY ? 6.3e8 : 1e9) && since1970 < 4.1e9;
  }

  private static Optional<TimeScale> asDate(Column column, double first, Remarks remarks) {
    for (Map.Entry<String, TimeScale> date : DATES.entrySet()) {
      TimeScale scale = date.getValue();
      if (scale.isDate(first) && scale.seconds < Stamp.DAY) {
        remarks.note("time taken as " + date.getKey() + " (--time-unit)");
        return Optional.of(scale);
      }
      if (scale.isDate(first) && column.usualStep() < 0.05) {
        // Seconds that late in a day are written with few decimals, and days with many.
        if (Arrays.stream(column.numbers())
            .allMatch(n -> Math.abs(n * 1e6 - Math.rint(n * 1e6)) <= 0.01)) {
          throw new ReadException(
              "its times may be seconds or %s; give --time-unit s or --time-unit d"
                  .formatted(date.getKey()));
        }
        remarks.warn("time is taken as " + date.getKey() + "; if it is not, give --time-unit");
        return Optional.of(scale);
      }
    }
    return Optional.empty();
  }

  // The unit in which a step is the period that the settings give for the signal beside it.
  private static Optional<TimeScale> fromSettings(
      Column column, Heading heading, double first, Remarks remarks) {
    double step = column.usualStep();
    String unit = heading.settings().timeUnit();
    List<Double> periods =
        heading.columns().stream()
            .skip(column.index() + 1L)
            .filter(Column::mayBeSignal)
            .limit(1)
            .flatMap(signal -> heading.settings().periodsOf(signal).stream())
            .toList();
    if (step == 1 && !periods.isEmpty()) {
      remarks.note("time counted in the stated period (--time-unit)");
      return Optional.of(new TimeScale(periods.get(0), OptionalDouble.empty()));
    }
    if (!unit.isEmpty()) {
      remarks.note("time in " + unit);
      return Optional.of(inUnit(Units.ratio(unit, "s"), first));
    }
    for (ReadOptions.Unit each : ReadOptions.Unit.values()) {
      if (step >= SMALLEST_STEP_IN_OTHER_UNITS
          && periods.stream()
              .anyMatch(period -> Math.abs(step * each.seconds / period - 1) < 0.05)) {
        remarks.note(
            "time taken as %s, to fit the stated period (--time-unit)"
                .formatted(each.name().toLowerCase(Locale.ROOT)));
        return Optional.of(inUnit(each.seconds, first));
      }
    }
    return Optional.empty();
  }

  private static TimeScale asSeconds(TimeSource source, double first, Remarks remarks) {
    if (first > 1.9e13 && first < 2.1e13) {
      throw new ReadException(
          "its times look like 20260304115500; write them as 2026-03-04 11:55:00, or give --time"
              + " none --period PERIOD");
    }
    String unit = source.statedUnit();
    if ((!unit.isEmpty() && !Units.areSame(unit, Units.PER_UNIT))
        || source.column().key().matches(".*(tick|cycle|count).*")
        || Math.abs(first) > LARGEST_ELAPSED) {
      throw new ReadException(
          "%s counts time in a unit that is not known (it starts at %s); give --time-unit, or --time none --period PERIOD"
              .formatted(
                  Remarks.quote(source.column().name() + (unit.isEmpty() ? "" : " [" + unit + "]")),
                  Remarks.quote(source.column().samples().get(0))));
    }
    remarks.note("time taken as seconds (--time-unit)");
    return new TimeScale(1, OptionalDouble.empty());
  }
}
