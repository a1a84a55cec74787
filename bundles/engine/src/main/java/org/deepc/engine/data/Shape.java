package org.deepc.engine.data;

import org.deepc.api.data.Segment;

/**
 * The sizes of a DeePC problem.
 *
 * @param inputs m, the number of inputs; they are the first columns of a recorded row
 * @param outputs p, the number of outputs, which follow the inputs
 * @param past T_ini, the periods that fix the initial state
 * @param horizon N, the periods that are planned
 */
public record Shape(int inputs, int outputs, int past, int horizon) {
  /** The most rows that a data matrix may have. A build takes time with their cube. */
  public static final int MAX_ROWS = 1500;

  /** Rejects a size below 1, and a data matrix of more than {@link #MAX_ROWS} rows. */
  public Shape {
    if (inputs < 1 || outputs < 1 || past < 1 || horizon < 1) {
      throw new IllegalArgumentException(
          "inputs, outputs, T_ini and the horizon must each be at least 1");
    }
    double rows = ((double) inputs + outputs) * ((double) past + horizon);
    if (rows > MAX_ROWS) {
      throw new IllegalArgumentException(
          "(inputs + outputs) x (T_ini + horizon) is %.0f, above the limit of %s; shorten the horizon"
              .formatted(rows, MAX_ROWS));
    }
  }

  /** Returns m + p, the values in a recorded row. */
  public int signals() {
    return inputs + outputs;
  }

  /** Returns L = T_ini + N, the recorded rows in one column of the data matrix. */
  public int depth() {
    return past + horizon;
  }

  /** Returns the rows of the data matrix [U_P; Y_P; U_F; Y_F]. */
  public int rows() {
    return signals() * depth();
  }

  /** Returns the first row of Y_P. */
  public int pastOutputRow() {
    return inputs * past;
  }

  /** Returns the first row of U_F. */
  public int futureInputRow() {
    return signals() * past;
  }

  /** Returns the first row of Y_F. */
  public int futureOutputRow() {
    return futureInputRow() + inputs * horizon;
  }

  /** Copies the window that starts at a recorded row into a column of the data matrix. */
  public void copyWindow(Segment segment, int firstRow, double[] column) {
    for (int step = 0; step < depth(); step++) {
      boolean isPast = step < past;
      int inputRow = isPast ? step * inputs : futureInputRow() + (step - past) * inputs;
      int outputRow =
          isPast ? pastOutputRow() + step * outputs : futureOutputRow() + (step - past) * outputs;
      for (int i = 0; i < inputs; i++) {
        column[inputRow + i] = segment.get(firstRow + step, i);
      }
      for (int i = 0; i < outputs; i++) {
        column[outputRow + i] = segment.get(firstRow + step, inputs + i);
      }
    }
  }

  /** Rejects a segment of another width, or with a value whose square could overflow. */
  void requireUsable(Segment segment) {
    if (segment.columns() != signals()) {
      throw new IllegalArgumentException(
          "the data has %s columns, for %s inputs and %s outputs"
              .formatted(segment.columns(), inputs, outputs));
    }
    for (int row = 0; row < segment.rows(); row++) {
      for (int column = 0; column < signals(); column++) {
        if (!(Math.abs(segment.get(row, column)) <= 1e50)) {
          throw new IllegalArgumentException(
              "row %s, column %s of the data holds %s, which is no usable measurement"
                  .formatted(row + 1, column + 1, segment.get(row, column)));
        }
      }
    }
  }
}
