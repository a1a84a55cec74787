package org.deepc.engine.quality;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.deepc.engine.algebra.Matrices;
import org.deepc.engine.algebra.StreamingQr;
import org.deepc.engine.data.Shape;
import org.ejml.data.DMatrixRMaj;

/**
 * Any number of windows, each laid out as a column of the data matrix, reduced to the triangular
 * factor that gives the same sums of squares. A leading column of ones keeps their mean apart.
 */
final class Windows {
  private final StreamingQr factor;
  private final double[] row;
  private int count;

  Windows(Shape shape) {
    factor = new StreamingQr(1 + shape.rows());
    row = new double[1 + shape.rows()];
    row[0] = 1;
  }

  /** Returns the windows in a range of rows, in consecutive parts of equal size. */
  static List<Windows> split(
      ScaledRows rows, Shape shape, int fromRow, int toRow, int parts, IntConsumer reachedRow) {
    List<Windows> split = Stream.generate(() -> new Windows(shape)).limit(parts).toList();
    long total = rows.windows(shape, fromRow, toRow);
    long[] done = {0};
    rows.forEachWindow(
        shape,
        fromRow,
        toRow,
        (window, row) -> {
          split.get((int) (done[0]++ * parts / total)).add(window);
          if (row % 1024 == 0) {
            reachedRow.accept(row);
          }
        });
    return split;
  }

  static Windows join(Shape shape, List<Windows> parts) {
    Windows all = new Windows(shape);
    for (Windows part : parts) {
      all.factor.addAll(part.factor.factor());
      all.count += part.count;
    }
    return all;
  }

  int count() {
    return count;
  }

  /** Returns a few rows that stand for the windows in any sum of squares. */
  DMatrixRMaj rows() {
    return Matrices.block(factor.factor(), 0, row.length, 1, row.length);
  }

  /** Returns the same for the windows less their mean, as an upper triangle. */
  DMatrixRMaj centredRows() {
    return Matrices.block(factor.factor(), 1, row.length, 1, row.length);
  }

  private void add(double[] window) {
    System.arraycopy(window, 0, row, 1, window.length);
    factor.add(row, 0);
    count++;
  }
}
