package org.deepc.engine.quality;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deepc.api.data.Segment;
import org.deepc.engine.algebra.Kernels;
import org.deepc.engine.algebra.Matrices;
import org.deepc.engine.algebra.StreamingQr;
import org.deepc.engine.data.Shape;
import org.ejml.data.DMatrixRMaj;

/**
 * Each signal at the present row and at earlier ones, for asking how much of one is explained by
 * others. A column stands for a signal at one lag over all rows, less its mean; only its inner
 * products with other columns have a meaning, as they are columns of one triangular factor.
 */
final class Lags {
  private static final int MOST_INPUT_LAGS = 100;
  private static final int MOST_INPUT_COLUMNS = 130;
  private static final int MOST_OUTPUT_LAGS = 12;
  private static final int FEWEST_LAGS = 3;

  /** A mean square below this is rounding in the arithmetic. */
  private static final double EXACT = 1e-20;

  /** How far back the inputs' columns reach, in rows. */
  final int inputLags;

  /** The same for the outputs. */
  final int outputLags;

  final Shape shape;
  private final double[][] columns;
  private int windows;

  private Lags(Excerpt excerpt, Shape shape, int inputLags, int outputLags) {
    this.shape = shape;
    this.inputLags = inputLags;
    this.outputLags = outputLags;
    double[] window = new double[1 + index(shape.signals(), 0)];
    window[0] = 1;
    StreamingQr qr = new StreamingQr(window.length);
    for (Segment segment : excerpt.segments) {
      for (int row = inputLags; row < segment.rows(); row++, windows++) {
        for (int signal = 0; signal < shape.signals(); signal++) {
          for (int lag = 0; lag <= reach(signal); lag++) {
            window[1 + index(signal, lag)] = segment.get(row - lag, signal);
          }
        }
        qr.add(window, 0);
      }
    }
    columns =
        Matrices.rows(
            Matrices.transpose(Matrices.block(qr.factor(), 1, window.length, 1, window.length)));
  }

  /** Reaches as far back as leaves two rows for each column; empty if the rows are too few. */
  static Optional<Lags> of(Excerpt excerpt, Shape shape) {
    int most =
        Math.max(shape.past(), Math.min(MOST_INPUT_LAGS, MOST_INPUT_COLUMNS / shape.inputs()));
    for (int inputLags = most; inputLags >= FEWEST_LAGS; inputLags--) {
      int lags = inputLags;
      int outputLags = Math.min(MOST_OUTPUT_LAGS, Math.max(FEWEST_LAGS, lags / 2));
      int windows =
          excerpt.segments.stream().mapToInt(each -> Math.max(0, each.rows() - lags)).sum();
      int columns = shape.inputs() * (lags + 1) + shape.outputs() * (outputLags + 1);
      // The first rows of a segment are lost as targets, and may hold its only step.
      boolean keepsMost = windows >= 0.85 * excerpt.rows() || lags <= shape.past();
      if (windows >= 2 * columns && keepsMost) {
        return Optional.of(new Lags(excerpt, shape, lags, outputLags));
      }
    }
    return Optional.empty();
  }

  /** Returns a signal as it was some rows earlier. */
  double[] at(int signal, int lag) {
    return columns[index(signal, lag)];
  }

  /** Returns a signal at a range of lags, both ends included, as far as its columns reach. */
  List<double[]> of(int signal, int fromLag, int toLag) {
    return IntStream.rangeClosed(fromLag, Math.min(toLag, reach(signal)))
        .mapToObj(lag -> at(signal, lag))
        .toList();
  }

  List<double[]> of(List<Integer> signals, int fromLag, int toLag) {
    return signals.stream().flatMap(signal -> of(signal, fromLag, toLag).stream()).toList();
  }

  /** Returns a column's root mean square. */
  double size(double[] column) {
    return Math.sqrt(Kernels.dot(column, column, column.length) / windows);
  }

  int windows() {
    return windows;
  }

  /** Explains targets by least squares, with one group of columns after the other. */
  List<Explained> explain(List<double[]> targets, List<List<double[]>> groups) {
    List<double[]> all =
        Stream.concat(groups.stream().flatMap(List::stream), targets.stream()).toList();
    StreamingQr qr = new StreamingQr(all.size());
    double[] row = new double[all.size()];
    for (int i = 0; i < columns.length; i++) {
      for (int column = 0; column < row.length; column++) {
        row[column] = all.get(column)[i];
      }
      qr.add(row, 0);
    }
    DMatrixRMaj triangle = qr.factor();
    return IntStream.range(all.size() - targets.size(), all.size())
        .mapToObj(target -> explained(triangle, target, groups))
        .toList();
  }

  Explained explain(double[] target, List<List<double[]>> groups) {
    return explain(List.of(target), groups).get(0);
  }

  // What the first k columns leave of a target is the rest of its column in R, from row k on.
  private Explained explained(DMatrixRMaj triangle, int target, List<List<double[]>> groups) {
    double[] squares = new double[groups.size()];
    int[] freedom = new int[groups.size()];
    int used = 0;
    for (int group = 0; group < groups.size(); group++) {
      used += groups.get(group).size();
      freedom[group] = windows - 1 - used;
      squares[group] = EXACT * windows;
      for (int row = used; row <= target; row++) {
        squares[group] += triangle.get(row, target) * triangle.get(row, target);
      }
    }
    return new Explained(
        squares,
        freedom,
        used == 0 ? 0 : triangle.get(used - 1, target) / triangle.get(used - 1, used - 1));
  }

  private int reach(int signal) {
    return signal < shape.inputs() ? inputLags : outputLags;
  }

  private int index(int signal, int lag) {
    int inputs = Math.min(signal, shape.inputs());
    return inputs * (inputLags + 1) + (signal - inputs) * (outputLags + 1) + lag;
  }
}
