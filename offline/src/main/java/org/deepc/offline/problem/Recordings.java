package org.deepc.offline.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.deepc.api.data.Segment;
import org.deepc.api.data.Signal;
import org.deepc.common.Text;
import org.deepc.offline.read.Table;
import org.deepc.offline.read.cells.Units;
import org.deepc.offline.read.common.Remarks;
import org.jspecify.annotations.Nullable;

/** The recordings of one problem, which must be of one period and in the same units. */
public final class Recordings {
  private static final double PERIOD_TOLERANCE = 0.01;

  private final List<Segment> segments = new ArrayList<>();
  private final Map<Integer, Stated<String>> units = new HashMap<>();
  private @Nullable Stated<Double> period;

  private record Stated<T>(T value, String file) {}

  /**
   * Adds a recording.
   *
   * @throws IllegalArgumentException if its period or a unit differs from an earlier one's
   */
  public void add(String file, Table table) {
    table.period().ifPresent(seconds -> requirePeriod(new Stated<>(seconds, file)));
    for (int i = 0; i < table.signals().size(); i++) {
      Signal signal = table.signals().get(i);
      if (!signal.unit().isEmpty()) {
        Stated<String> first = units.computeIfAbsent(i, key -> new Stated<>(signal.unit(), file));
        if (!Units.areSame(first.value(), signal.unit())) {
          throw new IllegalArgumentException(
              "%s is in '%s' in %s, and in '%s' in %s; convert the recordings to one unit"
                  .formatted(signal.name(), first.value(), first.file(), signal.unit(), file));
        }
      }
    }
    segments.addAll(table.segments());
  }

  /** Returns the segments of all. */
  public List<Segment> segments() {
    return segments;
  }

  private void requirePeriod(Stated<Double> next) {
    period = period == null ? next : period;
    if (Math.abs(next.value() / period.value() - 1) > PERIOD_TOLERANCE) {
      throw new IllegalArgumentException(
          "the period of %s is %s, and that of %s is %s; leave one out, or give --resample PERIOD"
              .formatted(
                  period.file(), inWords(period.value()), next.file(), inWords(next.value())));
    }
  }

  private static String inWords(double seconds) {
    return Remarks.seconds(seconds)
        + (seconds < 1 ? " (" + Text.number(1000 * seconds, 6) + " ms)" : "");
  }
}
