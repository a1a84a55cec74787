package org.deepc.data.collection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deepc.api.data.Experiment;
import org.deepc.api.data.Segment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoiseCollectorTest {
  private static final double[] CALM = new double[3];

  private static Experiment prepare(int periodMillis, Map<String, String> keys) {
    return new NoiseCollector(keys).prepare(Duration.ofMillis(periodMillis), Instant.EPOCH);
  }

  private static Segment run(Experiment experiment, double heldId) {
    Experiment.Status status = Experiment.Status.RUNNING;
    while (status == Experiment.Status.RUNNING) {
      double[] move = {0, heldId, 0};
      experiment.excite(move);
      status = experiment.record(move, CALM);
    }
    return experiment.recording().segments().get(0);
  }

  private static double mean(Segment rows, int column) {
    return IntStream.range(0, rows.rows())
        .mapToDouble(r -> rows.get(r, column))
        .average()
        .orElseThrow();
  }

  private static double covariance(Segment rows, int a, int b, int lag) {
    double meanA = mean(rows, a);
    double meanB = mean(rows, b);
    return IntStream.range(lag, rows.rows())
        .mapToDouble(r -> (rows.get(r, a) - meanA) * (rows.get(r - lag, b) - meanB))
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"white", "prbs"})
  void theNoiseIsWhiteAndIndependentOnEachInput(String noise) {
    Segment rows = run(prepare(1, Map.of("excitation.noise", noise, "excitation.rows", "5000")), 0);

    assertThat(mean(rows, 1)).isCloseTo(0.2, within(0.002));
    for (int pair = 0; pair < 9; pair++) {
      for (int lag = 0; lag < 20; lag++) {
        double expected = pair / 3 == pair % 3 && lag == 0 ? 1 : 0;
        assertThat(covariance(rows, pair / 3, pair % 3, lag) / (0.0245 * 0.0245))
            .isCloseTo(expected, within(0.06));
      }
    }
  }

  @Test
  void aSeedRepeatsAndTheNextRecordingDiffers() {
    NoiseCollector collector = new NoiseCollector(Map.of("excitation.seed", "5"));
    Segment first = run(collector.prepare(Duration.ofMillis(1), Instant.EPOCH), 0);
    Segment second = run(collector.prepare(Duration.ofMillis(1), Instant.EPOCH), 0);

    assertThat(run(prepare(1, Map.of("excitation.seed", "5")), 0))
        .isEqualTo(first)
        .isNotEqualTo(second);
  }

  @Test
  void aLongPeriodGetsLessNoiseOnTheFrequency() {
    Segment rows = run(prepare(20, Map.of("excitation.noise", "prbs")), 0);

    assertThat(Math.abs(rows.get(0, 0))).isEqualTo(0.0245 / 4);
    assertThat(Math.abs(rows.get(0, 2))).isEqualTo(0.0245);
  }

  @Test
  void onlyAnIdleConverterGetsTheOffset() {
    assertThat(mean(run(prepare(1, Map.of()), 0.05), 1)).isCloseTo(0.25, within(0.005));
    assertThat(mean(run(prepare(1, Map.of()), 0.6), 1)).isCloseTo(0.6, within(0.005));
    assertThat(mean(run(prepare(1, Map.of()), -0.95), 1)).isCloseTo(-0.95, within(0.005));
  }

  @Test
  void failsWhenThePowerLeavesItsBand() {
    Experiment experiment = prepare(1, Map.of());
    experiment.record(CALM, new double[] {0, 0.8, 0});

    assertThat(experiment.record(CALM, new double[] {0, 0.3, 0}))
        .isEqualTo(Experiment.Status.FAILED);
    assertThat(experiment.failure())
        .startsWith("P reached 0.300 p.u., outside its safe band of 0.400 to 1.200");
  }

  @Test
  void aRippleInTheFirstRowDoesNotShiftTheBand() {
    Experiment experiment = prepare(1, Map.of());

    for (double p : new double[] {-0.1, 0.15, 0.25, 0.35, 0.2, 0.35}) {
      assertThat(experiment.record(CALM, new double[] {0, p, 0}))
          .isEqualTo(Experiment.Status.RUNNING);
    }
  }

  @Test
  void aShortRunBetweenGapsIsRecordedAgain() {
    Experiment experiment = prepare(1, Map.of("excitation.rows", "100"));
    for (int length : new int[] {40, 31}) {
      IntStream.range(0, length).forEach(row -> experiment.record(CALM, CALM));
      experiment.skip();
    }
    run(experiment, 0);

    assertThat(experiment.recording().segments()).extracting(Segment::rows).containsExactly(40, 60);
  }

  @Test
  void givesUpWhenMostSamplesAreLost() {
    Experiment experiment = prepare(1, Map.of("excitation.rows", "2"));

    assertThat(Stream.generate(experiment::skip).limit(11))
        .endsWith(Experiment.Status.RUNNING, Experiment.Status.FAILED);
    assertThat(experiment.failure()).contains("lost");
  }
}
