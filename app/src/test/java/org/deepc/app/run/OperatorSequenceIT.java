package org.deepc.app.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.deepc.app.harness.DeepcProcess.PATIENCE;
import static org.deepc.app.harness.Operations.execute;
import static org.deepc.app.harness.Operations.switchToDeepc;
import static org.deepc.app.harness.Operations.track;

import java.nio.file.Files;
import java.nio.file.Path;
import org.deepc.app.client.OperatorClient;
import org.deepc.app.harness.TestRuntime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OperatorSequenceIT {
  @Test
  void anOperatorCommissionsAUnitWhoseModelSurvivesAKill(@TempDir Path folder) throws Exception {
    Path home = folder.resolve("a home, with 100% odd $name");
    try (TestRuntime runtime = TestRuntime.start(home);
        OperatorClient unit = OperatorClient.connect(runtime.endpoint())) {
      unit.await("State", "PLL", PATIENCE);
      assertThat(unit.call("SwitchToDeePC").statusName()).isEqualTo("Bad_InvalidState");

      execute(unit, "ArmExcitation");
      unit.await("Data.Samples", 500, PATIENCE);
      execute(unit, "BuildHankel");
      switchToDeepc(unit);
      track(unit, 0.3);
      assertThat(unit.text("State")).isEqualTo("DeePC");

      unit.write("Limits.P0Max", 0.5).orThrow();
      awaitSavedModel(home);
      assertThat(runtime.process().err()).doesNotContain(" ERROR ");
      runtime.process().kill();
    }

    try (TestRuntime runtime = TestRuntime.start(home);
        OperatorClient unit = OperatorClient.connect(runtime.endpoint())) {
      unit.await("Model.State", "Ready", PATIENCE);
      assertThat(unit.text("State")).isEqualTo("PLL");
      assertThat(unit.number("Setpoints.P0")).isZero();
      assertThat(unit.number("Limits.P0Max"))
          .as("a written limit outlasts a restart")
          .isEqualTo(0.5);

      switchToDeepc(unit);
      track(unit, 0.4);
      assertThat(runtime.process().terminate()).isZero();
      assertThat(runtime.process().err()).doesNotContain(" ERROR ", "Exception");
    }
  }

  private static void awaitSavedModel(Path home) {
    await()
        .atMost(PATIENCE)
        .until(() -> Files.exists(home.resolve("data/units/Converter1/models.csv")));
  }
}
