package org.deepc.api.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitConfigTest {
  private static UnitConfig unit(String name, String plant, String period) {
    return UnitConfig.of(
        Map.of("service.pid", List.of("deepc.unit~" + name), "plant", plant, "period", period));
  }

  @Test
  void thePeriodFollowsThePlantUnlessItIsSet() {
    assertThat(unit("A", "simulator", "").period()).hasMillis(1);
    assertThat(unit("A", "opc.tcp://127.0.0.1:1", "auto").period()).hasMillis(10);
    assertThat(unit("A", "Simulator", "0,02 S").period()).hasMillis(20);
  }

  @Test
  void anySchemeIsReadInLowerCase() {
    assertThat(unit("A", "Modbus+RTU:///dev/ttyS0", "").scheme()).isEqualTo("modbus+rtu");
    assertThat(unit("A", "simulator", "").scheme()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "a.b, simulator, 1ms, cannot name a unit",
    "../x, simulator, 1ms, cannot name a unit",
    "A, plc:4840, 1ms, must be 'simulator' or a URL",
    "A, '', 1ms, the key plant is missing",
    "A, simulator, 20, write it like 20ms",
    "A, simulator, 1s, from 0.5 ms to 100 ms"
  })
  void namesWhatIsWrong(String name, String plant, String period, String message) {
    assertThatThrownBy(() -> unit(name, plant, period)).hasMessageContaining(message);
  }

  @Property(seed = "1", tries = 200)
  void aFormattedDurationReadsBack(@ForAll @LongRange(max = 100_000_000_000L) long nanos) {
    Duration duration = Duration.ofNanos(nanos);

    assertThat(Durations.parse(Durations.format(duration))).isEqualTo(duration);
  }
}
