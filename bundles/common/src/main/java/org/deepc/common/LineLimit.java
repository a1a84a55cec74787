package org.deepc.common;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;

/**
 * Keeps those who retry without end from filling a log: a line passes once a minute, and 20 in all.
 */
public final class LineLimit {
  private static final Duration PAUSE = Duration.ofMinutes(1);
  private static final int LINES_PER_PAUSE = 20;

  private final Clock clock;
  private final Set<String> passed = new HashSet<>();
  private Instant since = Instant.EPOCH;

  /** Starts with no line passed. */
  public LineLimit(Clock clock) {
    this.clock = clock;
  }

  /** Returns whether to log the line. */
  public synchronized boolean passes(String line) {
    Instant now = clock.instant();
    if (Duration.between(since, now).abs().compareTo(PAUSE) > 0) {
      passed.clear();
      since = now;
    }
    return passed.size() < LINES_PER_PAUSE && passed.add(line);
  }
}
