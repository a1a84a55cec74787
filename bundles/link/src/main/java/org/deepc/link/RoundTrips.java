package org.deepc.link;

import java.time.Duration;
import java.util.Locale;
import org.deepc.api.config.Durations;

/** The times of the latest exchanges. The link's thread adds them, and shares no lock to do so. */
final class RoundTrips {
  private final RecentTimes recent = new RecentTimes(31);
  private volatile long median;

  static String tooLong(Duration roundTrip, Duration period) {
    return String.format(
        Locale.ROOT,
        "its round trip of %.1f ms is longer than the period of %s; set a longer period",
        roundTrip.toNanos() / 1e6,
        Durations.format(period));
  }

  void add(long exchangeNanos) {
    recent.add(exchangeNanos);
    median = recent.median();
  }

  /** Any thread may ask. */
  Duration median() {
    return Duration.ofNanos(median);
  }
}
