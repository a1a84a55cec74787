package org.deepc.opcua.server.budget;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/**
 * Measures a piece of work on this thread: by its processor time, or its garbage if that is more.
 */
final class WorkMeter {
  // A core's worth of work then makes at most 100 MB a second, however fast the processor is.
  private static final long NANOS_PER_BYTE = 10;
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final boolean COUNTS_GARBAGE = countsGarbage();

  private final long startNanos = busyNanos();
  private final long startBytes = allocatedBytes();

  /** Returns the charge for what this thread has done since it made this, in nanoseconds. */
  long nanos() {
    return Math.max(busyNanos() - startNanos, NANOS_PER_BYTE * (allocatedBytes() - startBytes));
  }

  private static long busyNanos() {
    return THREADS.isCurrentThreadCpuTimeSupported()
        ? THREADS.getCurrentThreadCpuTime()
        : System.nanoTime();
  }

  private static long allocatedBytes() {
    return COUNTS_GARBAGE
        ? ((com.sun.management.ThreadMXBean) THREADS).getCurrentThreadAllocatedBytes()
        : 0;
  }

  private static boolean countsGarbage() {
    try {
      return THREADS instanceof com.sun.management.ThreadMXBean counting
          && counting.isThreadAllocatedMemorySupported();
    } catch (NoClassDefFoundError hiddenByThePlatform) {
      return false;
    }
  }
}
