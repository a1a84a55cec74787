package org.deepc.app.operators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.deepc.app.harness.DeepcProcess.PATIENCE;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import org.deepc.app.client.OperatorClient;
import org.deepc.app.harness.DeepcProcess;
import org.deepc.app.harness.Invocation;
import org.deepc.app.harness.Operations;
import org.deepc.app.harness.TestRuntime;
import org.deepc.opcua.security.SecurityFolder;
import org.deepc.opcua.security.accounts.Role;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is left after kill -9, when files have gone missing meanwhile. */
@Tag("slow")
class RestartIT {
  private static final String PASSWORD = "only for this test";

  @Test
  void theJournalAndTheAcknowledgementsSurviveAndTheServerStaysClosed(@TempDir Path home)
      throws Exception {
    int port = TestRuntime.freePort();
    TestRuntime.configure(home, "deepc.server.cfg", "port = " + port);
    try (DeepcProcess first = DeepcProcess.start("run", "--home", home);
        OperatorClient unit = OperatorClient.connect(first.awaitReady())) {
      Invocation.of("ctl set P0=0.25 --home", home).done();
      unit.write("Tuning.MinFit", 100.0).orThrow();
      Operations.execute(unit, "ArmExcitation");
      Operations.execute(unit, "BuildHankel");
      Operations.execute(unit, "AcknowledgeAlarms");

      new SecurityFolder(home.resolve("data"), Clock.systemUTC())
          .accounts()
          .add("anna", Role.OPERATOR, PASSWORD);
      await().atMost(PATIENCE).until(() -> first.err().contains("whose access is withdrawn"));
      Invocation.of("ctl status --home", home).fails(1, "admits no anonymous client");
    }
    Files.delete(home.resolve("config/deepc.server.cfg"));
    Files.delete(home.resolve("config/deepc.store.cfg"));
    // Not even root can write the draft now, as a service cannot write in /etc.
    Files.createDirectories(home.resolve("config/.deepc.store.cfg/obstacle"));

    try (TestRuntime second = TestRuntime.start(home)) {
      Path password = Files.writeString(home.resolve("password"), PASSWORD);
      String ctl = "ctl --url " + second.endpoint();
      Invocation.of(ctl + " status --home", home).fails(1, "admits no anonymous client");
      Invocation.of(ctl + " status --user nobody --password-file", password, "--home", home)
          .fails(1, "refused the login");

      assertThat(
              Invocation.of(
                      ctl + " events --last 1h --user anna --password-file",
                      password,
                      "--home",
                      home)
                  .done())
          .containsSubsequence(
              "Write of Converter1.Setpoints.P0 by anonymous (0.0 -> 0.25) accepted",
              "Call of Converter1.ArmExcitation by anonymous",
              "went from PLL to Collecting",
              "Alarm PoorModel active, unacknowledged",
              "Call of Converter1.AcknowledgeAlarms",
              "Alarm PoorModel active, acknowledged by anonymous",
              "Alarm PoorModel ended, acknowledged by anonymous",
              "Login of Server by nobody refused");
      assertThat(second.process().err())
          .contains(
              "config/deepc.store.cfg is missing, so its defaults apply",
              "Refused the login of nobody from 127.0.0.1");
    }
  }
}
