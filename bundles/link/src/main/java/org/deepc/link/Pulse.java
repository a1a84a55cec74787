package org.deepc.link;

import java.time.Duration;

/** Watches a heartbeat, one sample at a time. */
final class Pulse {
  /** After so many changes in a row the heartbeat is known to be quicker than the samples. */
  private static final int CHANGES_TO_TELL = 20;

  private final long timeoutNanos;
  private final long shortTimeoutNanos;
  private double last = Double.NaN;
  private long changedAt;
  private boolean hasBeaten;
  private int changesInRow;
  private int repeats;
  private boolean changesEverySample;
  private boolean still;

  /** A heartbeat that changes with every sample is given up on after a fifth of the time-out. */
  Pulse(Duration timeout) {
    timeoutNanos = timeout.toNanos();
    shortTimeoutNanos = timeoutNanos / 5;
  }

  void observe(double count, long nanos) {
    if (count != last) {
      hasBeaten = !Double.isNaN(last);
      changesInRow = repeats == 0 ? Math.min(changesInRow + 1, CHANGES_TO_TELL) : 0;
      changesEverySample = changesInRow == CHANGES_TO_TELL;
      last = count;
      changedAt = nanos;
      repeats = 0;
    } else {
      repeats = Math.min(repeats + 1, CHANGES_TO_TELL);
    }
    long quiet = nanos - changedAt;
    still =
        quiet > timeoutNanos || (changesEverySample && repeats >= 3 && quiet > shortTimeoutNanos);
  }

  /** Takes a sample in which no change was due: the time-out starts again. */
  void excuse(long nanos) {
    changedAt = nanos;
    repeats = 1;
  }

  boolean hasBeaten() {
    return hasBeaten;
  }

  boolean standsStill() {
    return still;
  }
}
