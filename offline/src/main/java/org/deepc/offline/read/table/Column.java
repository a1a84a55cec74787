package org.deepc.offline.read.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.deepc.api.data.Signal;
import org.deepc.offline.read.cells.Names;
import org.deepc.offline.read.cells.Numbers;
import org.deepc.offline.read.cells.Row;
import org.deepc.offline.read.cells.Stamp;

/**
 * A column of a text table, as its first rows show it.
 *
 * @param index its place, from 0
 * @param label its cell in the header; empty if there is none
 * @param signal its name and unit
 * @param kind what most of its cells hold
 * @param samples its first cells that are not empty
 */
record Column(int index, String label, Signal signal, Kind kind, List<String> samples) {
  /** What a column holds. */
  enum Kind {
    NUMBER,
    DATE,
    CLOCK,
    DATE_AND_CLOCK,
    TEXT,
    EMPTY
  }

  static Column of(int index, String label, String unit, List<Row> rows) {
    List<String> samples =
        rows.stream().map(row -> row.cell(index)).filter(cell -> !cell.isEmpty()).toList();
    Signal named = Names.signal(label);
    Signal signal =
        new Signal(
            label.isEmpty() ? "column " + (index + 1) : named.name(),
            named.unit().isEmpty() ? unit : named.unit());
    return new Column(index, label, signal, kindOf(samples), samples);
  }

  String name() {
    return signal.name();
  }

  /** Returns the letters and digits of its name, in lower case; empty if it has no name. */
  String key() {
    return Names.key(Names.bare(label));
  }

  boolean holdsStamps() {
    return kind == Kind.DATE || kind == Kind.CLOCK || kind == Kind.DATE_AND_CLOCK;
  }

  /** Returns its first numbers. */
  double[] numbers() {
    return samples.stream().mapToDouble(Numbers::guess).filter(Double::isFinite).toArray();
  }

  private static Kind kindOf(List<String> samples) {
    Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
    int stride = 1 + samples.size() / 50;
    for (int i = 0; i < samples.size(); i += stride) {
      counts.merge(kindOf(samples.get(i)), 1, Integer::sum);
    }
    // Some programs leave out the time at midnight.
    if (counts.containsKey(Kind.DATE_AND_CLOCK)) {
      counts.remove(Kind.DATE);
    }
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(Kind.EMPTY);
  }

  private static Kind kindOf(String cell) {
    if (Numbers.isNumber(cell)) {
      return Kind.NUMBER;
    }
    Stamp stamp = Stamp.parse(cell);
    if (stamp == null) {
      return Kind.TEXT;
    }
    if (stamp.hasDate()) {
      return stamp.hasClock() ? Kind.DATE_AND_CLOCK : Kind.DATE;
    }
    return Kind.CLOCK;
  }
}
