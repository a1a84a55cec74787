package org.deepc.api.plant;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;

/**
 * Changes one thread's priority under Linux, if the user has asked for real-time priority. Java has
 * no call for that, so chrt and renice do it. Any thread may call an instance's methods.
 *
 * <p>Only the control thread takes real-time priority, because it alone rations its own time. The
 * threads that it depends on get a high ordinary priority, at which Linux still gives every other
 * program a share.
 */
public final class RealTime {
  /** The system property with the control thread's priority: from 2 to 99, or unset or "off". */
  public static final String PROPERTY = "deepc.realtime";

  private static final String OFF = "off";
  private static final Path SELF = Path.of("/proc/thread-self");
  private static final String HELPER_NICE = "-10";
  private static final String WORST_NICE = "19";

  private final String setting;
  private final String thread;

  private RealTime(String setting, String thread) {
    this.setting = setting;
    this.thread = thread;
  }

  /** Returns whether the user has asked for real-time priority. */
  public static boolean isAsked() {
    return !System.getProperty(PROPERTY, OFF).equals(OFF);
  }

  /** Returns the means to change the calling thread's priority. */
  public static RealTime ofThisThread() {
    return ofThisThread(System.getProperty(PROPERTY, OFF));
  }

  static RealTime ofThisThread(String setting) {
    return new RealTime(setting, ownThread());
  }

  /** Returns the work of a plant driver's thread, which first does {@link #makeHelper}. */
  public static Runnable asDriver(Runnable work) {
    return () -> {
      ofThisThread().makeHelper();
      work.run();
    };
  }

  /**
   * Gives the thread real-time priority, and returns that; empty if none is asked for.
   *
   * @throws IOException with the cause, if the thread stays as it was
   */
  public OptionalInt raiseToControl() throws IOException {
    if (setting.equals(OFF)) {
      return OptionalInt.empty();
    }
    if (!setting.matches("[2-9]|[1-9][0-9]")) {
      throw new IOException(PROPERTY + " = '" + setting + "' must be from 2 to 99, or off");
    }
    // On a single processor, a controller that hangs would lock out the thread that replaces it.
    if (thread.isEmpty() || Runtime.getRuntime().availableProcessors() < 2) {
      throw new IOException("it needs Linux and two processors");
    }
    chrt("--fifo", setting);
    return OptionalInt.of(Integer.parseInt(setting));
  }

  /** Gives the thread a high ordinary priority, if a priority is asked for and Linux allows it. */
  public void makeHelper() {
    if (!setting.equals(OFF)) {
      makeOrdinary(HELPER_NICE);
    }
  }

  /** Puts the thread behind all others, if it still runs and this is Linux. */
  public void lower() {
    makeOrdinary(WORST_NICE);
  }

  private void makeOrdinary(String nice) {
    try {
      if (!thread.isEmpty()) {
        chrt("--other", "0");
        run("", "renice", nice, "-p", thread);
      }
    } catch (IOException refused) {
      // The thread works at any priority. The control thread's own refusal is logged.
    }
  }

  private void chrt(String policy, String priority) throws IOException {
    String remedy = "; allow it with 'ulimit -r " + priority + " -e 30'";
    // Without the reset, every thread that this one starts would have the priority too.
    run(remedy, "chrt", policy, "--reset-on-fork", "--pid", priority, thread);
  }

  private static void run(String remedy, String... command) throws IOException {
    Process tool = new ProcessBuilder(command).redirectErrorStream(true).start();
    String answer = new String(tool.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (tool.onExit().join().exitValue() != 0) {
      throw new IOException(answer.strip() + remedy);
    }
  }

  /** Returns the calling thread's number, or nothing if this is not Linux. */
  private static String ownThread() {
    try {
      return String.valueOf(Files.readSymbolicLink(SELF).getFileName());
    } catch (IOException notLinux) {
      return "";
    }
  }
}
