package org.deepc.offline.read.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.deepc.offline.read.cells.Names;
import org.deepc.offline.read.cells.Row;
import org.deepc.offline.read.common.ReadOptions;
import org.deepc.offline.read.common.Remarks;

/** A column for each signal, with one time for the row, a time beside each signal, or no time. */
final class WideLayout implements Layout {
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?i)(grand )?(totals?|sum(me)?|mean|average|avg|mittelwert|min(imum)?|max(imum)?|count):?");
  private static final Pattern TIME_SUFFIX = Pattern.compile("(?i)[ ._-]*(time ?stamp|time|zeit)$");

  private final Heading heading;
  private final Remarks remarks;
  private final Map<TrackReader, List<Integer>> tracks = new LinkedHashMap<>();
  private final Optional<TimeSource> firstTime;
  private final boolean paired;
  private final boolean sparse;
  private final int segmentColumn;
  private String segment = "";
  private int emptyLine;

  /** Reads the columns that {@code select} finds among the labels. */
  WideLayout(
      Heading heading,
      Function<List<String>, List<Integer>> select,
      ReadOptions options,
      Remarks remarks) {
    this.heading = heading;
    this.remarks = remarks;
    List<TimeSource> everyTime = TimeSource.find(heading, Set.of(), options);
    paired = arePairs(everyTime, heading.columns().size()) || areBlocks(everyTime, heading);
    List<String> labels = paired ? pairedLabels(everyTime, options) : heading.labels();
    List<Integer> selected = select.apply(labels);
    Set<Integer> taken = Set.copyOf(selected);
    Map<Optional<TimeSource>, TrackReader> readers = new HashMap<>();
    firstTime =
        paired
            ? Optional.of(timeOf(selected.get(0), everyTime))
            : TimeSource.finest(TimeSource.find(heading, taken, options));
    List<QualityColumn> qualities = QualityColumn.find(heading, taken, options);
    sparse = !paired && firstTime.isPresent() && areSparse(selected, firstTime.get());
    for (int index : selected) {
      Optional<TimeSource> time = paired ? Optional.of(timeOf(index, everyTime)) : firstTime;
      TrackReader reader =
          sparse
              ? new TrackReader(time.orElse(null), heading, options, remarks)
              : readers.computeIfAbsent(
                  time, key -> new TrackReader(key.orElse(null), heading, options, remarks));
      if (sparse) {
        reader.skipEmptyCells();
      }
      reader.include(labels.get(index), heading.columns().get(index), qualities);
      tracks.computeIfAbsent(reader, key -> new ArrayList<>()).add(selected.indexOf(index));
    }
    segmentColumn = heading.columns().stream().map(Column::key).toList().indexOf("segment");
    if (paired) {
      remarks.note("a time beside each signal");
    }
  }

  @Override
  public void add(Row row) {
    if (row.width() == 0) {
      emptyLine = row.line();
      return;
    }
    if (isSummaryOrSetting(row.cell(0))) {
      remarks.warnAt(row.line(), () -> "the row " + Remarks.quote(row.cell(0)) + " is left out");
      return;
    }
    boolean whole =
        !row.isComment() && (paired || sparse || row.cells().size() >= heading.usualWidth());
    boolean newSegment = segmentColumn >= 0 && !segment.equals(row.cell(segmentColumn));
    // Without times, a row of bare separators is the only sign of a lost sample.
    if (emptyLine > 0 && time().isEmpty()) {
      remarks.warnAt(emptyLine, () -> "every cell is empty");
      newSegment = true;
    }
    emptyLine = 0;
    segment = segmentColumn >= 0 ? row.cell(segmentColumn) : "";
    for (TrackReader track : tracks.keySet()) {
      if (newSegment) {
        track.startSegment();
      }
      track.add(row, whole);
    }
  }

  @Override
  public Map<TrackReader, List<Integer>> tracks() {
    return tracks;
  }

  @Override
  public Optional<TimeSource> time() {
    return firstTime;
  }

  private boolean isSummaryOrSetting(String first) {
    if (first.isEmpty() || !Character.isLetter(first.charAt(0))) {
      return false;
    }
    Column.Kind kind = heading.columns().get(0).kind();
    return SUMMARY.matcher(first).matches()
        || (kind == Column.Kind.EMPTY && firstTime.isEmpty() && !Row.isStatus(first))
        || ((kind == Column.Kind.EMPTY || kind == Column.Kind.NUMBER) && Key.of(first).isPresent());
  }

  // Some historians write a row whenever any signal has a sample, and leave the others empty.
  private boolean areSparse(List<Integer> selected, TimeSource time) {
    int rows = time.column().samples().size();
    return selected.stream()
        .map(index -> heading.columns().get(index).samples().size())
        .anyMatch(filled -> filled > 1 && filled < 0.6 * rows);
  }

  // Times at even distances, from the first column to the last, with values between them.
  private static boolean arePairs(List<TimeSource> times, int width) {
    if (times.size() < 2) {
      return false;
    }
    int first = times.get(0).column().index();
    int stride = times.get(1).column().index() - first;
    int lastTime = times.get(times.size() - 1).column().index();
    return stride > times.get(0).columns().size()
        && first < stride
        && lastTime + 1 < width
        && lastTime + stride >= width
        && IntStream.range(0, times.size())
            .allMatch(i -> times.get(i).column().index() == first + i * stride);
  }

  // Times of one name or one start, each followed by any number of signals.
  private static boolean areBlocks(List<TimeSource> times, Heading heading) {
    List<Column> columns = heading.columns();
    return times.size() > 1
        && columns.stream().limit(times.get(0).column().index()).noneMatch(Column::mayBeSignal)
        && times.stream()
            .allMatch(
                time -> {
                  Column first = times.get(0).column();
                  int next = time.column().index() + time.columns().size();
                  return next < columns.size()
                      && columns.get(next).mayBeSignal()
                      && TimeSource.areSiblings(first, time.column());
                });
  }

  private static TimeSource timeOf(int index, List<TimeSource> times) {
    return times.stream()
        .filter(time -> time.column().index() < index)
        .reduce((earlier, later) -> later)
        .orElse(times.get(0));
  }

  // Where a value's own label is just "Value", the signal's name stands over its time. A label
  // that no other column has may be a name all the same, as y often is.
  private List<String> pairedLabels(List<TimeSource> times, ReadOptions options) {
    List<String> labels = new ArrayList<>(heading.labels());
    for (TimeSource time : times) {
      int value = time.column().index() + time.columns().size();
      String own = value < labels.size() ? labels.get(value) : "";
      String overTime = TIME_SUFFIX.matcher(time.column().label()).replaceFirst("");
      boolean isName =
          !own.isEmpty()
              && Collections.frequency(heading.labels(), own) == 1
              && options.columns.stream().noneMatch(typed -> Names.matches(typed, overTime));
      if (value < labels.size() && !isName && Names.key(own).matches("|y|valuey?|wert")) {
        labels.set(value, overTime);
        labels.set(time.column().index(), "");
      }
    }
    return labels;
  }
}
