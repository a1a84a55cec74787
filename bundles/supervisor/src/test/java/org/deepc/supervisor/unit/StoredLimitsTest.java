package org.deepc.supervisor.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.deepc.api.operator.Alarm;
import org.deepc.api.operator.Outcome;
import org.deepc.api.operator.Setting;
import org.deepc.data.store.FileStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each {@link #start} follows a crash: the unit before it has had no housekeeping and no stop. */
class StoredLimitsTest {
  @TempDir private Path data;

  private Rig start(String... keysAndValues) {
    Rig rig = new Rig(keysAndValues);
    rig.unit.attachStore(new FileStore(data));
    return rig;
  }

  private Path file() {
    return data.resolve("units/Converter1/limits.csv");
  }

  @Test
  void noMoveIsMadeUntilTheLimitsAreRead() {
    start().unit.set(Setting.CURRENT_MAX, 0.3);
    Rig next = new Rig();
    next.unit.expectStore();

    assertThat(next.unit.setPower(0.9, 0).isAccepted()).isTrue();
    assertThat(next.run(5100).link.writes).isZero();
    assertThat(next.status().alarms().get(Alarm.LINK_LOST)).contains("data manager is not running");

    next.unit.attachStore(new FileStore(data));
    assertThat(next.largestErrorOfP(0, 1000)).isLessThan(0.4);
    assertThat(next.p()).isCloseTo(0.3, within(0.01));
  }

  @Test
  void anEditWhileStoppedReplacesThatLimitAloneAndForGood() {
    Rig first = start();
    first.unit.set(Setting.CURRENT_MAX, 0.3);
    first.unit.set(Setting.P0_MAX, 0.5);
    first.unit.set(Setting.OPERATOR_Q0_MAX, 0.2);

    assertThat(start("limits.current", "1", "limits.q0Max", "0.9").status().settings())
        .containsEntry(Setting.CURRENT_MAX, 1.0)
        .containsEntry(Setting.P0_MAX, 0.5)
        .containsEntry(Setting.OPERATOR_Q0_MAX, 0.2);
    assertThat(start().status().setting(Setting.CURRENT_MAX)).isEqualTo(1.2);
  }

  @Test
  void soDoesAnEditWhileRunning() {
    Rig first = start();
    first.unit.set(Setting.CURRENT_MAX, 1.5);
    first.unit.configure(Rig.settings("limits.current", "1"));
    first.run(1);

    assertThat(start().status().setting(Setting.CURRENT_MAX)).isEqualTo(1.2);
  }

  @Test
  void aDamagedFileKeepsTheUnitFromItsPlantUntilItIsRestored() throws IOException {
    start().unit.set(Setting.CURRENT_MAX, 0.3);
    String good = Files.readString(file());
    Files.writeString(file(), good.replace("0.3", "0.8"));

    Rig next = start().run(1000);

    assertThat(next.link.writes).isZero();
    assertThat(next.status().alarms().get(Alarm.JOURNAL_FAILED)).contains("limits.csv is damaged");
    assertThat(next.unit.set(Setting.P0_MAX, 0.5).message()).contains("No limit can be changed");

    Files.writeString(file(), good);
    assertThat(next.run(1000).status().authority().inCharge()).isTrue();
    assertThat(next.status().setting(Setting.CURRENT_MAX)).isEqualTo(0.3);
    assertThat(next.status().alarms()).isEmpty();
  }

  @Test
  void aLimitThatCannotBeSavedAppliesAndRaisesAnAlarmUntilItIs() throws IOException {
    Rig rig = start().locked();
    // Not even root can write the draft now.
    Path obstacle = Files.createDirectories(file().resolveSibling(".draft/obstacle"));

    Outcome outcome = rig.unit.set(Setting.CURRENT_MAX, 0.3);

    assertThat(outcome.isAccepted()).isTrue();
    assertThat(outcome.message()).contains("a restart would undo it", "cannot save the limits");
    assertThat(rig.run(1000).status().setting(Setting.CURRENT_MAX)).isEqualTo(0.3);
    assertThat(rig.status().alarms()).containsOnlyKeys(Alarm.JOURNAL_FAILED);

    Files.delete(obstacle);
    Files.deleteIfExists(obstacle.getParent());
    assertThat(rig.run(1000).status().alarms()).isEmpty();
    assertThat(start().status().setting(Setting.CURRENT_MAX)).isEqualTo(0.3);
  }
}
