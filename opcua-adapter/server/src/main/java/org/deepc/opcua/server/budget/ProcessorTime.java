package org.deepc.opcua.server.budget;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;

/** The share of one core that some work has taken of late. */
final class ProcessorTime {
  private static final Duration MEMORY = Duration.ofSeconds(10);
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private final Tally used = new Tally(MEMORY, System::nanoTime);

  /** Returns this thread's clock in nanoseconds, which stands still while other threads run. */
  static long ofThread() {
    return THREADS.isCurrentThreadCpuTimeSupported()
        ? THREADS.getCurrentThreadCpuTime()
        : System.nanoTime();
  }

  void add(long nanos) {
    used.add((double) nanos);
  }

  double share() {
    return used.sum() / (double) MEMORY.toNanos();
  }
}
