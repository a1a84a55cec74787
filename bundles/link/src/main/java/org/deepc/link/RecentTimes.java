package org.deepc.link;

import java.util.Arrays;

/** The latest few of a series of times, in nanoseconds. One thread uses it. */
final class RecentTimes {
  private final long[] nanos;
  private final long[] sorted;
  private long count;
  private int known;

  RecentTimes(int size) {
    nanos = new long[size];
    sorted = new long[size];
  }

  void add(long time) {
    nanos[(int) (count++ % nanos.length)] = time;
    known = (int) Math.min(count, nanos.length);
    System.arraycopy(nanos, 0, sorted, 0, known);
    Arrays.sort(sorted, 0, known);
  }

  /** Returns the time that this share of them, from 0 to below 1, does not pass; 0 at first. */
  long quantile(double share) {
    return sorted[(int) (share * known)];
  }

  long median() {
    return quantile(0.5);
  }
}
