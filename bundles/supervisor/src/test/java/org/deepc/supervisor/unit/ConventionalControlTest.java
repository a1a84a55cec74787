package org.deepc.supervisor.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.deepc.api.operator.Alarm;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.Setting;
import org.deepc.api.operator.State;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.SimulatedGrid;
import org.deepc.simulator.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConventionalControlTest {
  @ParameterizedTest
  @CsvSource({
    "1ms, 0.04, 0",
    "1ms, 0.04, 3",
    "1ms, 0.5, 0",
    "1ms, 0.8, 1",
    "2ms, 0.04, 1",
    "2ms, 0.5, 1",
    "5ms, 0.04, 1",
    "10ms, 0.04, 2",
    "20ms, 0.04, 1",
    "20ms, 0.5, 1",
    "100ms, 0.04, 1"
  })
  void followsBothSetpointsWithNoOtherSetting(String period, double inductance, int delay) {
    Rig rig = new Rig(new Grid(1, 50, inductance, 0.05), 0, delay, "period", period).locked();

    rig.unit.setPower(0.8, 0.2);
    rig.run(1000);

    assertThat(rig.state()).isEqualTo(State.PLL);
    assertThat(rig.status().diagnostics().cycle().locked()).isTrue();
    assertThat(rig.p()).isCloseTo(0.8, within(1e-3));
    assertThat(rig.converter.trueOutput(Converter.Q)).isCloseTo(0.2, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "VOLTAGE, 0.7",
    "VOLTAGE, 1.1",
    "FREQUENCY, 51",
    "FREQUENCY, 49",
    "PHASE_JUMP, 30",
    "PHASE_JUMP, -30",
    "INDUCTANCE, 0.35"
  })
  void ridesThroughGridEventsWithoutATrip(SimulatedGrid.Parameter parameter, double value) {
    for (String period : List.of("1ms", "10ms")) {
      Rig rig = new Rig(Grid.STIFF, 1e-8, 1, "period", period).locked();
      rig.unit.setPower(0.6, 0);
      rig.run(300);

      rig.converter.set(parameter, value);
      rig.run(1000);

      assertThat(rig.state()).as(period).isEqualTo(State.PLL);
      assertThat(rig.p()).isCloseTo(0.6, within(0.005));
    }
  }

  @Test
  void doesNotWindUpAtTheCurrentLimit() {
    Rig rig = new Rig("limits.current", "0.5").locked();
    rig.unit.setPower(1, 0);
    rig.run(3000);
    assertThat(rig.converter.current()).isCloseTo(0.5, within(1e-3));
    assertThat(rig.status().alarms()).containsKey(Alarm.LIMIT_HELD);

    rig.unit.setPower(0.2, 0);

    assertThat(rig.run(100).p()).isCloseTo(0.2, within(0.005));
    assertThat(rig.status().alarms()).isEmpty();
  }

  @Test
  void keepsToThePowerLimit() {
    Rig rig = new Rig("limits.pMax", "0.25").locked();
    rig.unit.setPower(0.3, 0);

    assertThat(rig.run(500).p()).isCloseTo(0.25, within(1e-4));
  }

  @Test
  void switchesBothWaysWithoutABump() {
    Rig rig = new Rig().locked().recorded().built();
    rig.unit.setPower(0.8, 0);
    rig.run(500);

    rig.accept(Command.SWITCH_TO_DEEPC);
    assertThat(rig.largestErrorOfP(0.8, 300)).isLessThan(1e-3);
    rig.accept(Command.SWITCH_TO_PLL);
    assertThat(rig.largestErrorOfP(0.8, 300)).isLessThan(1e-3);
  }

  @Test
  void aNewSupervisorKeepsThePowerThatItFinds() {
    Rig first = new Rig().locked();
    first.unit.setPower(0.6, -0.2);
    first.run(500);

    Rig second = new Rig();
    second.unit.attachPlant(first.link);
    second.run(300);

    assertThat(second.status().setting(Setting.P0)).isEqualTo(0.6);
    assertThat(second.status().setting(Setting.Q0)).isEqualTo(-0.2);
    assertThat(first.p()).isCloseTo(0.6, within(1e-3));
  }
}
