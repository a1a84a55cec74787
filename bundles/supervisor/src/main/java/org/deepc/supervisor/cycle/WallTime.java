package org.deepc.supervisor.cycle;

import java.util.function.LongSupplier;

/** Timestamps that follow the time of day but never run backwards, so history stays in order. */
final class WallTime {
  private static final long NANOS_PER_MILLI = 1_000_000;

  /** Smaller differences are left alone, which keeps timestamps exactly a period apart. */
  private static final long TOLERANCE_NANOS = 100 * NANOS_PER_MILLI;

  /**
   * After the clock is set back, timestamps lose half the shortest period a pass until they meet
   * it.
   */
  private static final long LARGEST_SLOWING_NANOS = 250_000;

  private final LongSupplier epochMillis;
  private long offset;
  private long lastNanoTime;
  private boolean wasBehind;

  WallTime(long nanoTime, LongSupplier epochMillis) {
    this.epochMillis = epochMillis;
    lastNanoTime = nanoTime;
    offset = epochMillis.getAsLong() * NANOS_PER_MILLI - nanoTime;
    // Cycles are due on whole periods of the steady clock; this puts them on whole milliseconds.
    offset -= Math.floorMod(offset, NANOS_PER_MILLI);
  }

  void follow(long nanoTime) {
    long behind = epochMillis.getAsLong() * NANOS_PER_MILLI - epochNanos(nanoTime);
    if (behind > TOLERANCE_NANOS && wasBehind) {
      offset += behind - Math.floorMod(behind, NANOS_PER_MILLI);
    } else if (behind < -TOLERANCE_NANOS) {
      offset -= Math.min(LARGEST_SLOWING_NANOS, (nanoTime - lastNanoTime) / 2);
    }
    // A pause between reading the two clocks looks like a jump, but only once.
    wasBehind = behind > TOLERANCE_NANOS;
    lastNanoTime = nanoTime;
  }

  long epochNanos(long nanoTime) {
    return nanoTime + offset;
  }
}
