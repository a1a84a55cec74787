package org.deepc.supervisor.component;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Puts a thread ahead of all ordinary ones on Linux. Java has no call for that, so chrt does it.
 */
final class RealTime {
  /** The system property with the control thread's real-time priority. Unset, it has none. */
  static final String PROPERTY = "deepc.realtime";

  private RealTime() {}

  /**
   * Gives the calling thread first-in, first-out scheduling.
   *
   * @param priority from 1 to 99
   * @throws IOException with the cause, if the thread stays as it was
   */
  static void enter(String priority) throws IOException, InterruptedException {
    if (!priority.matches("[1-9][0-9]?")) {
      throw new IOException(PROPERTY + " = '" + priority + "' must be from 1 to 99");
    }
    Path self = Path.of("/proc/thread-self");
    if (!Files.exists(self)) {
      throw new IOException("it needs Linux");
    }
    String thread = String.valueOf(Files.readSymbolicLink(self).getFileName());
    Process chrt =
        new ProcessBuilder("chrt", "--fifo", "--pid", priority, thread)
            .redirectErrorStream(true)
            .start();
    String answer = new String(chrt.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (chrt.waitFor() != 0) {
      throw new IOException(answer.strip() + "; raise the process's limit on real-time priority");
    }
  }
}
