package org.deepc.engine.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.deepc.api.data.Segment;
import org.deepc.engine.algebra.Matrices;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HankelWindowsTest {
  private static final int SIGNALS = 2;
  private static final int DEPTH = 5;

  @ParameterizedTest
  @CsvSource({"3000, 0.1, true", "3000, 1e-4, true", "3000, 1e-8, false", "300, 0.1, false"})
  void standsForTheWindowsOfAllSegments(int rows, double noise, boolean replaced) {
    Random random = new Random(1);
    List<Segment> segments =
        List.of(
            lag(rows, noise, random),
            lag(DEPTH - 1, noise, random),
            lag(DEPTH, noise, random),
            lag(130, noise, random));
    List<double[]> windows = new ArrayList<>();
    for (Segment segment : segments) {
      for (int row = 0; row + DEPTH <= segment.rows(); row++) {
        double[] window = new double[SIGNALS * DEPTH + 1];
        for (int i = 0; i < window.length; i++) {
          window[i] = i == SIGNALS * DEPTH ? 1 : segment.get(row + i / SIGNALS, i % SIGNALS);
        }
        windows.add(window);
      }
    }

    List<double[]> given = new ArrayList<>();
    new HankelWindows(SIGNALS, DEPTH).forEach(segments, each -> given.add(each.clone()));

    assertThat(given).hasSize(replaced ? SIGNALS * DEPTH + 1 : windows.size());
    DMatrixRMaj expected = new DMatrixRMaj(windows.toArray(double[][]::new));
    DMatrixRMaj actual = new DMatrixRMaj(given.toArray(double[][]::new));
    assertThat(MatrixFeatures_DDRM.isEquals(gram(actual), gram(expected), 1e-9)).isTrue();
    assertThat(Matrices.singularValues(actual)[SIGNALS * DEPTH])
        .isCloseTo(Matrices.singularValues(expected)[SIGNALS * DEPTH], withinPercentage(1e-3));
  }

  private static DMatrixRMaj gram(DMatrixRMaj rows) {
    return Matrices.times(Matrices.transpose(rows), rows);
  }

  // The third column is not one of the signals.
  private static Segment lag(int rows, double noise, Random random) {
    double[][] values = new double[rows][];
    double state = 0;
    for (int row = 0; row < rows; row++) {
      double input = 0.1 + random.nextGaussian();
      state = 0.5 * state + input;
      values[row] = new double[] {input, state + noise * random.nextGaussian(), row};
    }
    return Segment.of(values);
  }
}
