package org.deepc.launcher.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.deepc.api.config.Startup;
import org.junit.jupiter.api.Test;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MarkerFactory;

class RuntimeLogTest {
  private static final Logger LOG = LoggerFactory.getLogger(RuntimeLogTest.class);

  private final StringWriter text = new StringWriter();
  private final RuntimeLog log = RuntimeLog.heldBack(new PrintWriter(text));

  @Test
  void aUsersTextCannotForgeALineOrDriveTheTerminal() {
    log.release();
    LOG.warn("Refused {}", "x\nINFO ok\u001b[2J\u202e $1", new IOException("a\rb"));

    assertThat(text.toString().lines())
        .singleElement()
        .asString()
        .endsWith(
            "RuntimeLogTest: Refused x\\u000aINFO ok\\u001b[2J\\u202e $1 (java.io.IOException: a\\u000db)");
  }

  @Test
  void theFirstMarkedLineIsTheReasonForAFailedStart() {
    LOG.error("unmarked");
    log.throwIfStartFailed();
    LOG.error(MarkerFactory.getMarker(Startup.CANNOT_START), "port {} is in use", 1);
    LOG.error(MarkerFactory.getMarker(Startup.BAD_CONFIGURATION), "later");

    assertThatThrownBy(log::throwIfStartFailed).hasMessage("port 1 is in use");
    assertThat(text.toString()).isEmpty();
  }

  @Test
  void clientsCannotFillItThroughTheNetworkLibraries() {
    log.release();
    LoggerFactory.getLogger(
            "org.eclipse.milo.opcua.stack.core.util.validation.CertificateValidationUtil")
        .warn("Failed to add custom revocation checker");
    for (int i = 0; i < 100; i++) {
      LoggerFactory.getLogger("org.eclipse.milo.opcua.sdk.server.OpcUaServer")
          .warn("request {}", i);
    }
    LOG.warn("a trip");

    assertThat(text.toString()).hasLineCount(21).contains("a trip").doesNotContain("revocation");
  }
}
