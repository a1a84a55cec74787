package org.deepc.supervisor.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.deepc.api.operator.Alarm;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.Setting;
import org.deepc.api.operator.State;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.PlantAuthority;
import org.deepc.api.plant.Quality;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.deepc.simulator.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Taking charge, losing it and handing it back. */
class AuthorityTest {
  private static Rig at(double p0, String... keys) {
    Rig rig = new Rig(keys).locked();
    rig.unit.setPower(p0, 0);
    return rig.run(500);
  }

  private static void stopLocally(Rig rig) {
    rig.link.quality = Quality.DISCONNECTED;
    rig.run(1).converter.write(new double[Converter.INPUTS]);
    rig.run(300).link.quality = Quality.GOOD;
  }

  private static boolean inCharge(Rig rig) {
    return rig.status().authority().inCharge();
  }

  @Test
  void aConverterThatWasStoppedStaysSoUntilItIsToldOtherwise() {
    Rig rig = at(0.4);
    stopLocally(rig);
    assertThat(rig.unit.setPower(0.3, 0).message()).contains("no usable samples");

    assertThat(rig.largestErrorOfP(0, 1000)).isLessThan(0.01);
    assertThat(rig.status().setting(Setting.P0)).isZero();
    assertThat(inCharge(rig)).isTrue();

    rig.unit.setPower(0.4, 0);
    assertThat(rig.run(500).p()).isCloseTo(0.4, within(1e-3));
  }

  @Test
  void aKeyRestoresResuming() {
    Rig rig = at(0.4, "authority.resume", "true");
    stopLocally(rig);

    assertThat(rig.run(500).p()).isCloseTo(0.4, within(1e-3));
  }

  @Test
  void aSetpointThatThePlantHasKeptIsNotRoundedNorItsDroopAddedTwice() {
    Rig rig = at(0.333, "droop.frequency", "0.05");
    rig.converter.set(Parameter.FREQUENCY, 49.5);
    double supported = rig.run(2000).p();
    rig.link.quality = Quality.BAD;
    rig.run(100).link.quality = Quality.GOOD;

    assertThat(rig.run(2000).p()).isCloseTo(supported, within(1e-3)).isGreaterThan(0.4);
    assertThat(rig.status().setting(Setting.P0)).isEqualTo(0.333);
  }

  @Test
  void setpointsWrittenBeforeThePlantIsFirstReachedApply() {
    Rig rig = new Rig();
    rig.link.quality = Quality.DISCONNECTED;
    assertThat(rig.run(100).unit.setPower(0.3, 0).message()).contains("once the unit is in charge");
    rig.run(100).link.quality = Quality.GOOD;

    assertThat(rig.run(500).p()).isCloseTo(0.3, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"LOCAL, local control", "RIVAL, Another controller", "BLOCKED, The plant c"})
  void aUnitThatIsDeniedSaysWhyAndIntegratesNothing(PlantAuthority denial, String words) {
    Rig rig = at(0.4);
    double current = rig.converter.appliedInput(Converter.ID_REF);
    rig.link.tamper =
        sample -> {
          sample.authority = denial;
          sample.outputs[Converter.P] = 0.2;
        };

    assertThat(rig.run(1000).fault()).contains(words).doesNotContain("watchdog");
    assertThat(rig.converter.appliedInput(Converter.ID_REF)).isEqualTo(current);
    assertThat(rig.status().alarms()).containsOnlyKeys(Alarm.TRIP, Alarm.NOT_IN_CHARGE);
    assertThat(rig.refusal(Command.RESET_FAULT)).contains(words);
    assertThat(rig.unit.setPower(0.1, 0).message()).contains(words);
    assertThat(inCharge(rig)).isFalse();
  }

  @Test
  void aReleasedPlantIsLeftAloneUntilChargeIsTaken() {
    Rig rig = new Rig().onDeePC(0.5);
    rig.accept(Command.RELEASE_PLANT);
    int writes = rig.link.writes;

    assertThat(rig.run(500).state()).isEqualTo(State.OFFLINE);
    assertThat(rig.link.writes).isEqualTo(writes);
    assertThat(rig.status().alarms()).isEmpty();
    assertThat(rig.refusal(Command.SWITCH_TO_DEEPC)).contains("Take charge first");

    rig.accept(Command.TAKE_CHARGE);
    assertThat(rig.largestErrorOfP(0.5, 500)).isLessThan(0.005);
    assertThat(rig.state()).isEqualTo(State.PLL);
    assertThat(rig.refusal(Command.TAKE_CHARGE)).contains("in charge already");
  }

  @Test
  void onCommandAUnitTakesChargeOnceForEachCommand() {
    Rig rig = new Rig("authority.take", "on-command").run(300);
    assertThat(rig.link.writes).isZero();
    rig.accept(Command.TAKE_CHARGE);
    assertThat(inCharge(rig.run(1))).isTrue();

    stopLocally(rig);

    assertThat(inCharge(rig.run(300))).isFalse();
    rig.accept(Command.RESET_FAULT);
    assertThat(rig.run(300).state()).isEqualTo(State.OFFLINE);
  }

  @Test
  void aUnitThatOnlyWatchesNeverWrites() {
    Rig rig = new Rig("authority.take", "never").run(6000);

    assertThat(rig.refusal(Command.TAKE_CHARGE)).contains("authority.take");
    assertThat(rig.unit.setPower(0.1, 0).isAccepted()).isFalse();
    assertThat(rig.link.writes).isZero();
    assertThat(rig.status().alarms()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1, link.P.scale, 1ms", "2, link.Q.scale, 1ms", "2, link.Q.scale, 20ms"})
  void aWrongSignTripsHandsThePlantBackAndNamesTheKey(int output, String key, String period) {
    Rig rig = at(0, "period", period);
    stopLocally(rig);
    rig.link.tamper = sample -> sample.outputs[output] = 1e-4 - sample.outputs[output];

    double largest = 0;
    for (int cycle = 0; cycle < 1000; cycle++) {
      largest = Math.max(largest, Math.abs(rig.run(1).converter.appliedInput(output)));
    }

    assertThat(rig.fault()).contains("ran away", key);
    assertThat(largest).isLessThan(0.4);
    assertThat(rig.converter.appliedInput(output)).isZero();
    assertThat(inCharge(rig)).isFalse();

    rig.link.tamper = sample -> {};
    rig.accept(Command.RESET_FAULT);
    assertThat(rig.run(10).state()).isEqualTo(State.PLL);
  }

  @ParameterizedTest
  @CsvSource({
    "VOLTAGE, 0.05",
    "VOLTAGE, 0.5",
    "PHASE_JUMP, 180",
    "PHASE_JUMP, -90",
    "INDUCTANCE, 1.5"
  })
  void noGridPassesForARunaway(Parameter parameter, double value) {
    for (double p0 : new double[] {-1, 0, 0.1, 1}) {
      Rig rig = new Rig(Grid.STIFF, 1e-7, 1).locked();
      rig.unit.setPower(p0, -0.4 * p0);
      rig.run(300).converter.set(parameter, value);

      assertThat(rig.run(2000).fault()).doesNotContain("ran away");
      assertThat(inCharge(rig)).isTrue();
    }
  }
}
