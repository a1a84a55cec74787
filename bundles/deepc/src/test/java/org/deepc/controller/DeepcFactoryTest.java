package org.deepc.controller;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.stream.Stream;
import org.deepc.api.control.Limits;
import org.deepc.api.control.Model;
import org.deepc.api.control.ModelRejectedException;
import org.deepc.api.control.ModelReport;
import org.deepc.api.data.Segment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeepcFactoryTest {
  private final DeepcFactory factory = DeepcFactory.forSimulation();

  @Test
  void reportsTheFitOfEachOutput() throws ModelRejectedException {
    double[][] rows = ToyPlant.rows(500, 0);
    Random random = new Random(2);
    Stream.of(rows).forEach(row -> row[3] += 0.01 * random.nextGaussian());

    ModelReport report = ToyPlant.build(Map.of(), rows).report();

    assertThat(report.fits().get(0)).isGreaterThan(99);
    assertThat(report.fits().get(1)).isBetween(40.0, 60.0);
    assertThat(report.message()).contains("level 100 %", "500 rows");
    assertThat(report.betaPrime()).isGreaterThan(report.beta());
  }

  @Test
  void judgesOnRowsThatItDidNotLearnFrom() {
    double[][] rows = ToyPlant.rows(600, 0);
    Stream.of(rows).skip(400).forEach(row -> row[3] = -row[3]);

    assertThatThrownBy(() -> ToyPlant.build(Map.of(), rows))
        .isInstanceOf(ModelRejectedException.class)
        .hasMessageContainingAll("flow is predicted badly", "record again");
  }

  @Test
  void rejectsAFrozenSensorAndAnInputThatIsOneRoundedSine() {
    double[][] frozen = ToyPlant.rows(500, 0.001);
    Stream.of(frozen).skip(60).limit(40).forEach(row -> row[3] = 0.01);
    double[][] sine = ToyPlant.rows(500, 0);
    ToyPlant plant = new ToyPlant();
    for (int k = 0; k < sine.length; k++) {
      sine[k][1] = Math.rint(300 * Math.sin(0.37 * k)) / 1e4;
      System.arraycopy(plant.step(sine[k]), 0, sine[k], 2, 2);
    }

    assertThatThrownBy(() -> ToyPlant.build(Map.of(), frozen))
        .hasMessageContaining("flow is stuck at 0.01 from row 61 to row 100");
    assertThatThrownBy(() -> ToyPlant.build(Map.of(), sine))
        .hasMessageContaining("valve is too regular");
  }

  @ParameterizedTest
  @CsvSource({"1, input valve never changes", "2, output level never changes"})
  void namesASignalThatStandsStill(int column, String reason) {
    double[][] rows = ToyPlant.rows(500, 0.001);
    Stream.of(rows).forEach(row -> row[column] = 0.2);

    assertThatThrownBy(() -> ToyPlant.build(Map.of(), rows)).hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource({"hankel, 134", "page, 810"})
  void namesTheRowsNeededAndThoseAreEnough(String matrix, int needed) throws Exception {
    Map<String, String> tuning = Map.of("matrix", matrix);

    for (int tooFew : new int[] {10, needed - 1}) {
      assertThatThrownBy(() -> ToyPlant.build(tuning, ToyPlant.rows(tooFew, 0)))
          .hasMessageContaining(tooFew + " rows, where at least " + needed + " are needed");
    }
    assertThat(ToyPlant.build(tuning, ToyPlant.rows(needed, 0)).report().fit()).isGreaterThan(90);
  }

  @Test
  void buildsFromShortExperimentsAsATrajectoryMatrix() throws ModelRejectedException {
    Segment all = Segment.of(ToyPlant.rows(18 * 150, 0));
    Segment[] experiments = new Segment[150];
    Arrays.setAll(experiments, i -> all.slice(18 * i, 18 * (i + 1)));

    Model model =
        ToyPlant.build(
            Map.of("matrix", "trajectory"), Limits.none(2, 2), ToyPlant.recording(experiments));

    assertThat(model.report().fit()).isGreaterThan(99);
  }

  @Test
  void combinesRecordingsMadeAtDifferentOperatingPoints() throws ModelRejectedException {
    double[][] shifted = ToyPlant.rows(300, 0);
    Stream.of(shifted).forEach(row -> row[2] += 5);

    Model model =
        ToyPlant.build(
            Map.of(),
            Limits.none(2, 2),
            ToyPlant.recording(Segment.of(ToyPlant.rows(300, 0))),
            ToyPlant.recording(Segment.of(shifted)));

    assertThat(model.report().fit()).isGreaterThan(99);
  }

  @Test
  void autoChoosesALargerLambdaForNoisierData() throws ModelRejectedException {
    assertThat(chosenLambda(0.01)).isGreaterThan(5 * chosenLambda(0));
  }

  private static double chosenLambda(double noise) throws ModelRejectedException {
    Model model = ToyPlant.build(Map.of("lambdaG", "Auto"), ToyPlant.rows(500, noise));
    return Double.parseDouble(model.report().chosen().values().get("lambdaG"));
  }

  @ParameterizedTest
  @CsvSource({
    "lambdaG, 0, or auto",
    "lambdaG, NaN, is not a number",
    "horizon, 2.5, whole number",
    "controlHorizon, 13, must not exceed horizon = 12",
    "matrix, toeplitz, 'hankel, page, trajectory'",
    "lambda, 1, unknown key"
  })
  void refusesAWrongValue(String key, String value, String reason) {
    assertThatThrownBy(() -> factory.check(factory.defaults().with(key, value)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll(key, reason);
  }

  @Test
  void theShippedFileHoldsEveryKeyWithItsDefault() throws IOException {
    Properties shipped = new Properties();
    try (Reader reader = Files.newBufferedReader(Path.of("../../config/deepc.controller.cfg"))) {
      shipped.load(reader);
    }
    Map<String, Object> keys = new HashMap<>();
    shipped.forEach((key, value) -> keys.put(key.toString(), value));

    assertThat(Tunings.write(Tunings.read(keys))).isEqualTo(factory.defaults());
    assertThat(keys.keySet())
        .isEqualTo(factory.defaults().values().keySet())
        .hasSize(DeepcConfig.class.getDeclaredMethods().length);
  }

  @Test
  void aWrongEditLeavesTheLastGoodDefaults() {
    DeepcComponent component = new DeepcComponent();

    component.configure(Map.of("lambdaG", "30"));
    component.configure(Map.of("lambdaG", "many"));

    assertThat(component.defaults()).isEqualTo(factory.defaults().with("lambdaG", "30"));
  }
}
