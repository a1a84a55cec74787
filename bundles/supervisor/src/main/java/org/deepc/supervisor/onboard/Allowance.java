package org.deepc.supervisor.onboard;

import java.time.Duration;

/**
 * How many bytes of rows or of a law a message may carry. It halves when they slow the link down,
 * so that a thin line loses history and not its commands.
 */
final class Allowance {
  private static final int LEAST = 1024;
  private static final int MOST = Frame.MOST_ROWS * Frame.ROW_BYTES;
  private static final Duration TOLERATED = Duration.ofMillis(200);

  private int bytes = LEAST;
  private long quickest = Long.MAX_VALUE;

  int bytes() {
    return bytes;
  }

  int rows() {
    return bytes / Frame.ROW_BYTES;
  }

  /** Takes note of an exchange that took this many nanoseconds, with a reply of this size. */
  void exchanged(long nanos, int replyBytes) {
    quickest = Math.min(quickest, nanos);
    boolean slowed = nanos - quickest > TOLERATED.toNanos();
    // A small reply that was slow says nothing about sizes: one end was busy.
    if (!slowed) {
      bytes = Math.min(MOST, 2 * bytes);
    } else if (replyBytes > 4 * LEAST || bytes <= Action.LawPiece.MOST_BYTES) {
      bytes = Math.max(LEAST, Math.min(bytes, replyBytes) / 2);
    }
  }

  void startAgain() {
    bytes = LEAST;
    quickest = Long.MAX_VALUE;
  }
}
