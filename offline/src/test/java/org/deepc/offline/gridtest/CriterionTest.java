package org.deepc.offline.gridtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.deepc.offline.trace.PlantRow;
import org.deepc.offline.trace.TraceRow;
import org.junit.jupiter.api.Test;

/** The criteria on traces whose figures are known. Each has a sag to 0.7 from 100 to 300 ms. */
class CriterionTest {
  private static Response response(IntToDoubleFunction power, IntToDoubleFunction reactiveCurrent) {
    List<TraceRow> rows =
        IntStream.range(0, 600)
            .mapToObj(
                ms -> {
                  double v = ms >= 100 && ms < 300 ? 0.7 : 1;
                  double[] y = {0, power.applyAsDouble(ms), v * reactiveCurrent.applyAsDouble(ms)};
                  PlantRow plant = new PlantRow(new double[3], y, v, 1, List.of());
                  return new TraceRow(ms / 1e3, "DeePC", plant, 0.8, 0, false);
                })
            .toList();
    return new Response(rows, 0.001, 0.02);
  }

  @Test
  void powerIsBackOnlyOnceItStays() {
    Criterion back = Criterion.powerBack(0.3, 0.3);

    Check relapse = back.measure(response(ms -> ms == 419 ? 0.7 : 0.8, ms -> 0)).get(0);
    assertThat(relapse.value()).isCloseTo(121, within(1e-9));
    assertThat(relapse.passed()).isFalse();
    assertThat(back.measure(response(ms -> ms < 340 ? 0 : 0.75, ms -> 0))).allMatch(Check::passed);
    assertThat(back.measure(response(ms -> 0.5, ms -> 0)).get(0).shownValue()).isEqualTo("never");
  }

  @Test
  void supportMustBeOfTheRightSizeAndInTime() {
    Criterion support = Criterion.support(2, 0.1, 0.3);

    assertThat(support.measure(response(ms -> 0, ms -> ms < 120 ? 0 : 0.6)))
        .allMatch(Check::passed);
    assertThat(support.measure(response(ms -> 0, ms -> ms < 140 ? 0 : 0.6)))
        .extracting(Check::passed)
        .containsExactly(true, false, true);
    assertThat(support.measure(response(ms -> 0, ms -> ms < 120 ? 0 : 0.8)))
        .extracting(Check::passed)
        .containsExactly(false, true, false);
    assertThat(support.measure(response(ms -> 0, ms -> Double.NaN))).noneMatch(Check::passed);
  }

  @Test
  void aLastingSwingIsNeitherSettledNorCalm() {
    Response ringing = response(ms -> 0.8 + (ms % 2 == 0 ? 0.06 : -0.06), ms -> 0);

    assertThat(Criterion.settles(0.3, 0.6).measure(ringing)).noneMatch(Check::passed);
    assertThat(Criterion.calm(0.6).measure(ringing).get(0).value()).isCloseTo(0.06, within(1e-9));
  }
}
