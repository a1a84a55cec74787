package org.deepc.offline.read.table;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.deepc.offline.read.cells.Numbers;
import org.deepc.offline.read.cells.Row;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.ReadOptions;
import org.deepc.offline.read.common.ReadOptions.DecimalMark;
import org.deepc.offline.read.common.ReadOptions.Separator;
import org.deepc.offline.read.common.Remarks;
import org.jspecify.annotations.Nullable;

/** Reads one column's numbers, and holds the column to one decimal mark. */
final class NumberColumn {
  private static final int ENOUGH_CELLS = 20;

  private final Column column;
  private final Separator separator;
  private @Nullable DecimalMark mark;

  NumberColumn(Column column, Heading heading, ReadOptions options, Remarks remarks) {
    this.column = column;
    separator = heading.separator();
    mark = options.decimal;
    if (mark == null) {
      mark = provenBy(column.samples().stream());
    }
    if (mark == null) {
      mark = provenBy(heading.columns().stream().flatMap(other -> other.samples().stream()));
    }
    if (mark == null && separator == Separator.SEMICOLON) {
      mark = fixedDecimals(column, remarks);
    }
  }

  /** Returns the number in a row, or NaN if the cell holds none. */
  double read(Row row) {
    String cell = row.cell(column.index());
    if (mark == null) {
      mark = provenBy(Stream.of(cell));
    }
    if (mark == null) {
      return readUnproven(cell, row);
    }
    double value = Numbers.parse(cell, mark);
    if (Double.isNaN(value) && Numbers.isNumber(cell)) {
      throw new ReadException(
          "line %d: %s is %s, but is read with a decimal %s; correct the cell, or give --decimal"
              .formatted(
                  row.line(),
                  column.name(),
                  Remarks.quote(cell),
                  mark.name().toLowerCase(Locale.ROOT)));
    }
    return value;
  }

  // 1.234 and 1,234 have two readings. A point is a decimal mark but where semicolons hint at a
  // country that groups digits with it.
  private double readUnproven(String cell, Row row) {
    double value = Numbers.parse(cell, DecimalMark.POINT);
    boolean twoReadings = Double.compare(value, Numbers.parse(cell, DecimalMark.COMMA)) != 0;
    if (twoReadings && (cell.contains(",") || separator == Separator.SEMICOLON)) {
      throw new ReadException(
          "line %d: %s may have a decimal mark or a thousands separator; give --decimal point or --decimal comma"
              .formatted(row.line(), Remarks.quote(cell)));
    }
    if (twoReadings) {
      mark = DecimalMark.POINT;
    }
    return value;
  }

  // Whole numbers would hardly all have a thousands separator.
  private static @Nullable DecimalMark fixedDecimals(Column column, Remarks remarks) {
    List<String> cells = column.samples().stream().filter(Numbers::isNumber).toList();
    for (DecimalMark mark : DecimalMark.values()) {
      String text = mark == DecimalMark.POINT ? "." : ",";
      if (cells.size() >= ENOUGH_CELLS && cells.stream().allMatch(cell -> cell.contains(text))) {
        remarks.warn(
            Remarks.quote(text)
                + " is taken as the decimal mark; if it separates thousands, give --decimal");
        return mark;
      }
    }
    return null;
  }

  // The mark that most of the cells with only one reading have, if there are any.
  private static @Nullable DecimalMark provenBy(Stream<String> cells) {
    int lead =
        cells.mapToInt(cell -> vote(cell, DecimalMark.POINT) - vote(cell, DecimalMark.COMMA)).sum();
    if (lead == 0) {
      return null;
    }
    return lead > 0 ? DecimalMark.POINT : DecimalMark.COMMA;
  }

  private static int vote(String cell, DecimalMark mark) {
    return Double.isNaN(Numbers.parse(cell, mark)) ? 0 : 1;
  }
}
