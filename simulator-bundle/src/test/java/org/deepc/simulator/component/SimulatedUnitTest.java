package org.deepc.simulator.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Map;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.Quality;
import org.deepc.api.plant.Sample;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.deepc.simulator.SimulatorSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulatedUnitTest {
  private static final double[] MOVE = {0, 0.5, 0};

  private final SimulatedUnit unit = new SimulatedUnit("Converter1", settings(Map.of()));
  private final GuardedPlant plant = unit.plant();
  private final Sample sample = new Sample();

  @Test
  void isNamedAfterItsUnit() {
    assertThat(unit.grid().name()).isEqualTo("Simulator1");
    assertThat(new SimulatedUnit("Roof", settings(Map.of())).grid().name())
        .isEqualTo("RoofSimulator");
  }

  @Test
  void theWatchdogLeavesAnAttendedPlantAlone() {
    for (int watch = 0; watch < 3 * GuardedPlant.SILENT_WATCHES; watch++) {
      plant.write(MOVE);
      plant.watch();
    }
    plant.read(sample);
    assertThat(sample.quality).isEqualTo(Quality.GOOD);
  }

  @Test
  void aControllerThatComesInTheMiddleOfAWatchKeepsThePlant() {
    for (int watch = 0; watch < GuardedPlant.SILENT_WATCHES; watch++) {
      plant.watch();
    }
    plant.write(MOVE);
    plant.runAlone();
    plant.read(sample);
    assertThat(sample.quality).isEqualTo(Quality.GOOD);
  }

  @Test
  void anAbandonedPlantFollowsTheGridAndKeepsItsPower() {
    plant.write(MOVE);
    unit.grid().set(Parameter.FREQUENCY, 50.5);
    for (int watch = 0; watch < 2 * GuardedPlant.SILENT_WATCHES; watch++) {
      plant.watch();
    }
    plant.read(sample);
    assertThat(sample.quality).isEqualTo(Quality.TAKEN_OVER);
    assertThat(sample.inputs).containsExactly(new double[] {0.01, 0.5, 0}, within(1e-6));
    assertThat(sample.outputs[Converter.P]).isCloseTo(0.5, within(0.01));

    plant.write(sample.inputs);
    plant.read(sample);
    assertThat(sample.quality).isEqualTo(Quality.GOOD);
  }

  @Test
  void anEditChangesOnlyWhatWasEdited() {
    unit.grid().set(Parameter.VOLTAGE, 0.8);
    assertThat(unit.adopt(settings(Map.of("simulator.grid.inductance", "0,3")))).isTrue();
    assertThat(unit.grid().get(Parameter.INDUCTANCE)).isEqualTo(0.3);
    assertThat(unit.grid().get(Parameter.VOLTAGE)).isEqualTo(0.8);
  }

  @Test
  void anotherPeriodNeedsAnotherConverter() {
    assertThat(unit.adopt(SimulatorSettings.of(Duration.ofMillis(5), Map.of()))).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "simulator.delay, -1, must be from 0 to 100",
    "simulator.noise, 1e-7, unknown key 'simulator.noise'",
    "simulator.grid.frequency, 60, frequency must be from 45 to 55"
  })
  void refusesWrongKeys(String key, String value, String message) {
    assertThatThrownBy(() -> settings(Map.of(key, value))).hasMessageContaining(message);
  }

  private static SimulatorSettings settings(Map<String, String> properties) {
    return SimulatorSettings.of(Duration.ofMillis(1), properties);
  }
}
