package org.deepc.launcher.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OverridesTest {
  private final Overrides overrides =
      new Overrides(4999, "opc.tcp://localhost:1", Duration.ofMillis(20), false);

  @Test
  void aUnitAddedLaterDoesNotGetTheSamePlant() {
    assertThat(overrides.of(new ConfigName("deepc.unit", "A"), List.of("A")))
        .containsOnlyKeys("plant", "period");
    assertThat(overrides.of(new ConfigName("deepc.unit", "B"), List.of("A")))
        .isEqualTo(Map.of("period", "20 ms"));
    assertThat(overrides.of(new ConfigName("deepc.store", null), List.of("A"))).isEmpty();
  }

  @Test
  void errorsNameTheOption() {
    assertThatThrownBy(() -> overrides.check(List.of("A", "B")))
        .hasMessageStartingWith("--plant needs a home with one unit");
    assertThatThrownBy(() -> new Overrides(70_000, null, null, false))
        .hasMessageStartingWith("--port 70000 must");
    assertThatThrownBy(() -> new Overrides(null, "plc", null, false))
        .hasMessageStartingWith("--plant 'plc' must");
    assertThatThrownBy(() -> new Overrides(null, null, Duration.ofSeconds(1), false))
        .hasMessageStartingWith("--period 1000 ms must");
  }
}
