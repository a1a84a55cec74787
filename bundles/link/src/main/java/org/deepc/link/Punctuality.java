package org.deepc.link;

import java.time.Duration;

/**
 * Tells whether a cycle's write and read kept their usual places in the period. A move that arrives
 * late acts for a shorter time, so its sample is true and yet not the plant that a model should
 * learn. Times are nanoseconds.
 */
final class Punctuality {
  private static final int CYCLES = 63;
  private static final int TOLERANCES_PER_PERIOD = 10;

  /** Jitter that a link always has is noise. To leave it out would leave nothing to record. */
  private static final double USUAL_SHARE = 0.9;

  private static final int TOLERANCE_PER_USUAL_JITTER = 2;

  private final RecentTimes writes = new RecentTimes(CYCLES);
  private final RecentTimes reads = new RecentTimes(CYCLES);
  private final long leastTolerance;
  private long nextDue;
  private boolean writeStrayed;

  Punctuality(Duration period) {
    leastTolerance = period.toNanos() / TOLERANCES_PER_PERIOD;
  }

  /** Notes that a cycle's write has been answered, and when the next cycle is due. */
  void written(long now, long nextDue) {
    this.nextDue = nextDue;
    writeStrayed = strays(writes, now - nextDue);
  }

  /** Notes that the read after that write has been answered, and returns whether either strayed. */
  boolean isMistimed(long now) {
    return strays(reads, now - nextDue) || writeStrayed;
  }

  private boolean strays(RecentTimes recent, long time) {
    recent.add(time);
    long usualJitter = recent.quantile(USUAL_SHARE) - recent.median();
    long tolerance = Math.max(leastTolerance, TOLERANCE_PER_USUAL_JITTER * usualJitter);
    return time - recent.median() > tolerance;
  }
}
