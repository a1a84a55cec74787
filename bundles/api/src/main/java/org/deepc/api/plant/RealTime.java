package org.deepc.api.plant;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;

/**
 * Puts the threads that a cycle depends on ahead of all ordinary ones, where Linux allows it. Java
 * has no call for that, so chrt does it.
 */
public final class RealTime {
  /** The system property with the control thread's priority: from 2 to 99, or unset or "off". */
  public static final String PROPERTY = "deepc.realtime";

  private static final String SELF = "/proc/thread-self";

  private RealTime() {}

  /**
   * Raises the calling thread to the control thread's priority, and returns that; empty if none is
   * asked for.
   *
   * @throws IOException with the cause, if the thread stays as it was
   */
  public static OptionalInt enterAsControl() throws IOException {
    return enter(System.getProperty(PROPERTY, "off"), 0);
  }

  /** Returns the work of a plant driver's thread, which first rises to just below that priority. */
  public static Runnable asDriver(Runnable work) {
    return () -> {
      try {
        enter(System.getProperty(PROPERTY, "off"), 1);
      } catch (IOException alsoTheControlThreads) {
        // The supervisor logs it, once.
      }
      work.run();
    };
  }

  /**
   * Returns what brings the calling thread back to ordinary priority, from any thread.
   *
   * @throws IOException if this is not Linux
   */
  public static Runnable wayBack() throws IOException {
    String thread = ownThread();
    return () -> {
      try {
        chrt("--other", 0, thread);
      } catch (IOException theThreadHasEnded) {
        // Lowering a priority needs no right.
      }
    };
  }

  static OptionalInt enter(String setting, int below) throws IOException {
    if (setting.equals("off")) {
      return OptionalInt.empty();
    }
    if (!setting.matches("[2-9]|[1-9][0-9]")) {
      throw new IOException(PROPERTY + " = '" + setting + "' must be from 2 to 99, or off");
    }
    // On a single processor, a controller that hangs would lock the operators out.
    if (!Files.exists(Path.of(SELF)) || Runtime.getRuntime().availableProcessors() < 2) {
      throw new IOException("it needs Linux and two processors");
    }
    int priority = Integer.parseInt(setting) - below;
    chrt("--fifo", priority, ownThread());
    return OptionalInt.of(priority);
  }

  private static String ownThread() throws IOException {
    return String.valueOf(Files.readSymbolicLink(Path.of(SELF)).getFileName());
  }

  private static void chrt(String policy, int priority, String thread) throws IOException {
    // Without the reset, every thread that this one starts would have the priority too.
    Process chrt =
        new ProcessBuilder(
                "chrt", policy, "--reset-on-fork", "--pid", Integer.toString(priority), thread)
            .redirectErrorStream(true)
            .start();
    String answer = new String(chrt.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (chrt.onExit().join().exitValue() != 0) {
      throw new IOException(answer.strip() + "; allow it with 'ulimit -r " + priority + "'");
    }
  }
}
