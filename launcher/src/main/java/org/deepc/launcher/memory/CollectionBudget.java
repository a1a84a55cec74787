package org.deepc.launcher.memory;

import java.time.Duration;

/**
 * Decides when to collect. Each collection stops the control thread four times, briefly, so a flood
 * of garbage gets more memory and not more collections. A burst, such as the start, gets them at
 * once, which keeps the process small.
 */
final class CollectionBudget {
  private static final long LEAST_GARBAGE_BYTES = 25_000_000;
  private static final long INTERVAL_NANOS = Duration.ofSeconds(2).toNanos();
  private static final int BURST = 10;

  /** Garbage never gets more than one part in so many of the free heap. */
  private static final int PARTS_OF_ROOM = 3;

  private final long heapBytes;
  private long liveBytes;
  private long earliestNanos;

  CollectionBudget(long heapBytes, long nowNanos) {
    this.heapBytes = heapBytes;
    earliestNanos = nowNanos - BURST * INTERVAL_NANOS;
  }

  boolean isDue(long usedBytes, long nowNanos) {
    // The JVM collects by itself too.
    liveBytes = Math.min(liveBytes, usedBytes);
    long garbage = usedBytes - liveBytes;
    return garbage >= LEAST_GARBAGE_BYTES
        && (nowNanos - earliestNanos >= 0 || garbage >= (heapBytes - liveBytes) / PARTS_OF_ROOM);
  }

  /** Takes what a collection has left, and the time at which it ended. */
  void collected(long usedBytes, long nowNanos) {
    liveBytes = usedBytes;
    long savedNanos = Math.max(0, Math.min(nowNanos - earliestNanos, BURST * INTERVAL_NANOS));
    earliestNanos = nowNanos - savedNanos + INTERVAL_NANOS;
  }
}
