package org.deepc.api.plant;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;

/**
 * Puts a thread that a cycle depends on ahead of all ordinary ones, where Linux allows it. Java has
 * no call for that, so chrt and renice do it. Any thread may call an instance's methods.
 */
public final class RealTime {
  /** The system property with the control thread's priority: from 2 to 99, or unset or "off". */
  public static final String PROPERTY = "deepc.realtime";

  private static final Path SELF = Path.of("/proc/thread-self");
  private static final Path THREADS = Path.of("/proc/self/task");
  private static final int FIRST_JAVA_WHOSE_SHENANDOAH_SLEEPS = 25;
  private static final String BEST_NICE = "-20";
  private static final String WORST_NICE = "19";

  private final String setting;
  private final boolean heapLockSpins;
  private final String thread;

  private RealTime(String setting, boolean heapLockSpins, String thread) {
    this.setting = setting;
    this.heapLockSpins = heapLockSpins;
    this.thread = thread;
  }

  /** Returns the means to change the calling thread's priority. */
  public static RealTime ofThisThread() {
    return ofThisThread(System.getProperty(PROPERTY, "off"), heapLockSpins());
  }

  static RealTime ofThisThread(String setting, boolean heapLockSpins) {
    return new RealTime(setting, heapLockSpins, ownThread());
  }

  /**
   * Does {@link #raiseToControl} for the calling thread.
   *
   * @throws IOException with the cause, if the thread stays as it was
   */
  public static OptionalInt enterAsControl() throws IOException {
    return ofThisThread().raiseToControl();
  }

  /** Returns the work of a plant driver's thread, which first rises as a helper. */
  public static Runnable asDriver(Runnable work) {
    return () -> {
      try {
        ofThisThread().raiseToHelper(1);
      } catch (IOException alsoTheControlThreads) {
        // The supervisor logs it, once.
      }
      work.run();
    };
  }

  /**
   * Gives the thread the control thread's priority, and returns that; empty if none is asked for.
   *
   * @throws IOException with the cause, if the thread stays as it was
   */
  public OptionalInt raiseToControl() throws IOException {
    OptionalInt priority = controlPriority();
    if (priority.isPresent()) {
      chrt("--fifo", priority.getAsInt(), thread);
    }
    return priority;
  }

  /**
   * Raises a thread that works beside the control thread. Where the heap's lock spins, several
   * real-time threads that wait for it can keep its holder off every processor, until Linux steps
   * in a second later. There a helper gets the best ordinary priority instead.
   *
   * @param below how far under the control thread's real-time priority it ranks: 0 or 1
   * @return false if that ordinary priority was refused, and the thread took the real-time one
   * @throws IOException with the cause, if the thread stays as it was
   */
  public boolean raiseToHelper(int below) throws IOException {
    OptionalInt priority = controlPriority();
    if (priority.isEmpty() || (heapLockSpins && makeOrdinary(thread, BEST_NICE))) {
      return true;
    }
    chrt("--fifo", priority.getAsInt() - below, thread);
    return !heapLockSpins;
  }

  /**
   * Gives the best ordinary priority, if allowed, to the JVM's own thread that stops all others for
   * a collection or a stack trace. It polls for them so fast that a real-time priority would keep
   * those that it waits for off its processor, and each stop would last a millisecond or two.
   *
   * @throws IOException with the cause, if no thread can be raised here
   */
  public void raiseVmThread() throws IOException {
    if (controlPriority().isEmpty()) {
      return;
    }
    try (DirectoryStream<Path> threads = Files.newDirectoryStream(THREADS)) {
      for (Path each : threads) {
        if (isVmThread(each)) {
          makeOrdinary(String.valueOf(each.getFileName()), BEST_NICE);
        }
      }
    }
  }

  /** Puts the thread behind all others, if it still runs and this is Linux. */
  public void lower() {
    if (!thread.isEmpty()) {
      makeOrdinary(thread, WORST_NICE);
    }
  }

  private OptionalInt controlPriority() throws IOException {
    if (setting.equals("off")) {
      return OptionalInt.empty();
    }
    if (!setting.matches("[2-9]|[1-9][0-9]")) {
      throw new IOException(PROPERTY + " = '" + setting + "' must be from 2 to 99, or off");
    }
    // On a single processor, a controller that hangs would lock the operators out.
    if (thread.isEmpty() || Runtime.getRuntime().availableProcessors() < 2) {
      throw new IOException("it needs Linux and two processors");
    }
    return OptionalInt.of(Integer.parseInt(setting));
  }

  private static boolean makeOrdinary(String thread, String nice) {
    try {
      chrt("--other", 0, thread);
      run("", "renice", nice, "-p", thread);
      return true;
    } catch (IOException refused) {
      return false;
    }
  }

  private static void chrt(String policy, int priority, String thread) throws IOException {
    String remedy = "; allow it with 'ulimit -r " + priority + "'";
    // Without the reset, every thread that this one starts would have the priority too.
    run(remedy, "chrt", policy, "--reset-on-fork", "--pid", Integer.toString(priority), thread);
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

  static boolean isVmThread(Path thread) {
    try {
      return Files.readString(thread.resolve("comm")).strip().equals("VM Thread");
    } catch (IOException hasEnded) {
      return false;
    }
  }

  /** Such a Shenandoah waits by yielding, and a real-time thread yields to no ordinary one. */
  private static boolean heapLockSpins() {
    return Runtime.version().feature() < FIRST_JAVA_WHOSE_SHENANDOAH_SLEEPS
        && ManagementFactory.getGarbageCollectorMXBeans().stream()
            .anyMatch(collector -> collector.getName().startsWith("Shenandoah"));
  }
}
