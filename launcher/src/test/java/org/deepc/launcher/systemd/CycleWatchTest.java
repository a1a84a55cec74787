package org.deepc.launcher.systemd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class CycleWatchTest {
  private final CycleWatch watch = new CycleWatch();

  @Test
  void oneUnitThatStandsStillIsEnough() {
    assertThat(watch.standstill(Map.of("A", 10L, "B", 10L), true)).isEmpty();
    assertThat(watch.standstill(Map.of("A", 20L, "B", 10L), true))
        .contains("no cycle has run for B");
    assertThat(watch.standstill(Map.of("A", 30L, "B", 3L), true)).as("B has restarted").isEmpty();
  }

  @Test
  void havingNoUnitIsAFaultOnlyIfOneIsConfigured() {
    assertThat(watch.standstill(Map.of(), false)).isEmpty();
    assertThat(watch.standstill(Map.of(), true)).contains("no unit is running");
  }
}
