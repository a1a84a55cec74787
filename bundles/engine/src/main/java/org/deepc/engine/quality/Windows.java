package org.deepc.engine.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.deepc.api.data.Segment;
import org.deepc.engine.algebra.Matrices;
import org.deepc.engine.algebra.StreamingQr;
import org.deepc.engine.data.HankelWindows;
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
  }

  /** Returns the windows in a range of rows, in consecutive parts of equal size. */
  static List<Windows> split(
      ScaledRows rows, Shape shape, int fromRow, int toRow, int parts, IntConsumer reachedRow) {
    long total = rows.windows(shape, fromRow, toRow);
    List<Windows> split = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      int first = (int) ((part * total + parts - 1) / parts);
      int end = (int) (((part + 1) * total + parts - 1) / parts);
      Windows windows = new Windows(shape);
      windows.count = end - first;
      windows.addAll(
          shape,
          rows.holding(shape, fromRow, first, end),
          done -> reachedRow.accept(fromRow + first + done));
      split.add(windows);
    }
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

  private void addAll(Shape shape, List<Segment> segments, IntConsumer progress) {
    // Where each entry of a column stands in a window that goes row by row.
    double[] places = new double[shape.rows()];
    double[] numbered = IntStream.range(0, shape.rows()).asDoubleStream().toArray();
    shape.copyWindow(new Segment(shape.signals(), numbered, 0, shape.depth()), 0, places);
    int[] done = {0};
    new HankelWindows(shape.signals(), shape.depth())
        .forEach(
            segments,
            window -> {
              row[0] = window[places.length];
              for (int i = 0; i < places.length; i++) {
                row[1 + i] = window[(int) places[i]];
              }
              factor.add(row, 0);
              if (done[0]++ % 1024 == 0) {
                progress.accept(done[0]);
              }
            });
  }
}
