package org.deepc.benchmarks.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.deepc.offline.scenario.Trace;
import org.junit.jupiter.api.Test;

class EstimatorSearchTest {
  private final GridCase jump =
      Designs.apply(
          1,
          GridCase.outsideFaults().stream()
              .filter(each -> each.name().equals("SCR 5.0, 20°"))
              .findFirst()
              .orElseThrow());
  private final EstimatorTrial trial = new EstimatorTrial(jump);

  @Test
  void theDefaultsRunAsInTheProduct() {
    assertThat(trial.run(trial.defaults())).isEqualTo(Outcome.of(Trace.of(jump.scenario())));
  }

  @Test
  void improvesOnPoorGainsAndRepeatsWithItsSeed() {
    double[] moves = new double[EstimatorValues.COUNT];
    Arrays.fill(moves, -3);
    EstimatorValues poor = trial.defaults().moved(moves);
    List<EstimatorTrial> trials = List.of(trial);

    EstimatorValues found = EstimatorSearch.search(poor, trials, 2, 1);

    assertThat(trial.run(found).error()).isLessThan(0.95 * trial.run(poor).error());
    assertThat(EstimatorSearch.search(poor, trials, 2, 1)).isEqualTo(found);
  }
}
