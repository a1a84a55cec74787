package org.deepc.supervisor.cycle;

/** Counts the periods in a row in which a condition has held. */
final class Streak {
  private long length;

  /** Adds a period, and returns whether the condition has now held for {@code periods}. */
  boolean lasts(boolean condition, long periods) {
    length = condition ? length + 1 : 0;
    return length >= periods;
  }

  void clear() {
    length = 0;
  }
}
