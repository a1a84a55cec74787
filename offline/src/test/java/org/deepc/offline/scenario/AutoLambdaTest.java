package org.deepc.offline.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code lambdaG = auto} against fixed values, in closed loop on the converter. */
class AutoLambdaTest {
  @ParameterizedTest
  @CsvSource({
    "paper, 1-step, 0",
    "paper, 6-weak-grid, 1e-7",
    "offset-free, 1-step, 1e-7",
    "offset-free, 6-weak-grid, 0",
    "offset-free, 8-weakest-grid, 0"
  })
  void isNearTheBestFixedValue(String formulation, String name, double noise) {
    Scenario scenario =
        Scenarios.shipped("comparison/" + name)
            .withNoise(noise)
            .with("tuning.formulation", formulation);
    ToDoubleFunction<String> error =
        lambdaG -> Trace.of(scenario.with("tuning.lambdaG", lambdaG)).summedError(2, 2.3);

    double best = Stream.of("0.3", "1", "3", "10", "30").mapToDouble(error).min().orElseThrow();

    assertThat(error.applyAsDouble("auto")).isLessThan(1.4 * best);
  }
}
