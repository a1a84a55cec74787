package org.deepc.engine.algebra;

/**
 * Inner loops on plain arrays. They avoid {@link Math#fma}, which allocates on a processor that
 * lacks the instruction, and use one index for all arrays, which lets the JIT vectorise them.
 */
public final class Kernels {
  private Kernels() {}

  /** Returns the inner product of the first {@code length} entries. */
  public static double dot(double[] a, double[] b, int length) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /**
   * Sets {@code result[i]} to {@code rows[i] · vector}, for i from {@code from} up to {@code to}.
   */
  public static void multiply(double[][] rows, double[] vector, double[] result, int from, int to) {
    int row = from;
    // Several sums at once, since each has to wait for its own last addition.
    for (; row + 3 <= to; row += 3) {
      double[] a = rows[row];
      double[] b = rows[row + 1];
      double[] c = rows[row + 2];
      double sumA = 0;
      double sumB = 0;
      double sumC = 0;
      for (int i = 0; i < vector.length; i++) {
        double value = vector[i];
        sumA += a[i] * value;
        sumB += b[i] * value;
        sumC += c[i] * value;
      }
      result[row] = sumA;
      result[row + 1] = sumB;
      result[row + 2] = sumC;
    }
    for (; row < to; row++) {
      result[row] = dot(rows[row], vector, vector.length);
    }
  }

  /**
   * Adds {@code weight · vector} to the entries of {@code sum} from {@code from} up to {@code to}.
   */
  public static void addScaled(double weight, double[] vector, double[] sum, int from, int to) {
    for (int i = from; i < to; i++) {
      sum[i] += weight * vector[i];
    }
  }

  /** Adds the first {@code count} vectors, each times its weight, to a range of {@code sum}. */
  public static void addCombination(
      double[][] vectors, double[] weights, int count, double[] sum, int from, int to) {
    int k = 0;
    for (; k + 4 <= count; k += 4) {
      double[] a = vectors[k];
      double[] b = vectors[k + 1];
      double[] c = vectors[k + 2];
      double[] d = vectors[k + 3];
      double weightA = weights[k];
      double weightB = weights[k + 1];
      double weightC = weights[k + 2];
      double weightD = weights[k + 3];
      for (int i = from; i < to; i++) {
        sum[i] += (weightA * a[i] + weightB * b[i]) + (weightC * c[i] + weightD * d[i]);
      }
    }
    for (; k < count; k++) {
      addScaled(weights[k], vectors[k], sum, from, to);
    }
  }
}
