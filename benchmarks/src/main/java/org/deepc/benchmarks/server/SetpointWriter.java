package org.deepc.benchmarks.server;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import org.HdrHistogram.Histogram;
import org.deepc.app.client.OperatorClient;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;

/** Writes a different P0 200 times a second, and finds in the history when each was first used. */
final class SetpointWriter {
  private static final long SPACING_NANOS = 5_000_000;
  private static final int CLOCK_READINGS = 5_000;

  private final OperatorClient unit;
  private final SplittableRandom random = new SplittableRandom(1);
  private final Map<Double, Long> sentAt = new HashMap<>();
  private final Histogram roundTrips = new Histogram(3);
  private final long clockOffset;

  SetpointWriter(OperatorClient unit) {
    this.unit = unit;
    this.clockOffset = clockOffset(unit);
  }

  /** Writes on this thread for so long. Figures are of the latest run. */
  void run(Duration duration) {
    sentAt.clear();
    roundTrips.reset();
    long start = System.nanoTime();
    for (long slot = start; System.nanoTime() - start < duration.toNanos(); slot += SPACING_NANOS) {
      // A random moment in the slot, or the writes would keep one phase to the cycles.
      LockSupport.parkNanos(slot + random.nextLong(SPACING_NANOS / 5) - System.nanoTime());
      double p0 = 0.3 + random.nextDouble(0.01);
      long sent = System.nanoTime();
      unit.write("Setpoints.P0", p0).orThrow();
      roundTrips.recordValue(System.nanoTime() - sent);
      sentAt.put(p0, sent);
    }
  }

  int writes() {
    return sentAt.size();
  }

  /** Returns the times from sending a write to its answer, in nanoseconds. */
  Histogram roundTrips() {
    return roundTrips;
  }

  /**
   * Returns the times from sending a write until the first cycle that used it was due, in
   * nanoseconds. A value that the next write replaced within one period has none.
   */
  Histogram delays(Instant since) {
    Histogram delays = new Histogram(3);
    List<DataValue> history = unit.history("Setpoints.P0", since, Instant.now());
    for (int i = 1; i < history.size(); i++) {
      Object p0 = history.get(i).value().value();
      Long sent = sentAt.get(p0);
      if (sent != null && !history.get(i - 1).value().equals(history.get(i).value())) {
        // A row has the time of its period's end, so the period began at the time of the row
        // before.
        delays.recordValue(Math.max(0, nanos(history.get(i - 1)) + clockOffset - sent));
      }
    }
    return delays;
  }

  /**
   * Returns what turns a cycle's time into this process's. The quickest reading still holds an
   * answer's way back, so delays come out that much too long.
   */
  private static long clockOffset(OperatorClient unit) {
    long least = Long.MAX_VALUE;
    for (int i = 0; i < CLOCK_READINGS; i++) {
      long cycle = nanos(unit.read("Measurements.P"));
      least = Math.min(least, System.nanoTime() - cycle);
    }
    return least;
  }

  private static long nanos(DataValue value) {
    Instant time = Objects.requireNonNull(value.sourceTime()).getJavaInstant();
    return Duration.between(Instant.EPOCH, time).toNanos();
  }
}
