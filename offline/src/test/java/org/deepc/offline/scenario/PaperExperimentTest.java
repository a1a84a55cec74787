package org.deepc.offline.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deepc.api.plant.Converter.P;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The paper's formulation against the ranges of an independent implementation. */
class PaperExperimentTest {
  @ParameterizedTest
  @CsvSource({
    // scenario, time to 90 % in ms, highest peak over P0 in %, final error
    "experiment,   1,   2, 0.3, 0,     0.0007",
    "noise,        3,   7, 3,   0,     0.003",
    "lambda-1e3,  35,  51, 0.5, 0,     0.002",
    "lambda-1e4, 260, 460, 0,   0.005, 0.025"
  })
  void tracksTheStep(
      String name, int fastest, int slowest, double peak, double leastError, double mostError) {
    for (long seed = 1; seed <= 3; seed++) {
      Trace trace = Scenarios.runCleanly(Scenarios.shipped("paper/" + name).withSeed(seed));

      assertThat(Math.round(1000 * trace.riseTime(2))).isBetween((long) fastest, (long) slowest);
      assertThat(100 * trace.error(P, 2, 4).getMax() / 0.3).isLessThan(peak);
      assertThat(Math.abs(trace.error(P, 3.8, 4).getAverage())).isBetween(leastError, mostError);
    }
  }

  @ParameterizedTest
  @CsvSource({"lambda-1e-5, 0.25, 0.28", "lambda-1e-5-noise, 0.295, 0.305"})
  void failsToTrackWithAlmostNoRegularisation(String name, double leastError, double mostError) {
    Trace trace = Scenarios.runCleanly(Scenarios.shipped("paper/" + name));

    assertThat(trace.riseTime(2)).isInfinite();
    assertThat(-trace.error(P, 3.8, 4).getAverage()).isBetween(leastError, mostError);
  }

  @Test
  void protectionKeepsThatTuningOffThePlant() {
    Trace trace = Trace.of(Scenarios.shipped("paper/lambda-1e-5").with("protection.enabled", true));

    assertThat(trace.report().refusals().get(0)).contains("dry run", "set tuning.lambdaG = auto");
    assertThat(trace.rows()).noneMatch(row -> row.state().equals("DeePC"));
  }
}
