package org.deepc.offline.read.table;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deepc.offline.read.cells.Row;
import org.jspecify.annotations.Nullable;

/** What a table's samples look like, as the last of its first rows show it. */
final class Body {
  private static final int ROWS_TO_JUDGE_BY = 60;

  /** How many cells most rows fill. */
  final int usualWidth;

  /** The columns that hold numbers or times. */
  final List<Integer> valueColumns;

  private final List<Row> rows;

  /** Returns null if no row holds a value. */
  static @Nullable Body of(List<Row> head) {
    List<Row> numeric =
        head.stream()
            .filter(row -> !row.isComment() && row.cells().stream().anyMatch(Row::isValue))
            .toList();
    // In a short file the settings would outvote the samples.
    int count =
        Math.min(ROWS_TO_JUDGE_BY, Math.max(Math.min(6, numeric.size()), numeric.size() / 3));
    return count == 0 ? null : new Body(numeric.subList(numeric.size() - count, numeric.size()));
  }

  private Body(List<Row> rows) {
    this.rows = rows;
    usualWidth =
        rows.stream()
            .collect(Collectors.groupingBy(Row::width, Collectors.counting()))
            .entrySet()
            .stream()
            .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry::getKey))
            .orElseThrow()
            .getKey();
    valueColumns =
        IntStream.range(0, usualWidth).filter(i -> mostly(i, Row::isValue)).boxed().toList();
  }

  /** Returns how many of a row's cells hold a value where the samples have one. */
  long values(Row row) {
    return valueColumns.stream().filter(i -> Row.isValue(row.cell(i))).count();
  }

  /** Returns whether a row has most of the samples' values, and is no row of settings. */
  boolean isSample(Row row) {
    return !row.isComment() && 2 * values(row) > valueColumns.size() && !hasKey(row);
  }

  /** Returns whether a row starts with a word where the samples have none. */
  boolean hasKey(Row row) {
    int first = 0;
    while (first < row.width() && row.cell(first).isEmpty()) {
      first++;
    }
    String word = row.cell(first);
    if (Row.isValue(word) || Row.isStatus(word) || isBeside(row, first)) {
      return false;
    }
    if (mostly(first, cell -> !cell.isEmpty() && !Row.isValue(cell))) {
      return Key.of(word).isPresent()
          && !mostly(first, cell -> Key.of(cell).isPresent())
          && isRare(first, word);
    }
    return valueColumns.isEmpty() || first <= valueColumns.get(0);
  }

  /** Returns whether a column has keys beside the first samples, with their values in the next. */
  boolean holdsKeys(int column, List<Row> samples) {
    return isBlank(column)
        && isBlank(column + 1)
        && samples.stream()
            .anyMatch(
                row -> Key.of(row.cell(column)).isPresent() && !row.cell(column + 1).isEmpty());
  }

  /** Returns whether most samples leave a column empty. */
  boolean isBlank(int column) {
    return mostly(column, String::isEmpty);
  }

  // Some scopes write their settings to the left of the first samples.
  private boolean isBeside(Row row, int key) {
    return isBlank(key) && isBlank(key + 1) && !row.cell(key + 1).isEmpty();
  }

  private boolean isRare(int column, String word) {
    return rows.stream().noneMatch(row -> row.cell(column).equals(word));
  }

  private boolean mostly(int column, Predicate<String> test) {
    return 2 * rows.stream().filter(row -> test.test(row.cell(column))).count() > rows.size();
  }
}
