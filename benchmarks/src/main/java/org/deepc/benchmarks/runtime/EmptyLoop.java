package org.deepc.benchmarks.runtime;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** A loop that only waits for its deadlines: the lateness that the machine itself causes. */
public final class EmptyLoop {
  private EmptyLoop() {}

  /** Runs on this thread, and returns the percentage of periods begun over half a period late. */
  public static double percentLate(Duration period, Duration duration) {
    long step = period.toNanos();
    long periods = duration.toNanos() / step;
    long start = System.nanoTime();
    long late = 0;
    for (long i = 1; i <= periods; i++) {
      long deadline = start + i * step;
      for (long wait = deadline - System.nanoTime();
          wait > 0;
          wait = deadline - System.nanoTime()) {
        LockSupport.parkNanos(wait);
      }
      late += System.nanoTime() - deadline > step / 2 ? 1 : 0;
    }
    return 100.0 * late / periods;
  }
}
