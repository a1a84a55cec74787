package org.deepc.link;

import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import org.deepc.api.config.Durations;

/** The times of the latest exchanges. The link's thread adds them, and shares no lock to do so. */
final class RoundTrips {
  private final long[] nanos = new long[31];
  private final long[] sorted = new long[nanos.length];
  private long count;
  private volatile long median;

  static String tooLong(Duration roundTrip, Duration period) {
    return String.format(
        Locale.ROOT,
        "its round trip of %.1f ms is longer than the period of %s; set a longer period",
        roundTrip.toNanos() / 1e6,
        Durations.format(period));
  }

  void add(long exchangeNanos) {
    nanos[(int) (count++ % nanos.length)] = exchangeNanos;
    int known = (int) Math.min(count, nanos.length);
    System.arraycopy(nanos, 0, sorted, 0, known);
    Arrays.sort(sorted, 0, known);
    median = sorted[known / 2];
  }

  /** Any thread may ask. */
  Duration median() {
    return Duration.ofNanos(median);
  }
}
