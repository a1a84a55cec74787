package org.deepc.offline.gridtest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.deepc.offline.scenario.Scenario;
import org.deepc.offline.trace.PlantRow;
import org.deepc.offline.trace.TraceRow;
import org.junit.jupiter.api.Test;

/**
 * The corners' criteria on made-up traces. At SCR 2, P0 = 0.5 and Q0 = −1 meet the band's floor.
 */
class CornerTest {
  private static final Scenario WEAK = Scenario.switched(2).with("simulator.grid.scr", 2);
  private static final LoadFlow FLOW = new LoadFlow(WEAK);
  private static final double LEAST_Q = FLOW.nearest(0.5, -1).q();
  private static final String VOLTAGE = "Q is giving way, to keep the voltage up.";
  private static final String ALARM = "Off the setpoints or the alarm's limit by";

  private static List<String> failed(double p, double q, double swing, int faultAt, String alarm) {
    List<TraceRow> rows =
        IntStream.range(0, 2000)
            .mapToObj(
                ms -> {
                  double[] y = {0, p, q + (ms % 2 == 0 ? swing : -swing)};
                  PlantRow plant = new PlantRow(new double[3], y, FLOW.voltage(p, q), 1, List.of());
                  return new TraceRow(ms / 1e3, "DeePC", plant, 0.5, -1, ms == faultAt);
                })
            .toList();
    Response response = new Response(rows, 0.001, 0.02);
    return Corner.criteria(WEAK, Optional.of(alarm)).stream()
        .flatMap(criterion -> criterion.measure(response).stream())
        .filter(check -> !check.passed())
        .map(Check::name)
        .toList();
  }

  @Test
  void theBestPointPassesOnlyWithAnAlarmThatNamesItsLimit() {
    assertThat(failed(0.5, LEAST_Q, 0, -1, VOLTAGE)).isEmpty();
    for (String wrong : List.of("", "The current limit", "the bridge's voltage", "A limit on P")) {
      assertThat(failed(0.5, LEAST_Q, 0, -1, wrong)).as(wrong).containsExactly(ALARM);
    }
  }

  @Test
  void qMustGiveWayFirstAndNoMoreThanItMust() {
    assertThat(failed(0.4, FLOW.nearest(0.4, -1).q(), 0, -1, VOLTAGE))
        .containsExactly("P held back needlessly by");
    assertThat(failed(0.5, LEAST_Q + 0.07, 0, -1, VOLTAGE))
        .containsExactly("Q held back needlessly by");
    assertThat(failed(0.5, LEAST_Q - 0.05, 0, -1, VOLTAGE))
        .containsExactly("Voltage outside its band by");
  }

  @Test
  void aSwingOrOnePeriodOfRideThroughFails() {
    assertThat(failed(0.5, LEAST_Q, 0.04, -1, VOLTAGE))
        .containsExactly("Remaining swing of P or Q (rms)");
    assertThat(failed(0.5, LEAST_Q, 0, 1700, VOLTAGE)).containsExactly("Time in ride-through");
  }
}
