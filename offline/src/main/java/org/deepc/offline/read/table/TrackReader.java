package org.deepc.offline.read.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import org.deepc.offline.read.cells.Names;
import org.deepc.offline.read.cells.Numbers;
import org.deepc.offline.read.cells.Row;
import org.deepc.offline.read.common.Doubles;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.ReadLimits;
import org.deepc.offline.read.common.ReadOptions;
import org.deepc.offline.read.common.Remarks;
import org.deepc.offline.read.tracks.Track;
import org.jspecify.annotations.Nullable;

/** Collects one track from the rows of a table. */
final class TrackReader {
  private final Heading heading;
  private final ReadOptions options;
  private final Remarks remarks;
  private final @Nullable TimeReader time;
  private final List<Source> sources = new ArrayList<>();
  private final Doubles lines = new Doubles();
  private final Doubles counts = new Doubles();
  private int count;
  private boolean skipsEmptyCells;

  /** A signal that has been read; its unit is the one that stood with its values, or empty. */
  record Channel(String label, Column column, String unitInCells) {}

  private record Source(
      String label,
      String name,
      Column column,
      NumberColumn numbers,
      List<QualityColumn> qualities,
      Doubles values) {}

  TrackReader(@Nullable TimeSource time, Heading heading, ReadOptions options, Remarks remarks) {
    this.time = time == null ? null : new TimeReader(time, heading, options, remarks);
    this.heading = heading;
    this.options = options;
    this.remarks = remarks;
  }

  /** Reads a column as the next signal of the track. */
  void include(String label, Column column, List<QualityColumn> qualities) {
    if (column.holdsStamps()) {
      throw new ReadException(
          "column " + (column.index() + 1) + " holds dates or times, not a signal; choose another");
    }
    NumberColumn numbers = new NumberColumn(column, heading, options, remarks);
    List<QualityColumn> judges = QualityColumn.judging(column, qualities);
    sources.add(
        new Source(
            label,
            label.isEmpty() ? column.name() : Names.signal(label).name(),
            column,
            numbers,
            judges,
            new Doubles()));
  }

  /** Adds a row; one that is not whole may have its cells in the wrong columns, and is a gap. */
  void add(Row row, boolean whole) {
    if (skipsEmptyCells && row.cell(sources.get(0).column().index()).isEmpty()) {
      return;
    }
    if (time == null) {
      counts.add(count++);
    } else if (!time.add(row)) {
      if (sources.stream().anyMatch(source -> !row.cell(source.column().index()).isEmpty())) {
        remarks.warnAt(row.line(), () -> "a row without a readable time is left out");
      }
      return;
    }
    lines.add(row.line());
    ReadLimits.requireValues((long) lines.size() * options.columns.size());
    for (Source source : sources) {
      double value = read(source, row);
      if (!whole) {
        remarks.warnAt(row.line(), () -> "the row has too few cells, or is commented out");
      }
      source.values().add(whole ? value : Double.NaN);
    }
  }

  /** Takes a row in which its one signal is empty as another signal's, not as a gap. */
  void skipEmptyCells() {
    skipsEmptyCells = true;
  }

  /** Notes that the next row does not follow the last, in a table without times. */
  void startSegment() {
    count++;
  }

  List<Channel> channels() {
    return sources.stream()
        .map(source -> new Channel(source.label(), source.column(), source.numbers().unit()))
        .toList();
  }

  Times times() {
    return time == null ? new Times(counts.drain(), OptionalLong.empty()) : time.finish();
  }

  /** Returns the track, given each included signal's place among those asked for. */
  Track track(double[] times, List<Integer> places) {
    SortedMap<Integer, double[]> columns = new TreeMap<>();
    sources.forEach(source -> columns.put(places.get(columns.size()), source.values().drain()));
    return new Track(times, Arrays.stream(lines.drain()).mapToInt(n -> (int) n).toArray(), columns);
  }

  private double read(Source source, Row row) {
    double value = source.numbers().read(row);
    if (!(Math.abs(value) < Numbers.OVERFLOW)
        || (options.missing != null && value == options.missing)) {
      String cell = row.cell(source.column().index());
      if (cell.equals(Row.UNSAVED_FORMULA)) {
        throw new ReadException(
            "the formulas of %s have no saved values; open the workbook in a spreadsheet, and save it"
                .formatted(source.name()));
      }
      remarks.warnAt(
          row.line(),
          () -> source.name() + " is " + (cell.isEmpty() ? "empty" : Remarks.quote(cell)));
      return Double.NaN;
    }
    for (QualityColumn quality : source.qualities()) {
      if (!quality.isGood(row)) {
        remarks.warnAt(
            row.line(),
            () -> source.name() + " has the quality " + Remarks.quote(quality.cell(row)));
        return Double.NaN;
      }
    }
    return value;
  }
}
