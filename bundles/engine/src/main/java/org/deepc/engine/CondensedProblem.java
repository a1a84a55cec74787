package org.deepc.engine;

import java.util.Arrays;
import org.deepc.engine.data.Shape;

/**
 * All that planning needs of a {@link Problem}, without its data: the plan x minimises (x −
 * K·θ)ᵀ·H·(x − K·θ) within the limits. x holds the last inputs, then the planned inputs step by
 * step, then the planned outputs. Immutable.
 */
public final class CondensedProblem {
  private final Shape shape;
  private final double[][] gain;
  private final double[][] inverseHessian;
  private final double[] typicalSizes;

  /**
   * Copies the parts.
   *
   * @param gain K, a row for each entry of x
   * @param inverseHessian H⁻¹, symmetric and positive semidefinite
   * @param typicalSizes the root mean square of each entry in the data, which scales the tolerances
   * @throws IllegalArgumentException if their sizes do not fit the shape
   */
  public CondensedProblem(
      Shape shape, double[][] gain, double[][] inverseHessian, double[] typicalSizes) {
    int size = new PlanLayout(shape).size();
    if (gain.length != size
        || inverseHessian.length != size
        || typicalSizes.length != size
        || Arrays.stream(gain).anyMatch(row -> row.length != gain[0].length)
        || Arrays.stream(inverseHessian).anyMatch(row -> row.length != size)) {
      throw new IllegalArgumentException("the matrices must be for a plan of " + size + " entries");
    }
    this.shape = shape;
    this.gain = copy(gain);
    this.inverseHessian = copy(inverseHessian);
    this.typicalSizes = typicalSizes.clone();
  }

  /** Returns the sizes. */
  public Shape shape() {
    return shape;
  }

  /** Returns a copy of K. */
  public double[][] gain() {
    return copy(gain);
  }

  /** Returns a copy of H⁻¹. */
  public double[][] inverseHessian() {
    return copy(inverseHessian);
  }

  /** Returns the root mean square in the data of each entry of the plan. */
  public double[] typicalSizes() {
    return typicalSizes.clone();
  }

  private static double[][] copy(double[][] rows) {
    return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
  }
}
