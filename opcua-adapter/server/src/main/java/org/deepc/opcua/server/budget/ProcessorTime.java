package org.deepc.opcua.server.budget;

import java.time.Duration;
import java.util.function.LongSupplier;

/** The share of one core that some work has taken of late. */
final class ProcessorTime {
  static final Duration MEMORY = Duration.ofSeconds(10);

  private final Duration memory;
  private final DecayingSum used;

  ProcessorTime() {
    this(MEMORY, System::nanoTime);
  }

  ProcessorTime(Duration memory, LongSupplier nanoClock) {
    this.memory = memory;
    used = new DecayingSum(memory, nanoClock);
  }

  void add(long nanos) {
    used.add((double) nanos);
  }

  void reset() {
    used.add(-used.sum());
  }

  double share() {
    return used.sum() / (double) memory.toNanos();
  }
}
