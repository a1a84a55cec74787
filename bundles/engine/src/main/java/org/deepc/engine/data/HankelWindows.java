package org.deepc.engine.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.deepc.api.data.Segment;
import org.deepc.engine.algebra.Kernels;
import org.deepc.engine.algebra.Matrices;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * The windows of a recording, for sums of squares. A window holds the first signals of some
 * consecutive rows, row after row, and then a 1.
 *
 * @param signals how many of a row's values it takes
 * @param depth how many rows
 */
public record HankelWindows(int signals, int depth) {
  /** With fewer windows than this for each value in one, it does not pay to replace them. */
  private static final int MANY = 100;

  /** A Gram matrix squares the condition number. This leaves five digits in every direction. */
  private static final double WORST_CONDITION = 1e5;

  private static final int BLOCK = 64;

  /**
   * Passes on vectors with the same sums of products as the windows of these segments: the windows
   * themselves or, for long and noisy data, a few that stand for them. The array is reused.
   */
  public void forEach(List<Segment> segments, Consumer<double[]> action) {
    List<Segment> whole = segments.stream().filter(each -> each.rows() >= depth).toList();
    long count = whole.stream().mapToLong(each -> each.rows() - depth + 1).sum();
    Optional<DMatrixRMaj> factor =
        count < (long) MANY * width() ? Optional.empty() : accurateFactor(gram(whole));
    if (factor.isPresent()) {
      Arrays.stream(Matrices.rows(factor.get())).forEach(action);
      return;
    }
    double[] window = new double[width() + 1];
    window[width()] = 1;
    for (Segment segment : whole) {
      double[] values = values(segment);
      for (int start = 0; start + width() <= values.length; start += signals) {
        System.arraycopy(values, start, window, 0, width());
        action.accept(window);
      }
    }
  }

  private int width() {
    return signals * depth;
  }

  private double[] values(Segment segment) {
    double[] values = new double[segment.rows() * signals];
    for (int row = 0; row < segment.rows(); row++) {
      for (int signal = 0; signal < signals; signal++) {
        values[row * signals + signal] = segment.get(row, signal);
      }
    }
    return values;
  }

  /** Sums the first block row. Each other one is the one above, shifted by a recorded row. */
  private DMatrixRMaj gram(List<Segment> segments) {
    int width = width();
    double[][] gram = new double[width + 1][width + 1];
    for (Segment segment : segments) {
      double[] values = values(segment);
      int end = values.length - width + signals;
      addFirstRows(values, end / signals, gram);
      // The shift drops the segment's first window, and takes in one after its last.
      for (int i = 0; i < width - signals; i++) {
        for (int j = i; j < width - signals; j++) {
          gram[i + signals][j + signals] +=
              values[end + i] * values[end + j] - values[i] * values[j];
        }
      }
    }
    for (int i = 0; i < width; i++) {
      gram[i][width] = gram[width][i];
      for (int j = i; j < width; j++) {
        gram[i][j] += i < signals ? 0 : gram[i - signals][j - signals];
        gram[j][i] = gram[i][j];
      }
    }
    return new DMatrixRMaj(gram);
  }

  /** Adds to the rows of the first recorded row and of the 1, by blocks, which rounds less. */
  private void addFirstRows(double[] values, int windows, double[][] gram) {
    int width = width();
    double[][] block = new double[Math.min(BLOCK, windows)][width + 1];
    double[] weights = new double[block.length];
    double[] sum = new double[width + 1];
    for (int first = 0; first < windows; first += BLOCK) {
      int count = Math.min(BLOCK, windows - first);
      for (int k = 0; k < count; k++) {
        System.arraycopy(values, (first + k) * signals, block[k], 0, width);
        block[k][width] = 1;
      }
      for (int signal = 0; signal <= signals; signal++) {
        int row = signal < signals ? signal : width;
        for (int k = 0; k < count; k++) {
          weights[k] = block[k][row];
        }
        Arrays.fill(sum, 0);
        Kernels.addCombination(block, weights, count, sum, 0, sum.length);
        Kernels.addScaled(1, sum, gram[row], 0, sum.length);
      }
    }
  }

  private static Optional<DMatrixRMaj> accurateFactor(DMatrixRMaj gram) {
    var cholesky = DecompositionFactory_DDRM.chol(false);
    if (!cholesky.decompose(gram)) {
      return Optional.empty();
    }
    DMatrixRMaj factor = cholesky.getT(null);
    double[] sizes = Matrices.singularValues(factor);
    return Optional.of(factor).filter(each -> sizes[0] < WORST_CONDITION * sizes[sizes.length - 1]);
  }
}
