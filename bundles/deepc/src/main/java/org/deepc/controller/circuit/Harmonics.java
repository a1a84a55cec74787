package org.deepc.controller.circuit;

import static org.deepc.engine.algebra.Matrices.times;
import static org.deepc.engine.algebra.Matrices.transpose;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.deepc.api.data.Segment;
import org.deepc.engine.algebra.Kernels;
import org.deepc.engine.linear.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The grid's unbalance and harmonics in some rows. A fitted model mistakes them for undamped modes
 * of the plant, which a loop would then seem able to upset.
 */
public final class Harmonics {
  /**
   * In the frame: the negative sequence, the 2nd and 4th, the 5th and 7th, and the 11th and 13th.
   */
  private static final List<Integer> ORDERS = List.of(2, 3, 6, 12);

  /**
   * Also a current sensor's offset, which only a circuit tells from the line's own mode, and more.
   */
  static final List<Integer> ALL_ORDERS = List.of(1, 2, 3, 6, 9, 12);

  /** Fewer rows cannot tell those from the response. */
  private static final int LEAST_ROWS = 100;

  /** Keeps the fit determined where the period makes two of them look alike. */
  private static final double RIDGE = 1e-3;

  private final List<Integer> orders;
  private final double radians;

  /** For each column, the weights of the {@link #waves}. */
  private final double[][] amplitudes;

  /**
   * Finds those rising orders in centred rows, for a grid that turns by so many radians a period.
   */
  Harmonics(Segment rows, List<Integer> orders, double radians) {
    this.orders = orders;
    this.radians = radians;
    amplitudes = new double[rows.columns()][2 * orders.size()];
    if (rows.rows() < LEAST_ROWS) {
      return;
    }
    double[][] values = new double[rows.rows()][rows.columns()];
    for (int i = 0; i < rows.rows() * rows.columns(); i++) {
      int row = i / rows.columns();
      values[row][i % rows.columns()] = rows.get(row, i % rows.columns());
    }
    DMatrixRMaj waves =
        new DMatrixRMaj(
            IntStream.range(0, rows.rows()).mapToObj(this::waves).toArray(double[][]::new));
    DMatrixRMaj gram = times(transpose(waves), waves);
    CommonOps_DDRM.addEquals(gram, RIDGE * rows.rows(), CommonOps_DDRM.identity(gram.numRows));
    DMatrixRMaj found = new DMatrixRMaj(gram.numRows, rows.columns());
    CommonOps_DDRM.solve(gram, times(transpose(waves), new DMatrixRMaj(values)), found);
    Arrays.setAll(amplitudes, column -> CommonOps_DDRM.extractColumn(found, column, null).data);
  }

  /** Returns centred rows without them, for a grid that turns by so many radians a period. */
  public static Segment remove(Segment rows, double radians) {
    return remove(rows, ORDERS, radians);
  }

  static Segment remove(Segment rows, List<Integer> orders, double radians) {
    Harmonics harmonics = new Harmonics(rows, orders, radians);
    int width = rows.columns();
    double[] values = new double[rows.rows() * width];
    for (int row = 0; row < rows.rows(); row++) {
      double[] added = harmonics.at(row);
      for (int column = 0; column < width; column++) {
        values[row * width + column] = rows.get(row, column) - added[column];
      }
    }
    return new Segment(width, values, 0, rows.rows());
  }

  /** Returns what they add to each column of a row, which may lie beyond the last. */
  double[] at(double row) {
    double[] added = new double[amplitudes.length];
    Kernels.multiply(amplitudes, waves(row), added, 0, added.length);
    return added;
  }

  private double[] waves(double row) {
    double[] waves = new double[2 * orders.size()];
    Complex first = Complex.unit(radians * row);
    Complex wave = first;
    int order = 1;
    for (int i = 0; i < orders.size(); i++) {
      for (; order < orders.get(i); order++) {
        wave = wave.times(first);
      }
      waves[2 * i] = wave.re();
      waves[2 * i + 1] = wave.im();
    }
    return waves;
  }
}
