package org.deepc.launcher.systemd;

import java.io.IOException;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sends messages to systemd through {@code systemd-notify}, since Java cannot write to its datagram
 * socket. One lasting shell makes the calls: a JVM whose package has been upgraded beneath it may
 * be unable to start a process, and an upgrade of Java must not starve the watchdog.
 */
final class Notifier {
  private static final Logger LOG = LoggerFactory.getLogger(Notifier.class);
  private static final String RELAY = "while read -r message; do systemd-notify \"$message\"; done";

  private @Nullable Process shell;

  /** Takes one assignment, such as {@code READY=1}. */
  synchronized void send(String message) {
    try {
      if (shell == null || !shell.isAlive()) {
        shell =
            new ProcessBuilder("sh", "-c", RELAY).inheritIO().redirectInput(Redirect.PIPE).start();
      }
      Writer input = shell.outputWriter(StandardCharsets.UTF_8);
      input.write(message + "\n");
      input.flush();
    } catch (IOException e) {
      LOG.warn("Cannot notify systemd: {}", e.getMessage());
    }
  }
}
