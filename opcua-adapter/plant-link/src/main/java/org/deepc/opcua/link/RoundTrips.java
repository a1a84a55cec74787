package org.deepc.opcua.link;

import java.time.Duration;
import java.util.Arrays;

/** The times of the latest exchanges with the plant. */
final class RoundTrips {
  private final long[] nanos = new long[31];
  private long count;

  synchronized void add(long exchangeNanos) {
    nanos[(int) (count++ % nanos.length)] = exchangeNanos;
  }

  synchronized Duration median() {
    long[] sorted = Arrays.copyOf(nanos, (int) Math.min(count, nanos.length));
    Arrays.sort(sorted);
    return Duration.ofNanos(sorted.length == 0 ? 0 : sorted[sorted.length / 2]);
  }
}
