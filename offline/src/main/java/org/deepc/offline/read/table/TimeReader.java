package org.deepc.offline.read.table;

import java.math.BigDecimal;
import java.util.OptionalLong;
import org.deepc.offline.read.cells.Numbers;
import org.deepc.offline.read.cells.Row;
import org.deepc.offline.read.cells.Stamp;
import org.deepc.offline.read.common.Doubles;
import org.deepc.offline.read.common.ReadOptions;
import org.deepc.offline.read.common.Remarks;
import org.jspecify.annotations.Nullable;

/** Collects the times of one track's rows. */
final class TimeReader {
  /** From here on a double cannot hold every whole number. */
  private static final double EXACT = 0x1p53;

  private final TimeSource source;
  private final Heading heading;
  private final ReadOptions options;
  private final Remarks remarks;
  private final @Nullable NumberColumn numbers;
  private final Calendar calendar = new Calendar();
  private final Doubles elapsed = new Doubles();

  /** What has been taken off each of the elapsed times, to keep their last digits. */
  private BigDecimal origin = BigDecimal.ZERO;

  TimeReader(TimeSource source, Heading heading, ReadOptions options, Remarks remarks) {
    this.remarks = remarks;
    this.source = source;
    this.heading = heading;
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
        elapsed.add(lessOrigin(value, row.cell(source.column().index())));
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
    return TimeScale.of(source, heading, options, remarks).times(values, origin);
  }

  private double lessOrigin(double value, String cell) {
    if (elapsed.size() == 0 && value > EXACT) {
      origin = new BigDecimal(value);
    }
    if (origin.signum() == 0) {
      return value;
    }
    boolean isWhole = cell.chars().allMatch(c -> c >= '0' && c <= '9');
    return (isWhole ? new BigDecimal(cell) : new BigDecimal(value)).subtract(origin).doubleValue();
  }
}
