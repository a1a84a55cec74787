package org.deepc.benchmarks.harness;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/** A 1 kHz loop that only waits for its deadlines: the lateness that the machine itself causes. */
public final class EmptyLoop {
  private static final long PERIOD_NANOS = 1_000_000;

  private final AtomicLong periods = new AtomicLong();
  private final AtomicLong late = new AtomicLong();

  private EmptyLoop() {}

  /** Runs on this thread, and returns the percentage of periods begun over half a period late. */
  public static double percentLate(Duration duration) {
    EmptyLoop loop = new EmptyLoop();
    loop.run(duration.toNanos() / PERIOD_NANOS);
    return loop.takePercentLate();
  }

  /**
   * Runs as a {@link Child} where no collector stops it. It answers each empty line with the
   * percentage late since the one before.
   */
  public static void main(String[] args) throws IOException {
    EmptyLoop loop = new EmptyLoop();
    Thread thread = new Thread(() -> loop.run(Long.MAX_VALUE));
    thread.setDaemon(true);
    thread.start();
    System.out.println("ready beside " + args[0]);
    while (System.in.read() == '\n') {
      System.out.println(loop.takePercentLate());
    }
  }

  private void run(long count) {
    long deadline = System.nanoTime();
    for (long done = 0; done < count; done++) {
      deadline += PERIOD_NANOS;
      while (deadline - System.nanoTime() > 0) {
        LockSupport.parkNanos(deadline - System.nanoTime());
      }
      late.addAndGet(System.nanoTime() - deadline > PERIOD_NANOS / 2 ? 1 : 0);
      periods.incrementAndGet();
    }
  }

  private double takePercentLate() {
    return 100.0 * late.getAndSet(0) / periods.getAndSet(0);
  }
}
