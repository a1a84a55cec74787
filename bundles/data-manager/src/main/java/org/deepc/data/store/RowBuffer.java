package org.deepc.data.store;

import java.util.Arrays;
import java.util.List;
import org.deepc.api.data.Segment;

/** Collects rows of numbers for a segment. */
final class RowBuffer {
  private final int columns;
  private double[] values;
  private int rows;

  RowBuffer(int columns) {
    this.columns = columns;
    values = new double[columns * 64];
  }

  /** Adds a data row without its leading number; an empty cell is NaN. */
  void add(List<String> cells) {
    if ((rows + 1) * columns > values.length) {
      values = Arrays.copyOf(values, 2 * values.length);
    }
    for (int column = 0; column < columns; column++) {
      String cell = cells.get(1 + column);
      values[rows * columns + column] = cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
    }
    rows++;
  }

  Segment toSegment() {
    return new Segment(columns, values, 0, rows);
  }
}
