package org.deepc.offline.read.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deepc.offline.read.cells.Names;
import org.deepc.offline.read.cells.Row;
import org.deepc.offline.read.cells.Splitter;
import org.deepc.offline.read.cells.Stamp;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.ReadOptions;
import org.deepc.offline.read.common.ReadOptions.Separator;
import org.deepc.offline.read.common.Remarks;

/** Finds where a table's data starts, and which of the rows above it hold names and units. */
final class HeadingFinder {
  private static final Row NO_ROW = new Row(0, List.of());
  private static final int ROWS_TO_JUDGE_BY = 60;
  private static final int MOST_ROWS_OF_SETTINGS = 20;

  private final Separator separator;
  private final List<Row> rows;
  private final ReadOptions options;
  private final int usualWidth;
  private final List<Integer> valueColumns;

  private HeadingFinder(String head, ReadOptions options) {
    if (head.chars().noneMatch(Character::isDigit)) {
      throw head.isBlank() ? new ReadException("it is empty") : noData();
    }
    this.options = options;
    separator = options.separator != null ? options.separator : Splitter.detect(head);
    rows = Splitter.split(head, separator).stream().filter(row -> row.width() > 0).toList();

    List<Row> numeric =
        rows.stream()
            .filter(row -> !row.isComment() && row.cells().stream().anyMatch(Row::isValue))
            .toList();
    List<Row> body =
        numeric.subList(Math.max(0, numeric.size() - ROWS_TO_JUDGE_BY), numeric.size());
    Map<Integer, Long> widths =
        body.stream().collect(Collectors.groupingBy(Row::width, Collectors.counting()));
    usualWidth =
        widths.entrySet().stream()
            .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry::getKey))
            .orElseThrow(HeadingFinder::noData)
            .getKey();
    valueColumns =
        IntStream.range(0, usualWidth)
            .filter(
                i ->
                    2 * body.stream().filter(row -> Row.isValue(row.cell(i))).count() > body.size())
            .boxed()
            .toList();
  }

  static Heading find(String head, ReadOptions options) {
    return new HeadingFinder(head, options).heading();
  }

  private Heading heading() {
    int first = firstDataRow();
    Row header = header(rows.subList(0, first));
    // A row of status words has too few values to be found as data, but is no heading either.
    while (first > 0
        && !header.equals(NO_ROW)
        && rows.get(first - 1).line() > header.line()
        && !rows.get(first - 1).isComment()
        && values(rows.get(first - 1)) > 0) {
      first--;
    }
    List<Row> preamble = rows.subList(0, first);
    List<Row> data =
        rows.subList(first, rows.size()).stream().filter(row -> !row.isComment()).toList();
    List<String> labels = labels(header, data.get(0));
    Row units =
        preamble.stream()
            .filter(row -> row.line() > header.line() && !row.isComment() && isUnits(row))
            .findFirst()
            .orElse(NO_ROW);
    int width = header.equals(NO_ROW) ? usualWidth : Math.max(labels.size(), usualWidth);
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      String unit = Remarks.printable(units.cell(i)).replaceAll("^[\\[(]|[\\])]$", "");
      columns.add(Column.of(i, i < labels.size() ? labels.get(i) : "", unit, data));
    }
    return new Heading(separator, preamble, data.get(0).line(), columns, usualWidth);
  }

  private int firstDataRow() {
    int after = options.headerLine == null ? lineWithNames() : options.headerLine;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (row.line() > after
          && looksLikeData(row)
          && (options.headerLine != null || !numbersTheColumns(i))) {
        return i;
      }
    }
    throw noData();
  }

  // Scopes put rows of settings, a number for each channel, above the names.
  private int lineWithNames() {
    int settings = 0;
    for (Row row : rows) {
      if (!looksLikeData(row) && namesAskedFor(row) > 1) {
        return row.line();
      }
      if (looksLikeData(row) && ++settings > MOST_ROWS_OF_SETTINGS) {
        break;
      }
    }
    return 0;
  }

  private boolean looksLikeData(Row row) {
    return !row.isComment() && 2 * values(row) > valueColumns.size();
  }

  // Data frames without names are saved under the header 0, 1, 2.
  private boolean numbersTheColumns(int index) {
    if (index > 0 || rows.size() < 2 || usualWidth < 2) {
      return false;
    }
    List<String> cells = rows.get(0).cells().stream().filter(cell -> !cell.isEmpty()).toList();
    return IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(i)))
        && rows.get(1).cells().stream().skip(1).noneMatch(Names::isPosition);
  }

  private Row header(List<Row> preamble) {
    List<Row> candidates =
        preamble.stream().map(row -> row.uncommented(separator == Separator.SPACE)).toList();
    if (options.headerLine != null) {
      int line = options.headerLine;
      return line == 0
          ? NO_ROW
          : candidates.stream()
              .filter(row -> row.line() == line)
              .findFirst()
              .orElseThrow(() -> new ReadException("line " + line + " of --header-line is empty"));
    }
    return candidates.stream()
        .filter(row -> namesAskedFor(row) > 1 || namesTheColumns(row))
        .max(
            Comparator.comparingLong(this::namesAskedFor)
                .thenComparing(row -> !isUnits(row))
                .thenComparingLong(this::distinctNames)
                .thenComparingInt(Row::line))
        .orElse(NO_ROW);
  }

  private boolean namesTheColumns(Row row) {
    boolean isProse = separator == Separator.SPACE && Math.abs(row.width() - usualWidth) > 1;
    long named = valueColumns.stream().filter(i -> !row.cell(i).isEmpty()).count();
    boolean isTitle = row.width() == 1 && usualWidth > 1;
    return !isProse && !isTitle && values(row) == 0 && 2 * named >= valueColumns.size();
  }

  private List<String> labels(Row header, Row firstData) {
    List<String> labels = new ArrayList<>(header.cells().subList(0, header.width()));
    labels.replaceAll(label -> Remarks.printable(label).strip());
    if (separator == Separator.SPACE && labels.size() == usualWidth - 1) {
      // One name stands over both the date and the time of day.
      IntStream.range(1, labels.size() + 1)
          .filter(
              i -> firstData.cell(i).contains(":") && Stamp.parse(firstData.cell(i - 1)) != null)
          .findFirst()
          .ifPresent(i -> labels.add(i, ""));
    }
    int cells = header.cells().size();
    if (labels.size() == usualWidth - 1
        && cells < usualWidth
        && firstData.cell(0).equals("1")
        && rows.stream()
            .skip(rows.size() - 1)
            .allMatch(last -> last.cell(0).equals(Integer.toString(last.line() - header.line())))) {
      // R numbers its rows in a column without a name.
      labels.add(0, "");
      cells++;
    }
    boolean fits = separator == Separator.SPACE ? labels.size() == usualWidth : cells >= usualWidth;
    if (!header.equals(NO_ROW) && !fits) {
      throw new ReadException(
          "line %d has %d names for rows of %d cells; %s, or give --header-line 0 and columns by number"
              .formatted(
                  header.line(),
                  labels.size(),
                  usualWidth,
                  separator == Separator.COMMA
                      ? "if its numbers have decimal commas, save it with semicolons"
                      : "correct it"));
    }
    return labels;
  }

  private long namesAskedFor(Row row) {
    return options.columns.stream()
        .filter(typed -> !Names.isPosition(typed))
        .filter(typed -> row.cells().stream().anyMatch(cell -> Names.matches(typed, cell)))
        .count();
  }

  private long distinctNames(Row row) {
    return row.cells().stream()
        .limit(usualWidth)
        .filter(cell -> !cell.isEmpty())
        .distinct()
        .count();
  }

  private boolean isUnits(Row row) {
    List<String> cells = valueColumns.stream().map(row::cell).filter(c -> !c.isEmpty()).toList();
    return !cells.isEmpty() && 2 * cells.stream().filter(Names::isUnit).count() >= cells.size();
  }

  private long values(Row row) {
    return valueColumns.stream().filter(i -> Row.isValue(row.cell(i))).count();
  }

  private static ReadException noData() {
    return new ReadException(
        "it has no rows of numbers in its first 1000 lines; if it is a table, give --separator or"
            + " --encoding");
  }
}
