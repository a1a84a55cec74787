package org.deepc.benchmarks.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.deepc.benchmarks.protocol.Schedule.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProtocolTest {
  private static final int SCHEDULES = 300;
  private static final Site.Kind PLC = PlcSite.with(PlcSite.Seams.NONE);

  @Test
  void noScheduleBreaksAnInvariant() {
    int handovers = 0;
    for (long seed = 1; seed <= SCHEDULES; seed++) {
      Result result = Schedule.run(seed, PLC);
      assertThat(result.violation()).withFailMessage(result::describe).isEmpty();
      handovers += result.handovers();
    }

    assertThat(handovers)
        .as("schedules in which the plant changes hands")
        .isGreaterThan(2 * SCHEDULES);
  }

  @Test
  void aSeedReplaysExactly() {
    assertThat(Schedule.run(7, PLC))
        .isEqualTo(Schedule.run(7, PLC))
        .isNotEqualTo(Schedule.run(8, PLC));
  }

  @ParameterizedTest
  @EnumSource
  void aFaultyRuleIsFound(FaultyRule rule) {
    Result found =
        LongStream.rangeClosed(1, SCHEDULES)
            .mapToObj(seed -> Schedule.run(seed, PlcSite.with(rule)))
            .filter(
                result -> result.violation().map(Violation::invariant).orElse(null) == rule.breaks)
            .findFirst()
            .orElseThrow();

    assertThat(found.describe()).contains("ProtocolCampaign 1 " + found.seed());
    assertThat(Schedule.run(found.seed(), PLC).violation()).isEmpty();
  }
}
