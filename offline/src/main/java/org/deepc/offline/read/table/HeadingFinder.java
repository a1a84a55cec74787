package org.deepc.offline.read.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.deepc.offline.read.cells.Names;
import org.deepc.offline.read.cells.Row;
import org.deepc.offline.read.cells.Stamp;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.ReadOptions;
import org.deepc.offline.read.common.ReadOptions.Separator;
import org.deepc.offline.read.common.Remarks;

/** Finds where a table's data starts, and which of the rows above it hold names and units. */
public final class HeadingFinder {
  private static final Row NO_ROW = new Row(0, List.of());
  private static final int MOST_ROWS_OF_SETTINGS = 20;
  private static final int MOST_UNNAMED_SETTINGS = 3;

  private final Separator separator;
  private final List<Row> rows;
  private final ReadOptions options;
  private final Body body;
  private final int usualWidth;
  private final int widthAtTop;

  private HeadingFinder(List<Row> rows, Body body, Separator separator, ReadOptions options) {
    this.rows = rows;
    this.body = body;
    this.separator = separator;
    this.options = options;
    usualWidth = body.usualWidth;
    widthAtTop = rows.stream().filter(body::isSample).findFirst().map(Row::width).orElse(0);
  }

  /** Returns the shape of a table that starts with these rows. */
  public static Heading find(List<Row> head, Separator separator, ReadOptions options) {
    List<Row> rows = head.stream().filter(row -> row.width() > 0).toList();
    Body body = Body.of(rows);
    if (body == null) {
      throw rows.isEmpty() ? new ReadException("it is empty") : noData();
    }
    return new HeadingFinder(rows, body, separator, options).heading();
  }

  private Heading heading() {
    int first = firstDataRow();
    Row header = header(rows.subList(0, first));
    // A row of status words has too few values to be found as data, but is no heading either.
    while (first > 0 && !header.equals(NO_ROW) && isFlawedSample(rows.get(first - 1), header)) {
      first--;
    }
    List<Row> data =
        rows.subList(first, rows.size()).stream().filter(row -> !row.isComment()).toList();
    List<String> labels = labels(header, data.get(0));
    // Channels with a time of their own may end before the rows that the body was judged by.
    int width = Math.max(usualWidth, header.equals(NO_ROW) ? data.get(0).width() : labels.size());
    Set<Integer> aside = columnsOfSettings(data);
    width = Math.max(width, aside.stream().mapToInt(i -> i + 1).max().orElse(0));
    List<Column> columns =
        IntStream.range(0, width)
            .mapToObj(
                i ->
                    aside.contains(i)
                        ? Column.ofSettings(i)
                        : Column.of(i, i < labels.size() ? labels.get(i) : "", data))
            .toList();
    List<Row> remarks = new ArrayList<>(rows.subList(0, first));
    data.stream().map(row -> only(aside, row)).filter(row -> row.width() > 0).forEach(remarks::add);
    return new Heading(separator, remarks, header.line(), data.get(0).line(), columns, usualWidth);
  }

  private boolean isFlawedSample(Row row, Row header) {
    return row.line() > header.line()
        && !row.isComment()
        && body.values(row) > 0
        && !body.hasKey(row);
  }

  // Keys, their values, and units after those.
  private Set<Integer> columnsOfSettings(List<Row> data) {
    Set<Integer> aside = new HashSet<>();
    List<Row> top = data.subList(0, Math.min(data.size(), 2 * MOST_ROWS_OF_SETTINGS));
    for (int i = 0; i < top.stream().mapToInt(Row::width).max().orElse(0); i++) {
      if (body.holdsKeys(i, top)) {
        aside.addAll(List.of(i, i + 1));
        if (body.isBlank(i + 2) && i + 2 < usualWidth) {
          aside.add(i + 2);
        }
      }
    }
    return aside;
  }

  private static Row only(Set<Integer> columns, Row row) {
    return new Row(
        row.line(),
        IntStream.range(0, columns.isEmpty() ? 0 : row.width())
            .mapToObj(i -> columns.contains(i) ? row.cell(i) : "")
            .toList());
  }

  private int firstDataRow() {
    int after = options.headerLine == null ? lineWithNames() : options.headerLine;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (row.line() > after
          && body.isSample(row)
          && (options.headerLine != null || !numbersTheColumns(i))) {
        return i;
      }
    }
    throw noData();
  }

  // Rows of numbers without a key may stand above the names, too.
  private int lineWithNames() {
    int numeric = 0;
    int line = 0;
    for (Row row : rows) {
      if (body.isSample(row)) {
        numeric++;
      } else if (namesAskedFor(row) > 1) {
        return row.line();
      } else if (line == 0
          && numeric > 0
          && numeric <= MOST_UNNAMED_SETTINGS
          && namesEveryColumn(row)) {
        line = row.line();
      }
      if (numeric > MOST_ROWS_OF_SETTINGS) {
        break;
      }
    }
    return line;
  }

  private boolean namesEveryColumn(Row row) {
    return !row.isComment()
        && usualWidth > 1
        && distinctNames(row) == usualWidth
        && row.cells().stream().limit(usualWidth).noneMatch(c -> Row.isValue(c) || Row.isStatus(c))
        && rows.stream().filter(other -> other.cells().equals(row.cells())).count() == 1;
  }

  // Data frames without names are saved under the header 0, 1, 2, and channels under 1, 2, 3.
  private boolean numbersTheColumns(int index) {
    if (index + 1 >= rows.size() || usualWidth < 2) {
      return false;
    }
    List<String> cells = rows.get(index).cells().stream().filter(cell -> !cell.isEmpty()).toList();
    int start = cells.get(0).equals("0") ? 0 : 1;
    Row next = rows.get(index + 1);
    boolean underNames = index > 0 && (start == 0 || !rows.get(index).cell(0).isEmpty());
    return !underNames
        && cells.size() > 1
        && IntStream.range(0, cells.size())
            .allMatch(i -> cells.get(i).equals(Integer.toString(start + i)))
        && next.cells().stream().skip(1).noneMatch(Names::isPosition)
        && (start == 0 || !Names.isPosition(next.cell(0)) || rows.get(index).cell(0).isEmpty());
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
        .filter(row -> namesAskedFor(row) > 1 || namesTheColumns(row) || namesByDigits(row))
        .max(
            Comparator.comparingLong(this::namesAskedFor)
                .thenComparing(row -> !isUnits(row))
                .thenComparing(row -> Key.of(row.cell(0)).filter(key -> key != Key.NAME).isEmpty())
                .thenComparing(row -> row.width() >= usualWidth)
                .thenComparingLong(this::distinctNames)
                .thenComparing(row -> TimeSource.isName(row.cell(0)))
                .thenComparing(row -> Key.NAME.isIn(row.cell(0)))
                .thenComparingInt(Row::line))
        .orElse(NO_ROW);
  }

  private boolean namesTheColumns(Row row) {
    boolean isProse = separator == Separator.SPACE && Math.abs(row.width() - usualWidth) > 1;
    long named = body.valueColumns.stream().filter(i -> !row.cell(i).isEmpty()).count();
    boolean isTitle = row.width() == 1 && usualWidth > 1;
    boolean isSetting =
        (row.width() < usualWidth && Key.of(row.cell(0)).isPresent()) || Key.UNIT.isIn(row.cell(0));
    return !isProse
        && !isTitle
        && !isSetting
        && body.values(row) == 0
        && 2 * named >= body.valueColumns.size();
  }

  // As in "x-axis,1,2".
  private boolean namesByDigits(Row row) {
    String first = row.cell(0);
    return row.width() == usualWidth
        && distinctNames(row) == (first.isEmpty() ? usualWidth - 1 : usualWidth)
        && (first.isEmpty()
            ? row.cell(1).equals("1")
            : TimeSource.isName(first) || Key.NAME.isIn(first))
        && row.cells().stream().allMatch(cell -> Names.isPosition(cell) || !Row.isValue(cell));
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
        .limit(Math.max(usualWidth, widthAtTop))
        .filter(cell -> !cell.isEmpty())
        .distinct()
        .count();
  }

  private boolean isUnits(Row row) {
    List<String> cells =
        body.valueColumns.stream().map(row::cell).filter(c -> !c.isEmpty()).toList();
    return !cells.isEmpty()
        && 2 * cells.stream().filter(StatedUnits::isUnit).count() >= cells.size();
  }

  static ReadException noData() {
    return new ReadException(
        "it has no rows of numbers in its first 1000 lines; if it is a table, give --separator or"
            + " --encoding");
  }
}
