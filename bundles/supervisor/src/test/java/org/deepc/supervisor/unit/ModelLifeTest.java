package org.deepc.supervisor.unit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.deepc.api.data.Recording;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.ModelState;
import org.deepc.api.operator.Setting;
import org.deepc.api.operator.State;
import org.deepc.api.operator.UnitStatus;
import org.deepc.data.store.FileStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelLifeTest {
  @TempDir Path data;

  private Rig start(String... keysAndValues) {
    Rig rig = new Rig(keysAndValues);
    rig.unit.attachStore(new FileStore(data));
    return rig;
  }

  private static Map<String, String> builtWith(Rig rig) {
    return rig.method.lastRequest().tuning().values();
  }

  @ParameterizedTest
  @CsvSource({
    "ratings.frequency, 60, 60 Hz",
    "ratings.power, 2e6, 2000000 W",
    "plant, opc.tcp://other, opc.tcp://other"
  })
  void aModelIsKeptFromOtherRatingsAndAnotherPlantAlsoAfterARestart(
      String key, String value, String named) {
    String[] edited = {key, value, "period", "1ms"};
    Rig rig = start().onDeePC(0.5);

    rig.unit.configure(Rig.settings(edited));
    assertThat(rig.run(20).state()).isEqualTo(State.FALLBACK);

    for (Rig each : List.of(rig, start(edited).locked())) {
      assertThat(each.status().model().state()).isEqualTo(ModelState.REJECTED);
      assertThat(each.status().model().message()).contains("'simulator' (1500 W, 50 Hz)", named);
      assertThat(each.refusal(Command.BUILD_HANKEL)).contains("select a recording");
    }
    assertThat(start().locked().status().model().state()).isEqualTo(ModelState.READY);
  }

  @Test
  void aSlowBuildHoldsUpNothing() {
    Rig rig = start().onDeePC(0.5);
    rig.holdBuilds = true;
    rig.accept(Command.BUILD_HANKEL);

    assertThat(rig.run(100).status().model().state()).isEqualTo(ModelState.BUILDING);
    assertThat(rig.refusal(Command.BUILD_HANKEL)).contains("being built");
    rig.accept(Command.SWITCH_TO_PLL);
  }

  @Test
  void aChangeOfTuningSwapsInWithoutABump() {
    Rig rig = start().onDeePC(0.8);

    assertThat(rig.unit.tune("GAIN", "0.1").isAccepted()).isTrue();

    assertThat(rig.largestErrorOfP(0.8, 50)).isLessThan(1e-3);
    assertThat(rig.state()).isEqualTo(State.DEEPC);
    assertThat(rig.status().model().version()).isEqualTo(2);
    assertThat(builtWith(rig)).containsEntry("gain", "0.1");
    rig.unit.tune("gain", "0.1");
    assertThat(rig.run(20).status().model().version()).isEqualTo(2);
  }

  @Test
  void changesInQuickSuccessionGiveOneModelWithThemAll() {
    Rig rig = start().onDeePC(0);
    rig.unit.tune("gain", "0.1");
    rig.unit.tune("other", "5");
    rig.unit.set(Setting.P_MAX, 0.4);

    assertThat(rig.run(20).status().model().version()).isEqualTo(2);
    assertThat(builtWith(rig)).isEqualTo(Map.of("gain", "0.1", "other", "5"));
    assertThat(rig.method.lastRequest().limits().outputs().box().get(1).max()).isEqualTo(0.4);
  }

  @Test
  void aWrongTuningIsRefusedAndAFailedRebuildLeavesTheModel() {
    Rig rig = start().onDeePC(0.8);
    assertThat(rig.unit.tune("gain", "much").message()).isEqualTo("gain must be a number");
    assertThat(rig.status().model().tuning().values()).containsEntry("gain", "0.2");

    rig.method.rejection = "Poor data.";
    rig.unit.tune("gain", "0.1");

    assertThat(rig.largestErrorOfP(0.8, 50)).isLessThan(1e-3);
    assertThat(rig.state()).isEqualTo(State.DEEPC);
    assertThat(rig.status().model().message()).isEqualTo("Poor data. Model 1 stays in use.");
  }

  @Test
  void aChangedLimitLeavesARejectedBuildStanding() {
    Rig rig = start().onDeePC(0.3);
    rig.method.rejection = "Poor data.";
    rig.built();
    rig.method.rejection = null;

    rig.unit.set(Setting.P_MAX, 0.4);

    assertThat(rig.run(20).status().model().message())
        .isEqualTo("Poor data. Model 1 stays in use.");
    assertThat(rig.method.lastRequest().limits().outputs().box().get(1).max()).isEqualTo(0.4);
    assertThat(rig.built().status().model().state()).isEqualTo(ModelState.READY);
  }

  @Test
  void aLimitThatSpoiltARebuildCanBeTakenBack() {
    Rig rig = start().onDeePC(0.3);
    rig.method.rejection = "Too tight.";
    rig.unit.set(Setting.P_MAX, 0.4);
    assertThat(rig.run(20).status().model().state()).isEqualTo(ModelState.REJECTED);

    rig.method.rejection = null;
    rig.unit.set(Setting.P_MAX, 0.5);

    assertThat(rig.run(20).status().model().state()).isEqualTo(ModelState.READY);
  }

  @Test
  void aControllerThatFailsItsTrialNeverReplacesTheWorkingOne() {
    Rig rig = start().onDeePC(0.8);
    ScriptedMethod broken = new ScriptedMethod("broken");
    broken.tamper = move -> move[0] = Double.NaN;
    rig.controllers.add(broken);
    rig.unit.selectController("broken");

    assertThat(rig.built().status().model().message()).contains("trial run", "Model 1 stays");
    assertThat(rig.state()).isEqualTo(State.DEEPC);
  }

  @Test
  void aNewRecordingLeavesTheModelUntilItIsRebuilt() {
    Rig rig = start().locked().recorded().built();
    String first = rig.status().data().name();

    UnitStatus status = rig.recorded().status();

    assertThat(status.model().recordings()).containsExactly(first);
    assertThat(status.data().selected())
        .containsExactly(status.data().name())
        .doesNotContain(first);
    assertThat(rig.method.requests).hasSize(1);
  }

  @Test
  void recordingsCanBeCombined() {
    Rig rig = start().locked().recorded().recorded();
    List<String> both = rig.status().data().available();

    assertThat(rig.unit.selectRecordings(List.of("../x")).message()).contains(both);
    rig.unit.selectRecordings(both);

    assertThat(rig.built().method.lastRequest().recordings())
        .extracting(recording -> recording.seed().getAsLong())
        .containsExactly(1L, 2L);
  }

  @Test
  void goesBackModelByModel() {
    Rig rig = start().locked().recorded().built();
    rig.unit.tune("gain", "0.1");
    rig.run(20).unit.configure(Rig.settings("tuning.gain", "0.3"));
    assertThat(rig.run(20).status().model().version()).isEqualTo(3);

    rig.accept(Command.PREVIOUS_MODEL);
    assertThat(rig.run(20).status().model().version()).isEqualTo(2);
    rig.accept(Command.PREVIOUS_MODEL);
    assertThat(rig.run(20).status().model().version()).isEqualTo(1);
    assertThat(builtWith(rig)).containsEntry("gain", "0.2");
    assertThat(rig.refusal(Command.PREVIOUS_MODEL)).contains("no earlier");
    assertThat(rig.built().status().model().version()).isEqualTo(4);
  }

  @Test
  void afterARestartTheModelIsReadyAndTheUnitOnThePll() {
    Rig before = start().onDeePC(0.5);
    before.unit.tune("gain", "0.1");
    before.unit.set(Setting.P0_MAX, 0.6);
    before.run(20);

    Rig after = start().locked();

    assertThat(after.state()).isEqualTo(State.PLL);
    assertThat(after.status().model().state()).isEqualTo(ModelState.READY);
    assertThat(after.status().model().version()).isEqualTo(2);
    assertThat(after.status().setting(Setting.P0_MAX)).isEqualTo(0.6);
    assertThat(after.method.lastRequest()).isEqualTo(before.method.lastRequest());
  }

  @Test
  void aKeyEditedWhileStoppedWinsOverTheStoredTuning() {
    Rig before = start().locked().recorded().built();
    before.unit.tune("gain", "0.1");
    before.run(20);

    assertThat(builtWith(start("tuning.other", "7").locked()))
        .isEqualTo(Map.of("gain", "0.1", "other", "7"));
  }

  @Test
  void aRejectedModelIsNotBuiltAgainForAnUnrelatedChange() {
    start().locked().recorded().built();
    Rig rig = new Rig();
    rig.method.rejection = "Poor data.";
    rig.unit.attachStore(new FileStore(data));
    rig.locked().controllers.add(new ScriptedMethod("other"));
    rig.unit.controllersChanged();

    assertThat(rig.run(20).method.requests).hasSize(1);
    assertThat(rig.built().method.requests).as("an operator may try again").hasSize(2);
  }

  @Test
  void aRecordingOfAnotherPeriodIsRefused() {
    start().locked().recorded().built();

    assertThat(start("period", "10ms").locked().status().model().message())
        .contains("every 1 ms", "every 10 ms", "Record again");
  }

  @Test
  void anImportedRecordingIsFoundAndSelected() throws IOException {
    Recording made = new Rig().locked().recorded().built().method.lastRequest().recordings().get(0);
    Rig rig = start().locked();

    String name = new FileStore(data).saveRecording("Converter1", made);

    assertThat(rig.run(600).built().status().model().recordings()).containsExactly(name);
  }

  @Test
  void whatCannotBeSavedIsKeptAndSavedLater() throws IOException {
    Path obstacle =
        Files.writeString(
            Files.createDirectories(data.resolve("units/Converter1")).resolve("recordings"),
            "not a folder");
    Rig rig = start().onDeePC(0.5);
    assertThat(rig.status().data().name()).isEmpty();
    assertThat(rig.status().data().message()).contains("not saved");
    assertThat(rig.status().model().message()).contains("not saved");

    Files.delete(obstacle);

    assertThat(rig.run(600).status().data().name()).isNotEmpty();
    assertThat(start().locked().status().model().state()).isEqualTo(ModelState.READY);
  }

  @Test
  void aDamagedRecordingGetsAMessageWhileControlGoesOn() throws IOException {
    String name = start().locked().recorded().built().status().data().name();
    Files.writeString(data.resolve("units/Converter1/recordings/" + name + ".csv"), "junk");

    Rig rig = start().locked();

    assertThat(rig.state()).isEqualTo(State.PLL);
    assertThat(rig.status().model().message()).contains("cannot be read", name);
  }
}
