package org.deepc.supervisor.cycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.deepc.api.control.Limits;
import org.deepc.api.law.CycleParameters;
import org.deepc.supervisor.settings.Derived;
import org.deepc.supervisor.settings.LiveLimits;
import org.deepc.supervisor.settings.UnitSettings;
import org.junit.jupiter.api.Test;

class MoveLimiterTest {
  private static final CycleParameters.MoveLimits LIMITS =
      new CycleParameters.MoveLimits(0.5, 1.2, 0.1, 0.2);

  @Property(seed = "1", tries = 200)
  void noSequenceOfMovesBreaksALimit(@ForAll @Size(90) double[] wishes) {
    double[] sent = new double[3];
    for (int i = 0; i < wishes.length; i += 3) {
      double[] before = sent.clone();

      MoveLimiter.apply(LIMITS, Arrays.copyOfRange(wishes, i, i + 3), sent);

      assertThat(Math.abs(sent[0])).isLessThanOrEqualTo(0.5);
      assertThat(Math.hypot(sent[1], sent[2])).isLessThan(1.2 + 1e-12);
      assertThat(sent[0]).isCloseTo(before[0], within(0.1 + 1e-12));
      assertThat(sent[1]).isCloseTo(before[1], within(0.2 + 1e-12));
      assertThat(sent[2]).isCloseTo(before[2], within(0.2 + 1e-12));
    }
  }

  @Test
  void aMoveWithinTheLimitsPassesUnchanged() {
    double[] sent = {0, 0.5, 0};

    assertThat(MoveLimiter.apply(LIMITS, new double[] {0.03, 0.6, -0.1}, sent)).isFalse();
    assertThat(sent).containsExactly(0.03, 0.6, -0.1);
  }

  @Test
  void aMoveThatIsNotFiniteHoldsTheLast() {
    double[] sent = {0.01, 0.5, 0};

    assertThat(MoveLimiter.apply(LIMITS, new double[] {0, Double.NaN, 0}, sent)).isTrue();
    assertThat(sent).containsExactly(0.01, 0.5, 0);
  }

  @Property(seed = "1", tries = 100)
  void thePlanningPolygonLiesJustInsideTheCircle(@ForAll @DoubleRange(max = 6.28) double angle) {
    UnitSettings settings = UnitSettings.of("A", Map.of());
    Limits limits =
        Derived.planningLimits(Derived.parameters(settings, LiveLimits.of(settings.config())));

    double reach =
        limits.inputs().faces().stream()
            .mapToDouble(
                f ->
                    f.bound()
                        / (f.normal().get(1) * Math.cos(angle)
                            + f.normal().get(2) * Math.sin(angle)))
            .filter(distance -> distance > 0)
            .min()
            .orElseThrow();

    assertThat(reach).isBetween(0.98 * 1.2, 1.2 + 1e-12);
  }
}
