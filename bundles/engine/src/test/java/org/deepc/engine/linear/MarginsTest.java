package org.deepc.engine.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarginsTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.3, 1.2})
  void anIntegratorHasItsKnownMargins(double gain) {
    LinearSystem loop =
        LinearSystem.of(
            LinearSystem.probe(1, 1, v -> new double[] {(1 - gain) * v[0] + v[1], -gain * v[0]}));
    double crossover = 2 * Math.asin(gain / 2);

    Margins margins = Margins.of(loop, loop.poles());

    assertThat(margins.gain()).isCloseTo(2 / gain, withinPercentage(0.5));
    assertThat(margins.delay()).isCloseTo(Math.PI / 2 / crossover - 0.5, withinPercentage(1));
    assertThat(loop.step(0, 400)[0][399]).isCloseTo(-1, withinPercentage(1e-4));
  }

  @Test
  void theMarginsOfRandomLoopsAreWhereThePolesLeaveTheCircle() {
    Random random = new Random(1);
    int judged = 0;
    for (int draw = 0; draw < 60; draw++) {
      double[] weights = random.doubles(32, -0.5, 0.5).toArray();
      LinearSystem loop = loop(weights, 1);
      Margins margins = Margins.of(loop, loop.poles());
      if (margins.gain() > 1.05 && margins.gain() < 50) {
        judged++;
        assertThat(isStable(loop(weights, 0.98 * margins.gain()))).isTrue();
        assertThat(isStable(loop(weights, 1.02 * margins.gain()))).isFalse();
      }
      assertThat(margins.equals(Margins.NONE)).isEqualTo(!isStable(loop));
    }
    assertThat(judged).isGreaterThan(40);
  }

  @Test
  void aModeThatNoInputMovesIsNotTheLeastDamped() {
    LinearSystem system =
        LinearSystem.of(
            LinearSystem.probe(
                2, 1, v -> new double[] {-0.99 * v[0], -0.5 * v[1] + v[2], v[0] + v[1]}));

    assertThat(system.leastDamped(system.poles(), 0.2).orElseThrow().re())
        .isCloseTo(-0.5, withinPercentage(1e-6));
  }

  private static boolean isStable(LinearSystem loop) {
    return loop.poles().stream().allMatch(pole -> pole.abs() < 1);
  }

  /** Four states under a feedback of two moves, with a disturbance on each. */
  private static LinearSystem loop(double[] w, double gain) {
    return LinearSystem.of(
        LinearSystem.probe(
            4,
            2,
            v -> {
              double[] next = new double[6];
              for (int j = 0; j < 4; j++) {
                next[4] += w[16 + j] * v[j];
                next[5] += w[20 + j] * v[j];
              }
              for (int i = 0; i < 4; i++) {
                next[i] = w[24 + i] * (gain * next[4] + v[4]) + w[28 + i] * (gain * next[5] + v[5]);
                for (int j = 0; j < 4; j++) {
                  next[i] += w[4 * i + j] * v[j];
                }
              }
              return next;
            }));
  }
}
