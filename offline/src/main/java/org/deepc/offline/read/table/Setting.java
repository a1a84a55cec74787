package org.deepc.offline.read.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deepc.offline.read.cells.Names;
import org.deepc.offline.read.cells.Row;
import org.deepc.offline.read.cells.Units;

/**
 * A key and its values, outside a table's samples.
 *
 * @param line where it stands
 * @param unit the unit beside the key, as in {@code SampleTime[ms]}, or empty
 * @param values the cells after the key, up to the last that is not empty
 * @param from the key's column
 * @param to the column at which the next block of the table starts
 * @param overColumns whether each value may stand over the column that it is about
 */
record Setting(
    int line, Key key, String unit, List<String> values, int from, int to, boolean overColumns) {
  private static final Pattern KEY_AND_VALUE =
      Pattern.compile("([^:=,\\t]{1,48}?)\\s*[:=,\\t]\\s*(.*)");
  private static final Pattern BETWEEN_VALUES = Pattern.compile("\\s*(;|\\t|\\||, )\\s*");
  private static final int MOST_WORDS_IN_A_KEY = 3;

  /** Returns the settings in a row of a table of some width. A value may be in the row below. */
  static List<Setting> in(Row row, Row below, int width) {
    List<Setting> settings = new ArrayList<>();
    List<String> cells = row.cells();
    for (int column = 0; column < cells.size(); column++) {
      Matcher joined = KEY_AND_VALUE.matcher(cells.get(column));
      String word = joined.matches() ? joined.group(1) : cells.get(column);
      Key key = Key.of(word).orElse(null);
      if (key == null) {
        continue;
      }
      int repeat = cells.subList(column + 1, cells.size()).indexOf(cells.get(column));
      int end = repeat < 0 ? cells.size() : column + 1 + repeat;
      List<String> values = new ArrayList<>(cells.subList(column + 1, end));
      boolean over = repeat >= 0 || cells.indexOf(word) < column || cells.size() >= width;
      if (joined.matches() && !joined.group(2).isEmpty()) {
        values.addAll(0, List.of(BETWEEN_VALUES.split(joined.group(2), -1)));
        over = false;
      } else if (isOverItsValue(key, row, below, column)) {
        values = List.of(below.cell(column));
        over = false;
      }
      settings.add(
          new Setting(
              row.line(),
              key,
              Names.signal(word).unit(),
              values.subList(0, new Row(0, values).width()),
              column,
              repeat < 0 ? Integer.MAX_VALUE : end,
              over));
    }
    return settings;
  }

  /** Joins the words of a key, and its colon, in a row whose cells were split at spaces. */
  static Row withKeyInOneCell(Row row) {
    List<String> cells = new ArrayList<>(row.cells());
    cells.removeIf(cell -> cell.equals(":") || cell.equals("="));
    for (int words = Math.min(MOST_WORDS_IN_A_KEY, cells.size()); words > 1; words--) {
      String joined = String.join(" ", cells.subList(0, words));
      if (!Units.isKnown(cells.get(words - 1)) && Key.of(joined.split("[:=]", 2)[0]).isPresent()) {
        cells.subList(1, words).clear();
        cells.set(0, joined);
        break;
      }
    }
    return new Row(row.line(), cells);
  }

  /** Returns the values by the column that each is about; none if that cannot be told. */
  Map<Integer, String> byColumn(List<Column> columns) {
    List<Column> table = columns.stream().filter(Column::isFilled).toList();
    if (from < columns.size() && columns.get(from).kind() == Column.Kind.SETTINGS) {
      return values.isEmpty() ? Map.of() : toAll(beside(columns, table));
    }
    List<Column> signals = table.stream().filter(Column::mayBeSignal).toList();
    boolean inBlock =
        to < Integer.MAX_VALUE || (from > 0 && key != Key.NAME && startsBlock(columns));
    if (overColumns && (inBlock || values.size() > 1 || key == Key.UNIT) && fitsOver(columns)) {
      return inOrder(columns.subList(from + 1, from + 1 + values.size()));
    }
    if (values.size() == 1) {
      return toAll(signals);
    }
    if (values.size() == table.size()) {
      return inOrder(table);
    }
    return values.size() == signals.size() ? inOrder(signals) : Map.of();
  }

  Setting withValues(List<String> others) {
    return new Setting(line, key, unit, others, from, to, overColumns);
  }

  private static boolean isOverItsValue(Key key, Row row, Row below, int column) {
    return (key == Key.PERIOD || key == Key.RATE || key == Key.START)
        && !Row.isValue(row.cell(column + 1))
        && Row.isValue(below.cell(column));
  }

  private boolean startsBlock(List<Column> columns) {
    return from < columns.size()
        && columns.subList(0, from).stream()
            .anyMatch(
                column -> column.isFilled() && column.label().equals(columns.get(from).label()));
  }

  private boolean fitsOver(List<Column> columns) {
    return from + values.size() < columns.size()
        && IntStream.range(0, values.size())
            .allMatch(i -> values.get(i).isEmpty() || columns.get(from + 1 + i).isFilled());
  }

  // The block to the right of the settings, or the whole table if they stand right of it.
  private List<Column> beside(List<Column> columns, List<Column> table) {
    List<Column> block =
        columns.stream()
            .skip(from)
            .dropWhile(column -> !column.isFilled())
            .takeWhile(Column::isFilled)
            .toList();
    return (block.isEmpty() ? table : block).stream().filter(Column::mayBeSignal).toList();
  }

  private Map<Integer, String> toAll(List<Column> columns) {
    return columns.stream().collect(Collectors.toMap(Column::index, column -> values.get(0)));
  }

  private Map<Integer, String> inOrder(List<Column> columns) {
    return IntStream.range(0, values.size())
        .boxed()
        .collect(Collectors.toMap(i -> columns.get(i).index(), values::get));
  }
}
