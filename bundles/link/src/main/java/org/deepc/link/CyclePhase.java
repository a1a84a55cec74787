package org.deepc.link;

import java.time.Duration;

/**
 * Estimates when the control thread's cycles are due. A cycle can start late but never early, so
 * the estimate follows an early one at once and a late one slowly.
 */
final class CyclePhase {
  private static final int PATIENCE = 32;

  private final long periodNanos;
  private boolean known;
  private long due;

  CyclePhase(Duration period) {
    periodNanos = period.toNanos();
  }

  /** Takes the time at which a cycle ran, and returns when the next is due; in nanoseconds. */
  long nextAfter(long ran) {
    long lateness = known ? ran - due : 0;
    // After skipped cycles, one that is a little early must not pass for nearly a period late.
    long margin = periodNanos / 8;
    long offset = lateness <= 0 ? 0 : Math.max(0, (lateness + margin) % periodNanos - margin);
    due = ran - offset + offset / PATIENCE + periodNanos;
    known = true;
    return due;
  }
}
