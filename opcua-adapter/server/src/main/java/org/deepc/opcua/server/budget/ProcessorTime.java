package org.deepc.opcua.server.budget;

import java.time.Duration;

/** The share of one core that some work has taken of late. */
final class ProcessorTime {
  static final Duration MEMORY = Duration.ofSeconds(10);

  private final Tally used = new Tally(MEMORY, System::nanoTime);

  void add(long nanos) {
    used.add((double) nanos);
  }

  void forget() {
    used.add(-used.sum());
  }

  double share() {
    return used.sum() / (double) MEMORY.toNanos();
  }
}
