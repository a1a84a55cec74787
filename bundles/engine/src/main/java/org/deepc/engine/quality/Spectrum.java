package org.deepc.engine.quality;

import java.util.Arrays;
import java.util.List;
import org.deepc.engine.algebra.Matrices;
import org.deepc.engine.algebra.StreamingQr;
import org.deepc.engine.data.Shape;
import org.ejml.data.DMatrixRMaj;

/**
 * The singular values of scaled data, divided by the root of the number of windows.
 *
 * @param data those of the whole data matrix; without noise, inputs × depth + order are above zero
 * @param state those of the part of the future outputs that the past explains and the future inputs
 *     do not; without noise, as many as the plant's order are above zero
 * @param noiseFloor how large one of the latter would be from noise alone
 */
public record Spectrum(List<Double> data, List<Double> state, double noiseFloor) {
  private static final double ROUNDING = 1e-7;
  private static final double CLEAR_GAP = 1e3;
  private static final double SMALLEST_THAT_MATTERS = 0.01;

  static Spectrum of(Shape shape, Windows windows) {
    DMatrixRMaj rows = windows.centredRows();
    int size = shape.rows();
    int past = shape.futureInputRow();
    int known = shape.futureOutputRow();
    StreamingQr inputsFirst = new StreamingQr(size);
    for (double[] row : Matrices.rows(rows)) {
      double[] moved = row.clone();
      System.arraycopy(row, past, moved, 0, known - past);
      System.arraycopy(row, 0, moved, known - past, past);
      inputsFirst.add(moved, 0);
    }
    DMatrixRMaj triangle = inputsFirst.factor();
    double scale = 1 / Math.sqrt(windows.count());
    double noise =
        scale * Matrices.singularValues(Matrices.block(triangle, known, size, known, size))[0];
    return new Spectrum(
        scaled(rows, scale),
        scaled(Matrices.block(triangle, known - past, known, known, size), scale),
        noise
            * (Math.sqrt(past) + Math.sqrt(size - known))
            / Math.sqrt(Math.max(1, windows.count() - known)));
  }

  /** Returns the number of states before a clear gap, or else of those that stand above noise. */
  public int order() {
    for (int order = 1; order < state.size(); order++) {
      if (state.get(order - 1) > CLEAR_GAP * Math.max(state.get(order), ROUNDING)) {
        return order;
      }
    }
    double least = Math.max(Math.max(noiseFloor, ROUNDING), SMALLEST_THAT_MATTERS * state.get(0));
    return (int) state.stream().filter(value -> value > least).count();
  }

  private static List<Double> scaled(DMatrixRMaj matrix, double scale) {
    return Arrays.stream(Matrices.singularValues(matrix))
        .map(value -> scale * value)
        .boxed()
        .toList();
  }
}
