package org.deepc.offline.read.table;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.deepc.offline.read.cells.Numbers;
import org.deepc.offline.read.cells.Quantity;
import org.deepc.offline.read.cells.Row;
import org.deepc.offline.read.cells.Units;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.ReadOptions;
import org.deepc.offline.read.common.ReadOptions.DecimalMark;
import org.deepc.offline.read.common.ReadOptions.Separator;
import org.deepc.offline.read.common.Remarks;
import org.jspecify.annotations.Nullable;

/** Reads one column's numbers, and holds the column to one decimal mark and one unit. */
final class NumberColumn {
  private static final int ENOUGH_CELLS = 20;

  private final Column column;
  private final Separator separator;
  private final int unitColumn;
  private @Nullable DecimalMark mark;
  private String unit = "";

  NumberColumn(Column column, Heading heading, ReadOptions options, Remarks remarks) {
    this.column = column;
    separator = heading.separator();
    unitColumn = unitColumn(column, heading.columns());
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
    double value = parse(cell, row);
    if (!Double.isNaN(value)) {
      return unitColumn < 0 ? value : inFirstUnit(value, row.cell(unitColumn), row);
    }
    Quantity quantity = Quantity.parse(cell);
    return quantity == null
        ? value
        : inFirstUnit(parse(quantity.number(), row), quantity.unit(), row);
  }

  /** Returns the unit that stood with the first value that had one, or empty. */
  String unit() {
    return Units.inCell(unit);
  }

  // Meters that choose their own range go from mV to V.
  private double inFirstUnit(double value, String stated, Row row) {
    unit = unit.isEmpty() ? stated : unit;
    double ratio = stated.isEmpty() ? 1 : Units.ratio(stated, unit);
    if (Double.isNaN(ratio)) {
      throw new ReadException(
          "line %d: the unit of %s changes from %s to %s; export it in one unit"
              .formatted(row.line(), column.name(), Remarks.quote(unit), Remarks.quote(stated)));
    }
    return value * ratio;
  }

  // "P unit", or "Unit" after the values; in a table with one column of values, anywhere.
  private static int unitColumn(Column values, List<Column> columns) {
    List<Column> units =
        columns.stream()
            .filter(other -> other.kind() == Column.Kind.TEXT)
            .filter(
                other ->
                    Key.UNIT.isIn(other.label())
                        || other.samples().stream().limit(ENOUGH_CELLS).allMatch(Units::isKnown)
                        || other.key().matches(".*(unit|einheit)"))
            .toList();
    boolean alone = LongLayout.isValueColumn(values) && units.size() == 1;
    return units.stream()
        .filter(
            other ->
                alone
                    || (!values.key().isEmpty() && other.key().equals(values.key() + "unit"))
                    || (other.index() == values.index() + 1
                        && !namesAnother(other, values, columns)))
        .mapToInt(Column::index)
        .findFirst()
        .orElse(-1);
  }

  private static boolean namesAnother(Column unit, Column values, List<Column> columns) {
    return unit.samples().get(0).matches(".*\\d")
        || unit.key().matches("phase|mode|state|status|channel")
        || columns.stream()
            .anyMatch(
                other ->
                    !other.equals(values)
                        && unit.key().equals(other.key() + "unit")
                        && !other.key().isEmpty());
  }

  private double parse(String cell, Row row) {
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
    return Double.isNaN(Numbers.parse(Quantity.numberIn(cell), mark)) ? 0 : 1;
  }
}
