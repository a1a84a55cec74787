package org.deepc.link;

import java.time.Duration;
import org.deepc.api.plant.Quality;

/**
 * Whether a link has lately kept time well enough to be given a converter. One answer in time
 * proves little: on a link that barely works, control would pass to and fro and trip the unit.
 */
final class Probation {
  private static final Duration LENGTH = Duration.ofMillis(500);

  /** So a link that loses a quarter of its samples never passes. */
  private static final int LATE_PENALTY = 3;

  private final long needed;
  private long credit;

  Probation(Duration period) {
    needed = Math.max(10, Math.min(100, LENGTH.dividedBy(period)));
  }

  void note(Quality quality) {
    if (quality == Quality.DISCONNECTED) {
      credit = 0;
    } else if (quality == Quality.LATE) {
      credit = Math.max(0, credit - LATE_PENALTY);
    } else if (quality.isUsable()) {
      credit = Math.min(needed, credit + 1);
    }
  }

  boolean isPassed() {
    return credit == needed;
  }
}
