package org.deepc.engine.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deepc.api.data.Segment;
import org.deepc.engine.LinearPlant;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataMatrixTest {
  private static final Shape SHAPE = new Shape(2, 3, 3, 4);
  private static final int ORDER = 3;

  private final LinearPlant plant = new LinearPlant(SHAPE, ORDER, new Random(1));

  private List<Segment> experiments(int count, int rows) {
    return Stream.generate(() -> plant.record(rows + 3, 0).slice(3, rows + 3))
        .limit(count)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "HANKEL,1,200,194",
    "HANKEL,10,12,60",
    "PAGE,1,300,42",
    "PAGE,20,15,40",
    "TRAJECTORY,40,15,40"
  })
  void everyStructureSpansExactlyThePlantsTrajectories(
      Structure structure, int count, int rows, int columns) {
    List<Segment> segments = experiments(count, rows);
    DataMatrix data = DataMatrix.of(SHAPE, structure, segments);

    assertThat(data.columns()).isEqualTo(columns);
    assertThat(Persistency.check(SHAPE, structure, segments, ORDER, List.of("a", "b")).problem())
        .isEmpty();
    assertThat(Arrays.stream(data.singularValues()).filter(value -> value > 1e-9))
        .hasSize(SHAPE.inputs() * SHAPE.depth() + ORDER);
    double[] window = new double[SHAPE.rows()];
    SHAPE.copyWindow(plant.record(SHAPE.depth(), 0), 0, window);
    Predictor predictor = new Predictor(data);
    double[] outputs = new double[SHAPE.outputs()];
    for (int step = 0; step < SHAPE.horizon(); step++) {
      int known = SHAPE.futureInputRow() + (step + 1) * SHAPE.inputs();
      predictor.predict(Arrays.copyOf(window, known), step, outputs);
      int first = SHAPE.futureOutputRow() + step * outputs.length;
      assertThat(outputs)
          .containsExactly(Arrays.copyOfRange(window, first, first + outputs.length), within(1e-7));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 70, 71, 300})
  void factorHasTheGramMatrixOfTheData(int rows) {
    Segment segment = plant.record(rows, 0.1);
    double[][] windows = new double[rows - SHAPE.depth() + 1][SHAPE.rows()];
    IntStream.range(0, windows.length).forEach(i -> SHAPE.copyWindow(segment, i, windows[i]));
    DMatrixRMaj transposed = new DMatrixRMaj(windows);
    DMatrixRMaj factor = DataMatrix.of(SHAPE, Structure.HANKEL, List.of(segment)).factor();

    assertThat(CommonOps_DDRM.multTransB(factor, factor, null).data)
        .containsExactly(
            CommonOps_DDRM.multTransA(transposed, transposed, null).data, within(1e-9));
  }

  @Test
  void constantDataKeepsAFiniteFactorOfRankOne() {
    double[] ones = DoubleStream.generate(() -> 1).limit(5 * 106).toArray();
    DataMatrix data = DataMatrix.of(SHAPE, Structure.HANKEL, List.of(new Segment(5, ones, 0, 106)));

    assertThat(data.singularValues()[0]).isCloseTo(Math.sqrt(35 * 100), within(1e-9));
    assertThat(data.singularValues()[1]).isLessThan(1e-9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY, 1e200})
  void refusesAValueThatIsNoMeasurement(double value) {
    Segment segment = Segment.of(new double[5], new double[] {0, 0, value, 0, 0});

    assertThatThrownBy(() -> DataMatrix.of(SHAPE, Structure.HANKEL, List.of(segment)))
        .hasMessageContaining("row 2, column 3");
  }
}
