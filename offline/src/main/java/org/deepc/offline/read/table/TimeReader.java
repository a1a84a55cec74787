package org.deepc.offline.read.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import org.deepc.offline.read.cells.Names;
import org.deepc.offline.read.cells.Numbers;
import org.deepc.offline.read.cells.Row;
import org.deepc.offline.read.cells.Stamp;
import org.deepc.offline.read.common.Doubles;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.ReadOptions;
import org.deepc.offline.read.common.ReadOptions.Unit;
import org.deepc.offline.read.common.Remarks;
import org.jspecify.annotations.Nullable;

/** Collects the times of one track's rows. */
final class TimeReader {
  private static final double SPREADSHEET_DAY_OF_1970 = 25_569;

  private final TimeSource source;
  private final ReadOptions options;
  private final Remarks remarks;
  private final @Nullable NumberColumn numbers;
  private final Calendar calendar = new Calendar();
  private final Doubles elapsed = new Doubles();

  TimeReader(TimeSource source, Heading heading, ReadOptions options, Remarks remarks) {
    this.remarks = remarks;
    this.source = source;
    this.options = options;
    Column column = source.column();
    numbers = column.holdsStamps() ? null : new NumberColumn(column, heading, options, remarks);
  }

  /** Adds the row's time, or returns false if it has none. */
  boolean add(Row row) {
    if (numbers != null) {
      double value = numbers.read(row);
      boolean usable = Math.abs(value) < 1e30;
      if (usable) {
        elapsed.add(value);
      }
      return usable;
    }
    String text = row.cell(source.column().index());
    Column clock = source.clock();
    Column millis = source.millis();
    Stamp stamp = Stamp.parse(clock == null ? text : text + " " + row.cell(clock.index()));
    double extra = millis == null ? 0 : Numbers.guess(row.cell(millis.index())) / 1000;
    if (stamp == null
        || stamp.hasDate() == (source.column().kind() == Column.Kind.CLOCK)
        || !Double.isFinite(extra)) {
      return false;
    }
    calendar.add(stamp, extra);
    return true;
  }

  Times finish() {
    if (numbers == null) {
      return calendar.resolve(options.dateOrder, remarks);
    }
    double[] values = elapsed.drain();
    if (source.isIndex() || values.length == 0) {
      return new Times(values, OptionalLong.empty());
    }
    double first = values[0];
    // WinCC panels call it Time_ms, but count millionths of a spreadsheet's day.
    if (options.timeUnit == null
        && Names.key(source.column().label()).equals("timems")
        && isSpreadsheetDay(first / 1e6)) {
      return spreadsheetDays(Arrays.stream(values).map(value -> value / 1e6).toArray());
    }
    Unit unit =
        Optional.ofNullable(options.timeUnit).or(source::statedUnit).orElseGet(() -> guess(values));
    if (unit == Unit.D && isSpreadsheetDay(first)) {
      return spreadsheetDays(values);
    }
    boolean sinceEpoch = first * unit.seconds > 1e9 && first * unit.seconds < 1e10;
    long day = sinceEpoch ? (long) (first * unit.seconds / Stamp.DAY) : 0;
    double origin = Math.rint((double) day * Stamp.DAY / unit.seconds);
    Arrays.setAll(values, row -> (values[row] - origin) * unit.seconds);
    return new Times(values, sinceEpoch ? OptionalLong.of(day) : OptionalLong.empty());
  }

  private Unit guess(double[] values) {
    for (Unit unit : List.of(Unit.S, Unit.MS, Unit.US, Unit.NS)) {
      if (values[0] * unit.seconds > 1e9 && values[0] * unit.seconds < 4e9) {
        remarks.note("time taken as " + unit.name().toLowerCase(Locale.ROOT) + " since 1970");
        return unit;
      }
    }
    if (values[0] > 1.9e13 && values[0] < 2.1e13) {
      throw new ReadException(
          "its times look like 20260304115500; write them as 2026-03-04 11:55:00, or give --time"
              + " none --period PERIOD");
    }
    double step = Math.abs(values[values.length - 1] - values[0]) / Math.max(1, values.length - 1);
    if (isSpreadsheetDay(values[0]) && step < 0.05) {
      // Seconds that late in a day are written with few decimals, and days with many.
      if (Arrays.stream(values)
          .anyMatch(value -> Math.abs(value * 1e6 - Math.rint(value * 1e6)) > 0.01)) {
        remarks.warn("time is taken as a spreadsheet's days; if it is not, give --time-unit");
        return Unit.D;
      }
      throw new ReadException(
          "its times may be seconds or a spreadsheet's days; give --time-unit s or --time-unit d");
    }
    remarks.note("time taken as seconds (--time-unit)");
    return Unit.S;
  }

  private static boolean isSpreadsheetDay(double value) {
    return value > 32_874 && value < 73_051; // 1990 to 2100
  }

  private static Times spreadsheetDays(double[] days) {
    double firstDay = Math.floor(days[0]);
    double[] seconds =
        Arrays.stream(days)
            .map(day -> Math.rint((day - firstDay) * Stamp.DAY * 1e4) / 1e4)
            .toArray();
    return new Times(seconds, OptionalLong.of((long) (firstDay - SPREADSHEET_DAY_OF_1970)));
  }
}
