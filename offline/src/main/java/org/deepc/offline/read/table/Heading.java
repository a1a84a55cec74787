package org.deepc.offline.read.table;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deepc.offline.read.cells.Names;
import org.deepc.offline.read.cells.Row;
import org.deepc.offline.read.common.ReadOptions.Separator;

/** The shape of a table: its columns, and what the rows around its samples say. */
public final class Heading {
  private final Separator separator;
  private final List<Row> remarks;
  private final int headerLine;
  private final int firstLine;
  private final int usualWidth;
  private final List<Column> columns;
  private final Settings settings;

  /**
   * Gives the columns the names and units that the remarks state.
   *
   * @param remarks the rows above the samples and the cells beside them, with the header
   * @param usualWidth how many cells most rows fill
   */
  Heading(
      Separator separator,
      List<Row> remarks,
      int headerLine,
      int firstLine,
      List<Column> found,
      int usualWidth) {
    this.separator = separator;
    this.remarks = remarks.stream().map(this::readable).toList();
    this.headerLine = headerLine;
    this.firstLine = firstLine;
    this.usualWidth = usualWidth;
    settings = new Settings(this.remarks, found);
    StatedUnits units = units(found, List.of(), List.of());
    boolean hasNames = found.stream().anyMatch(column -> !column.label().isEmpty());
    columns =
        found.stream()
            .map(
                column -> {
                  String label = hasNames ? column.label() : soleName(column, found);
                  return column.with(label, units.of(column, label, column.unitInCells()));
                })
            .toList();
  }

  /** Returns the heading of a table whose names are known, and whose rows count from 1. */
  public static Heading of(List<Row> settings, List<String> labels, List<Row> firstRows) {
    List<Column> columns =
        IntStream.range(0, labels.size())
            .mapToObj(i -> Column.of(i, labels.get(i), firstRows))
            .toList();
    return new Heading(Separator.COMMA, settings, Integer.MAX_VALUE, 1, columns, labels.size());
  }

  Separator separator() {
    return separator;
  }

  int firstLine() {
    return firstLine;
  }

  int usualWidth() {
    return usualWidth;
  }

  List<Column> columns() {
    return columns;
  }

  Settings settings() {
    return settings;
  }

  List<String> labels() {
    return columns.stream().map(Column::label).toList();
  }

  Column find(String typed) {
    return columns.get(Names.find(typed, labels()));
  }

  /** Returns the rows under the names that are full of values, yet neither samples nor settings. */
  List<Row> skippedSamples() {
    return remarks.stream()
        .filter(
            row ->
                row.line() > (headerLine > 0 ? headerLine : firstLine - 2)
                    && row.line() < firstLine)
        .filter(row -> Key.of(row.cell(0)).isEmpty())
        .filter(
            row -> row.cells().stream().filter(Row::isValue).count() >= Math.max(1, usualWidth - 1))
        .toList();
  }

  boolean exportedByDeepc() {
    return remarks.stream()
        .anyMatch(row -> String.join(",", row.cells()).startsWith("format,deepc-"));
  }

  /** Returns the units that are stated, with those in later rows and for signals of other names. */
  StatedUnits units(List<Row> later, List<String> moreNames) {
    return units(columns, later, moreNames);
  }

  private StatedUnits units(List<Column> of, List<Row> later, List<String> moreNames) {
    List<Row> rows =
        Stream.concat(
                remarks.stream().filter(row -> row.line() != headerLine),
                later.stream().map(this::readable))
            .toList();
    List<String> names =
        Stream.concat(
                of.stream()
                    .filter(column -> column.mayBeSignal() || !TimeSource.isName(column.label()))
                    .map(Column::label),
                moreNames.stream())
            .map(StatedUnits::shortName)
            .filter(name -> Key.of(name).isEmpty())
            .distinct()
            .toList();
    return new StatedUnits(rows, headerLine, of, names);
  }

  // A title such as "Name: Run 3" reaches every column, and names none of them.
  private String soleName(Column column, List<Column> all) {
    boolean besideSettings = all.stream().anyMatch(each -> each.kind() == Column.Kind.SETTINGS);
    return besideSettings ? settings.namesOf(column).stream().findFirst().orElse("") : "";
  }

  private Row readable(Row row) {
    Row bare = row.uncommented(true);
    return separator == Separator.SPACE ? Setting.withKeyInOneCell(bare) : bare;
  }
}
