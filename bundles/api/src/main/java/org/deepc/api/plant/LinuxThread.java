package org.deepc.api.plant;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Tells Linux how to schedule one thread. Java has no call for that, so chrt and renice do it. */
final class LinuxThread {
  private static final Path SELF = Path.of("/proc/thread-self");
  private static final Path THREADS = Path.of("/proc/self/task");

  private final int id;
  private volatile boolean byDeadline;
  private volatile boolean reservedBefore;

  private LinuxThread(Path folder) {
    id = Integer.parseInt(String.valueOf(folder.getFileName()));
  }

  /** Returns the calling thread, or nothing if this is not Linux. */
  static Optional<LinuxThread> current() {
    try {
      return Optional.of(new LinuxThread(Files.readSymbolicLink(SELF)));
    } catch (IOException notLinux) {
      return Optional.empty();
    }
  }

  /** Returns a thread of this process by the name that Linux knows it by. */
  static Optional<LinuxThread> named(String name) throws IOException {
    try (DirectoryStream<Path> threads = Files.newDirectoryStream(THREADS)) {
      for (Path each : threads) {
        if (hasName(each, name)) {
          return Optional.of(new LinuxThread(each));
        }
      }
      return Optional.empty();
    }
  }

  boolean isByDeadline() {
    return byDeadline;
  }

  /**
   * Reserves 450 of every 500 microseconds, and returns whether that was allowed. To yield is then
   * to sleep for the rest of them. A thread gets that once: Linux may never run one again that has
   * come back to it.
   */
  boolean scheduleByDeadline() {
    if (reservedBefore) {
      return byDeadline;
    }
    try {
      run(reservation(450_000, 500_000));
      reservedBefore = true;
      byDeadline = true;
      return true;
    } catch (IOException refused) {
      return false;
    }
  }

  /** Gives it a real-time priority, or says why not. */
  void scheduleByPriority(int priority) throws IOException {
    try {
      change(chrt("--fifo", priority));
    } catch (IOException e) {
      throw new IOException(e.getMessage() + "; allow it with 'ulimit -r " + priority + "'", e);
    }
  }

  /** Makes it an ordinary thread, and returns whether it got that nice value. */
  boolean scheduleByNice(int nice) {
    try {
      change(chrt("--other", 0) + " && renice " + nice + " -p " + id);
      return true;
    } catch (IOException refused) {
      return false;
    }
  }

  /**
   * Linux never frees the reservation of a thread that changes its policy while asleep, so that is
   * first cut to nothing. One shell does both steps: between them the thread cannot run, and a JVM
   * that waited for it would never take the second.
   */
  private void change(String script) throws IOException {
    run(byDeadline ? reservation(1_024, 2_000_000_000) + "; " + script : script);
    byDeadline = false;
  }

  private String reservation(long nanos, long periodNanos) {
    return chrt("--deadline --sched-runtime=" + nanos + " --sched-period=" + periodNanos, 0);
  }

  // Without the reset, every thread that this one starts would have its rank too.
  private String chrt(String policy, int priority) {
    return "chrt " + policy + " --reset-on-fork --pid " + priority + " " + id;
  }

  private static void run(String script) throws IOException {
    Process shell = new ProcessBuilder("/bin/sh", "-c", script).redirectErrorStream(true).start();
    String answer = new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (shell.onExit().join().exitValue() != 0) {
      throw new IOException(answer.strip());
    }
  }

  static boolean hasName(Path thread, String name) {
    try {
      return Files.readString(thread.resolve("comm")).strip().equals(name);
    } catch (IOException hasEnded) {
      return false;
    }
  }
}
