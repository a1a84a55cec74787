package org.deepc.opcua.server.budget;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;

/** The share of one core that some work has taken of late, with a charge for its garbage. */
final class ProcessorTime {
  private static final Duration MEMORY = Duration.ofSeconds(10);
  // A whole core then makes at most 100 MB of garbage a second, however fast the processor is.
  private static final long NANOS_PER_BYTE = 10;
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private final Tally used = new Tally(MEMORY, System::nanoTime);

  /** Returns this thread's clock in nanoseconds, which stands still while other threads run. */
  static long ofThread() {
    long busy =
        THREADS.isCurrentThreadCpuTimeSupported()
            ? THREADS.getCurrentThreadCpuTime()
            : System.nanoTime();
    return THREADS instanceof com.sun.management.ThreadMXBean counting
            && counting.isThreadAllocatedMemorySupported()
        ? busy + NANOS_PER_BYTE * counting.getCurrentThreadAllocatedBytes()
        : busy;
  }

  void add(long nanos) {
    used.add((double) nanos);
  }

  void forget() {
    used.add(-used.sum());
  }

  double share() {
    return used.sum() / (double) MEMORY.toNanos();
  }
}
