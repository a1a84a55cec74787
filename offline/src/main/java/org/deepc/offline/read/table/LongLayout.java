package org.deepc.offline.read.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.deepc.offline.read.cells.Names;
import org.deepc.offline.read.cells.Row;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.ReadLimits;
import org.deepc.offline.read.common.ReadOptions;
import org.deepc.offline.read.common.Remarks;

/** One value a row, with a column that names its signal. Numbers count signals as they appear. */
final class LongLayout implements Layout {
  private static final Pattern NAME_COLUMN =
      Pattern.compile(
          "(var(iable)?|tag|signal|point|item|channel|sensor|node|metric|field)?(name|id|path)?");
  private static final Pattern VALUE_COLUMN =
      Pattern.compile("(var|tag|real|float|num(eric)?)?(value|val)|(mess)?wert|reading");

  private final Heading heading;
  private final ReadOptions options;
  private final Remarks remarks;
  private final Column names;
  private final Column values;
  private final Optional<TimeSource> time;
  private final List<QualityColumn> qualities;
  private final Map<String, Optional<TrackReader>> readers = new LinkedHashMap<>();

  private LongLayout(
      Heading heading, Column names, Column values, ReadOptions options, Remarks remarks) {
    this.heading = heading;
    this.names = names;
    this.values = values;
    this.options = options;
    this.remarks = remarks;
    Set<Integer> taken = new HashSet<>(List.of(names.index(), values.index()));
    time = TimeSource.finest(TimeSource.find(heading, taken, options));
    qualities = QualityColumn.find(heading, taken, options);
    remarks.note("one value a row");
    if (time.isEmpty()) {
      remarks.warn("it has no times, so the signals' values are matched by their order");
    }
  }

  /** Returns this layout if the table has it. */
  static Optional<Layout> detect(Heading heading, ReadOptions options, Remarks remarks) {
    Optional<Column> names = Optional.ofNullable(options.nameColumn).map(heading::find);
    boolean told = options.nameColumn != null || options.valueColumn != null;
    if (!told && heading.labels().stream().anyMatch(label -> isAskedFor(label, options))) {
      return Optional.empty();
    }
    Optional<Column> values =
        Optional.ofNullable(options.valueColumn)
            .map(heading::find)
            .or(() -> values(heading, options));
    Optional<Column> holdingNames =
        heading.columns().stream()
            .filter(column -> column.kind() == Column.Kind.TEXT)
            .filter(
                column ->
                    column.samples().stream()
                        .distinct()
                        .anyMatch(cell -> isAskedFor(cell, options)))
            .findFirst();
    names = names.or(() -> holdingNames).or(() -> values.flatMap(any -> names(heading)));
    if (names.isPresent() && values.isPresent()) {
      return Optional.of(new LongLayout(heading, names.get(), values.get(), options, remarks));
    }
    if (told || names.isPresent()) {
      throw new ReadException(
          "it seems to hold one value a row; say where with --name-column and --value-column");
    }
    return Optional.empty();
  }

  static boolean isValueColumn(Column column) {
    return VALUE_COLUMN.matcher(Names.key(column.label().split("[\\[(]", 2)[0])).matches();
  }

  @Override
  public void add(Row row) {
    String name = row.cell(names.index());
    // WinCC closes a log with $RT_COUNT$, and marks the runtime's stops with $RT_OFF$.
    if (name.isEmpty() || name.startsWith("$RT_") || row.isComment()) {
      return;
    }
    Optional<TrackReader> reader = readers.get(name);
    if (reader == null) {
      reader = readerFor(name, readers.size() + 1);
      readers.put(name, reader);
      ReadLimits.requireColumns(readers.size());
    }
    reader.ifPresent(track -> track.add(row, row.cells().size() >= heading.usualWidth()));
  }

  @Override
  public Map<TrackReader, List<Integer>> tracks() {
    Map<TrackReader, List<Integer>> tracks = new LinkedHashMap<>();
    for (String name : selected()) {
      tracks.put(Objects.requireNonNull(readers.get(name)).orElseThrow(), List.of(tracks.size()));
    }
    return tracks;
  }

  @Override
  public Optional<TimeSource> time() {
    return time;
  }

  private List<String> selected() {
    List<String> found = List.copyOf(readers.keySet());
    return Names.findAll(options, found).stream().map(found::get).toList();
  }

  // Which of several like names is meant shows only at the end, so each of them is read.
  private Optional<TrackReader> readerFor(String name, int number) {
    Predicate<String> fits =
        typed ->
            (Names.isPosition(typed) && Integer.parseInt(typed) == number)
                || Names.matches(typed, name);
    if (options.columns.stream().noneMatch(fits)) {
      return Optional.empty();
    }
    TrackReader reader = new TrackReader(time.orElse(null), heading, options, remarks);
    reader.include(Remarks.printable(name), values, qualities);
    return Optional.of(reader);
  }

  private static boolean isAskedFor(String label, ReadOptions options) {
    return options.columns.stream()
        .anyMatch(typed -> !Names.isPosition(typed) && Names.matches(typed, label));
  }

  static Optional<Column> names(Heading heading) {
    return heading.columns().stream()
        .filter(column -> column.kind() == Column.Kind.TEXT)
        .filter(column -> NAME_COLUMN.matcher(column.key()).matches())
        .findFirst();
  }

  // The column called "value", or else the only one with numbers that are not times.
  private static Optional<Column> values(Heading heading, ReadOptions options) {
    List<Column> candidates = new ArrayList<>(heading.columns());
    candidates.removeIf(column -> column.kind() != Column.Kind.NUMBER);
    TimeSource.find(heading, Set.of(), options)
        .forEach(time -> candidates.removeAll(time.columns()));
    if (candidates.size() > 1) {
      candidates.removeIf(column -> !isValueColumn(column));
    }
    return candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty();
  }
}
