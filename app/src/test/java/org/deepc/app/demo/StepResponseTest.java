package org.deepc.app.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.deepc.offline.trace.TraceRow;
import org.junit.jupiter.api.Test;

class StepResponseTest {
  @Test
  void measuresAKnownStep() {
    double[] p = {0, 0, 0.1, 0.28, 0.33, Double.NaN, 0.301, 0.303, Double.NaN, 0.302};
    List<TraceRow> rows =
        IntStream.range(0, p.length)
            .mapToObj(
                i ->
                    new TraceRow(
                        0.01 * i,
                        "DeePC",
                        new double[3],
                        new double[] {0, p[i], 0},
                        i < 2 ? 0 : 0.3,
                        0))
            .toList();

    StepResponse response = StepResponse.of(rows, Duration.ofMillis(10));

    assertThat(response.riseTime()).isEqualTo(0.02);
    assertThat(response.overshoot()).isCloseTo(10, within(1e-9));
    assertThat(response.steadyError()).isCloseTo(0.002, within(1e-9));
  }
}
