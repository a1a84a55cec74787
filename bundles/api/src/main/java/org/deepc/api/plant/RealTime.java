package org.deepc.api.plant;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Puts a thread that a cycle depends on ahead of all ordinary ones, where Linux allows it. Any
 * thread may call an instance's methods.
 */
public final class RealTime {
  /**
   * The system property with the control thread's priority: from 2 to 99, or unset or "off". With
   * "auto" it is 50, or scheduling by deadline where that priority {@linkplain #maySpin may spin}.
   */
  public static final String PROPERTY = "deepc.realtime";

  private static final int FIRST_JAVA_WHOSE_SHENANDOAH_SLEEPS = 25;
  private static final String AUTO = "auto";
  private static final int AUTO_PRIORITY = 50;
  private static final int BEST_NICE = -20;
  private static final int WORST_NICE = 19;

  private final String setting;
  private final boolean heapLockSpins;
  private final @Nullable LinuxThread thread;

  private RealTime(String setting, boolean heapLockSpins, @Nullable LinuxThread thread) {
    this.setting = setting;
    this.heapLockSpins = heapLockSpins;
    this.thread = thread;
  }

  /** Returns the means to change the calling thread's priority. */
  public static RealTime ofThisThread() {
    return ofThisThread(System.getProperty(PROPERTY, "off"), heapLockSpins());
  }

  static RealTime ofThisThread(String setting, boolean heapLockSpins) {
    return new RealTime(setting, heapLockSpins, LinuxThread.current().orElse(null));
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
    if (priority.isPresent()
        && !(heapLockSpins && setting.equals(AUTO) && linux().scheduleByDeadline())) {
      linux().scheduleByPriority(priority.getAsInt());
    }
    return priority;
  }

  /** Returns whether {@link #raiseToControl} has chosen deadlines, which outrank any priority. */
  public boolean isByDeadline() {
    return thread != null && thread.isByDeadline();
  }

  /**
   * Returns whether the raised control thread can stand still for 0.1 s or more. Before Java 25,
   * Shenandoah waits for its heap's lock by yielding. A thread with a real-time priority yields to
   * no ordinary one, not even to the lock's holder that it has just interrupted.
   */
  public boolean maySpin() {
    return heapLockSpins && !isByDeadline();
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
    if (priority.isEmpty() || (heapLockSpins && linux().scheduleByNice(BEST_NICE))) {
      return true;
    }
    linux().scheduleByPriority(priority.getAsInt() - below);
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
    if (controlPriority().isPresent()) {
      LinuxThread.named("VM Thread").ifPresent(vm -> vm.scheduleByNice(BEST_NICE));
    }
  }

  /** Puts the thread behind all others, if it still runs and this is Linux. */
  public void lower() {
    if (thread != null) {
      thread.scheduleByNice(WORST_NICE);
    }
  }

  private OptionalInt controlPriority() throws IOException {
    if (setting.equals("off")) {
      return OptionalInt.empty();
    }
    if (!setting.matches(AUTO + "|[2-9]|[1-9][0-9]")) {
      throw new IOException(PROPERTY + " = '" + setting + "' must be from 2 to 99, auto or off");
    }
    // On a single processor, a controller that hangs would lock the operators out.
    if (thread == null || Runtime.getRuntime().availableProcessors() < 2) {
      throw new IOException("it needs Linux and two processors");
    }
    return OptionalInt.of(setting.equals(AUTO) ? AUTO_PRIORITY : Integer.parseInt(setting));
  }

  private LinuxThread linux() {
    return Objects.requireNonNull(thread);
  }

  private static boolean heapLockSpins() {
    return Runtime.version().feature() < FIRST_JAVA_WHOSE_SHENANDOAH_SLEEPS
        && ManagementFactory.getGarbageCollectorMXBeans().stream()
            .anyMatch(collector -> collector.getName().startsWith("Shenandoah"));
  }
}
