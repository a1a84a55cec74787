package org.deepc.api.data;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Rows of values from consecutive periods, with none missing in between. Immutable. */
public final class Segment {
  private final int columns;
  private final double[] values;

  /**
   * Copies a range of rows.
   *
   * @param values row after row, {@code columns} values each
   * @param fromRow the first row to take
   * @param toRow the row after the last to take
   */
  public Segment(int columns, double[] values, int fromRow, int toRow) {
    if (columns < 1 || fromRow > toRow || (long) toRow * columns > values.length) {
      throw new IllegalArgumentException(
          "%d values do not hold rows %d to %d of %d columns"
              .formatted(values.length, fromRow, toRow, columns));
    }
    this.columns = columns;
    this.values = Arrays.copyOfRange(values, fromRow * columns, toRow * columns);
  }

  /** Copies one or more rows of equal length. */
  public static Segment of(double[]... rows) {
    if (rows.length == 0 || Arrays.stream(rows).anyMatch(row -> row.length != rows[0].length)) {
      throw new IllegalArgumentException("a segment needs rows, all of one length");
    }
    double[] values = Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    return new Segment(rows[0].length, values, 0, rows.length);
  }

  /** Returns the number of rows. */
  public int rows() {
    return values.length / columns;
  }

  /** Returns the number of values in a row. */
  public int columns() {
    return columns;
  }

  /** Returns one value; rows and columns count from 0. */
  public double get(int row, int column) {
    return values[row * columns + Objects.checkIndex(column, columns)];
  }

  /** Returns the rows from {@code fromRow} up to, but without, {@code toRow}. */
  public Segment slice(int fromRow, int toRow) {
    return new Segment(columns, values, fromRow, toRow);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Segment that
        && columns == that.columns
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return rows() + " rows of " + columns;
  }
}
