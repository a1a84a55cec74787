package org.deepc.launcher.memory;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/**
 * Starts the collector when the {@link CollectionBudget} says so. Shenandoah's own rules go by
 * bytes alone, and would let clients keep it running without a break.
 */
public final class PacedCollector {
  /** Set only with options under which {@link System#gc} runs beside the other threads. */
  private static final String PROPERTY = "deepc.pacedCollector";

  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(50);

  private PacedCollector() {}

  /** Starts it for the life of the process, if the JVM's options ask for it. */
  public static void startIfAsked() {
    if (Boolean.getBoolean(PROPERTY)) {
      Thread thread = new Thread(PacedCollector::run, "deepc-collector");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private static void run() {
    CollectionBudget budget =
        new CollectionBudget(Runtime.getRuntime().maxMemory(), System.nanoTime());
    while (true) {
      LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
      if (budget.isDue(usedBytes(), System.nanoTime())) {
        System.gc();
        budget.collected(usedBytes(), System.nanoTime());
      }
    }
  }

  private static long usedBytes() {
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
