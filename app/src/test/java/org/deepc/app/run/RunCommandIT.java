package org.deepc.app.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.deepc.app.client.OperatorClient;
import org.deepc.app.harness.DeepcProcess;
import org.deepc.app.harness.TestRuntime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandIT {
  @TempDir Path home;

  @Test
  void theCommandLineWinsOverFilesThatStayAsTheyWereSaved() throws IOException {
    Path file = Files.createDirectory(home.resolve("config")).resolve("deepc.unit-Roof.cfg");
    byte[] fromNotepad =
        "\ufeffplant = simulator\r\nperiod = 2ms\r\nlimits.p0Max = 0.75\r\n"
            .getBytes(StandardCharsets.UTF_16LE);
    Files.write(file, fromNotepad);

    try (TestRuntime runtime = TestRuntime.start(home, "--period", "5ms");
        OperatorClient client = OperatorClient.connect(runtime.endpoint())) {
      assertThat(client.units()).containsExactly("Roof");
      assertThat(client.unit("Roof").number("Ratings.Period_ms")).isEqualTo(5);
      assertThat(client.unit("Roof").number("Limits.P0Max")).isEqualTo(0.75);

      assertRefused(1, "another runtime is using", "--port", TestRuntime.freePort());
      assertThat(runtime.process().terminate()).isZero();
    }
    assertThat(file).hasBinaryContent(fromNotepad);
    assertThat(home.resolve("config/deepc.server.cfg"))
        .hasSameBinaryContentAs(DeepcProcess.INSTALLATION.resolve("config/deepc.server.cfg"));
  }

  @Test
  void aPortInUseGetsOneMessage() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertRefused(1, String.valueOf(taken.getLocalPort()), "--port", taken.getLocalPort());
    }
  }

  @Test
  void aWrongValueGetsOneMessage() throws IOException {
    TestRuntime.configure(home, "deepc.controller.cfg", "horizon = soon");
    assertRefused(2, "horizon = 'soon'", "--port", TestRuntime.freePort());
  }

  private void assertRefused(int status, String cause, Object... options) {
    Object[] call = Stream.concat(Stream.of("run", "--home", home), Stream.of(options)).toArray();
    try (DeepcProcess process = DeepcProcess.start(call)) {
      assertThat(process.awaitExit()).as(process.err()).isEqualTo(status);
      assertThat(process.err().lines().filter(line -> !line.startsWith("Picked up")))
          .singleElement()
          .asString()
          .contains(cause);
      assertThat(process.out()).isEmpty();
    }
  }
}
