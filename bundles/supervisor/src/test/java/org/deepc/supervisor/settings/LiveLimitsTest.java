package org.deepc.supervisor.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.deepc.api.control.Interval;
import org.deepc.api.data.StoredLimit;
import org.deepc.api.operator.Setting;
import org.junit.jupiter.api.Test;

class LiveLimitsTest {
  @Property(seed = "1", tries = 100)
  void afterAnyWritesAndEditsTheyAreInOrderAndARestartChangesNothing(@ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    SupervisorConfig file = file(-1, 1);
    LiveLimits limits = LiveLimits.of(file);
    List<Setting> settings = List.copyOf(limits.values().keySet());

    for (int step = 0; step < 60; step++) {
      if (random.nextInt(6) == 0) {
        int min = random.nextInt(-2, 2);
        file = file(min / 2.0, random.nextInt(min, 3) / 2.0);
        limits = limits.edited(file);
      } else {
        Setting setting = settings.get(random.nextInt(settings.size()));
        Interval allowed = limits.allowed(setting);
        double value = allowed.clamp(random.nextDouble(-1.5, 1.5));
        limits = limits.with(setting, value);
        assertThat(limits.get(setting)).as(setting.label()).isEqualTo(value);
      }

      assertThat(
              List.of(
                  limits.get(Setting.P0_MIN),
                  limits.get(Setting.OPERATOR_P0_MIN),
                  limits.get(Setting.OPERATOR_P0_MAX),
                  limits.get(Setting.P0_MAX)))
          .isSorted();
      assertThat(LiveLimits.of(file, limits.stored()).values()).isEqualTo(limits.values());
    }
  }

  @Test
  void aStoredLimitThatIsUnknownIsNotLeftOut() {
    List<StoredLimit> stored = List.of(new StoredLimit("Limits.Voltage", 1, 2));

    assertThatThrownBy(() -> LiveLimits.of(file(-1, 1), stored))
        .hasMessageContaining("Limits.Voltage");
  }

  private static SupervisorConfig file(double p0Min, double p0Max) {
    return UnitSettings.of("A", Map.of("limits.p0Min", p0Min, "limits.p0Max", p0Max)).config();
  }
}
