package org.deepc.engine.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.deepc.api.data.Segment;
import org.deepc.engine.LinearPlant;
import org.deepc.engine.algebra.Kernels;

class PredictorTest {
  private static final Shape ARX = new Shape(1, 1, 1, 1);

  /** y(k) = 0.5·y(k − 1) + 2·u(k) + u(k − 1). */
  private static Segment firstOrder(double scale) {
    Random random = new Random(1);
    double[][] rows = new double[50][2];
    for (int k = 1; k < rows.length; k++) {
      rows[k][0] = random.nextGaussian();
      rows[k][1] = 0.5 * rows[k - 1][1] + scale * (2 * rows[k][0] + rows[k - 1][0]);
    }
    return Segment.of(rows);
  }

  private static DataMatrix hankel(Shape shape, Segment segment) {
    return DataMatrix.of(shape, Structure.HANKEL, List.of(segment));
  }

  @Example
  void aHorizonOfOneFindsAnArxModel() {
    Predictor predictor = new Predictor(hankel(ARX, firstOrder(1)));

    assertThat(predictor.coefficients(0, 0))
        .containsExactly(new double[] {1, 0.5, 2}, within(1e-9));
    assertThat(Fit.ofOutputs(predictor, List.of(firstOrder(1))).get(0))
        .isCloseTo(100, within(1e-6));
    assertThat(Fit.ofOutputs(predictor, List.of(firstOrder(0))).get(0)).isNaN();
  }

  /** Σ xᵢ·(y − θᵀx) = λᵢ·θᵢ for every regressor i. */
  @Property(tries = 20, seed = "1")
  void coefficientsSolveTheNormalEquationsWithTheirRidge(
      @ForAll long seed, @ForAll boolean causal) {
    Shape shape = new Shape(2, 2, 2, 3);
    Random random = new Random(seed);
    Segment segment = new LinearPlant(shape, 3, random).record(80, 0.1);
    double[] ridge = random.doubles(shape.rows(), 0, 0.1).toArray();
    DataMatrix data = hankel(shape, segment);
    Predictor fitted = new Predictor(data, i -> ridge[i]);
    Predictor predictor = causal ? fitted : fitted.nonCausal();
    double[] theta = predictor.coefficients(1, 0);

    double[] gradient = new double[theta.length];
    double[] window = new double[shape.rows()];
    double squares = 0;
    for (int first = 0; first < data.columns(); first++) {
      shape.copyWindow(segment, first, window);
      double error = window[shape.futureOutputRow() + 2] - Kernels.dot(theta, window, theta.length);
      squares += error * error;
      for (int i = 0; i < theta.length; i++) {
        gradient[i] += window[i] * error - ridge[i] * window[i] * window[i] * theta[i];
      }
    }
    assertThat(theta).hasSize(causal ? 12 : 14);
    assertThat(gradient).containsExactly(new double[theta.length], within(1e-9));
    assertThat(predictor.rmsErrors(data)[2])
        .isCloseTo(Math.sqrt(squares / data.columns()), within(1e-12));
  }

  @Example
  void reportsDependentRegressorsThatHaveNoRidge() {
    DataMatrix data =
        hankel(
            ARX,
            Segment.of(
                IntStream.range(0, 20)
                    .mapToObj(k -> new double[] {Math.sin(k), 3 * Math.sin(k)})
                    .toArray(double[][]::new)));

    assertThatThrownBy(() -> new Predictor(data, i -> 0))
        .isInstanceOf(ArithmeticException.class)
        .hasMessageContaining("regressor 2");
    assertThat(new Predictor(data).rmsErrors(data)[0]).isLessThan(1e-7);
  }

  @Example
  void aFitIsTheShareOfTheSpreadThatIsExplained() {
    assertThat(Fit.percent(1, 4)).isEqualTo(75);
  }
}
