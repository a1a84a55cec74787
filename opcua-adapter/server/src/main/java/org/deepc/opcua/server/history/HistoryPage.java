package org.deepc.opcua.server.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.deepc.opcua.server.ua.Ticks;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;

/** One reply's raw values of one signal. */
final class HistoryPage {
  private final Series series;
  private final RawRead read;
  private final int room;

  private final List<DataValue> values = new ArrayList<>();
  private Optional<RawRead> rest = Optional.empty();

  /** Reads at most {@code limit} values, or fewer if the request says so. */
  HistoryPage(Series series, RawRead read, int limit) {
    this.series = series;
    this.read = read;
    this.room = (int) (read.count() > 0 ? Math.min(limit, read.count()) : limit);
    fill();
  }

  List<DataValue> values() {
    return values;
  }

  /** Returns what did not fit. */
  Optional<RawRead> rest() {
    return rest;
  }

  private void fill() {
    int step = read.forward() ? 1 : -1;
    long number = series.firstAfter(read.forward() ? read.from() - 1 : read.from());
    if (!read.forward()) {
      number--;
    }
    DataValue first = series.at(number);
    if (read.firstBound() && (first == null || Series.ticksOf(first) != read.from())) {
      values.add(Objects.requireNonNullElse(series.at(number - step), noBound(read.from())));
    }
    for (long end = series.next(); number >= 0 && number < end; number += step) {
      DataValue value = series.at(number);
      if (value != null) {
        if (!take(value)) {
          return;
        }
      } else if (!read.forward()) {
        break;
      }
      // Going forward, a cycle that cannot be read has just been overwritten; later ones have not.
    }
    if (read.lastBound()) {
      addMissingEnd(step);
    }
  }

  // Part 11 dates the missing bound of an open end one second past the value before it.
  private void addMissingEnd(int step) {
    if (read.until() == RawRead.OPEN) {
      long last = values.isEmpty() ? read.from() : Series.ticksOf(values.get(values.size() - 1));
      add(noBound(last + step * Ticks.PER_SECOND), last + step);
    } else {
      add(noBound(read.until()), read.until());
    }
  }

  /** Takes the value if it is wanted and fits, and returns whether to go on. */
  private boolean take(DataValue value) {
    long time = Series.ticksOf(value);
    boolean atEnd = read.endsAt(time);
    return (!atEnd || read.lastBound()) && add(value, time) && !atEnd;
  }

  private boolean add(DataValue value, long time) {
    if (values.size() >= room) {
      rest = read.after(values.size(), time, 0);
      return false;
    }
    return values.add(value);
  }

  private static DataValue noBound(long ticks) {
    StatusCode status = new StatusCode(StatusCodes.Bad_BoundNotFound);
    return new DataValue(Variant.NULL_VALUE, status, new DateTime(ticks));
  }
}
