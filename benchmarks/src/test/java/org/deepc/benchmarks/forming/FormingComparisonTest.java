package org.deepc.benchmarks.forming;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.deepc.benchmarks.forming.ScoredCase.Score;
import org.deepc.offline.forming.RivalGains;
import org.junit.jupiter.api.Test;

class FormingComparisonTest {
  @Test
  void onOneEventOfEachKindTheUnitIsNearerTheIdealThanTheRival() {
    List<ScoredCase> cases = CaseDraw.cases(1200, CaseDraw.Kind.values().length, true).toList();

    List<Score> unit = cases.parallelStream().map(ScoredCase::ofUnit).toList();
    List<Score> rival =
        cases.parallelStream().map(each -> each.ofRival(RivalGains.SEARCHED)).toList();

    assertThat(unit).allMatch(Score::held);
    assertThat(rival).allMatch(Score::held);
    assertThat(sum(unit) / sum(rival)).isBetween(0.6, 1.0);
  }

  private static double sum(List<Score> scores) {
    return scores.stream().mapToDouble(Score::deviation).sum();
  }
}
