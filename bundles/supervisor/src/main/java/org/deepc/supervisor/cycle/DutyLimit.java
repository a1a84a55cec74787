package org.deepc.supervisor.cycle;

import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/**
 * Makes a thread sleep for a fifth of the time, however much work it has. Linux lets no ordinary
 * thread interrupt a real-time one, so that one has to leave the processor by itself.
 */
public final class DutyLimit implements LongConsumer {
  /** How much work one part of sleep pays for. */
  private static final long WORK_PER_SLEEP = 4;

  /** So much work may be unpaid. The sleep that it forces is short beside a link's period. */
  private static final long LARGEST_DEBT_NANOS = 4_000_000;

  /** A shorter sleep goes on switching threads, and gives another program nothing. */
  private static final long SHORTEST_SLEEP_NANOS = 20_000;

  private final LongSupplier nanoTime;
  private final LongConsumer sleep;
  private long awakeSince;
  private long debt;

  /**
   * Starts counting, for the calling thread alone.
   *
   * @param nanoTime a clock that never jumps, in nanoseconds
   * @param sleep sleeps for some nanoseconds; it may return early
   */
  public DutyLimit(LongSupplier nanoTime, LongConsumer sleep) {
    this.nanoTime = nanoTime;
    this.sleep = sleep;
    awakeSince = nanoTime.getAsLong();
  }

  /** Sleeps for these nanoseconds, or longer if the thread has had more than its share. */
  @Override
  public void accept(long wantedNanos) {
    long now = nanoTime.getAsLong();
    debt += now - awakeSince;
    awakeSince = now;
    if (debt < LARGEST_DEBT_NANOS) {
      sleepFor(wantedNanos);
    }
    while (debt >= LARGEST_DEBT_NANOS) {
      sleepFor(Math.max(wantedNanos, debt / WORK_PER_SLEEP));
    }
  }

  private void sleepFor(long nanos) {
    sleep.accept(nanos);
    if (nanos >= SHORTEST_SLEEP_NANOS) {
      long now = nanoTime.getAsLong();
      debt = Math.max(0, debt - WORK_PER_SLEEP * (now - awakeSince));
      awakeSince = now;
    }
  }
}
