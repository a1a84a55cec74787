package org.deepc.opcua.server.budget;

import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * A sum that decays exponentially. A limit on it allows a burst of that size, and then that much in
 * each time constant.
 */
public final class DecayingSum {
  private final double memoryNanos;
  private final LongSupplier nanos;
  private double sum;
  private long summedAt;

  /** Takes the time in which the sum falls to 1/e, and a clock in nanoseconds. */
  public DecayingSum(Duration memory, LongSupplier nanos) {
    this.memoryNanos = (double) memory.toNanos();
    this.nanos = nanos;
    this.summedAt = nanos.getAsLong();
  }

  /** Adds an amount. */
  public synchronized void add(double amount) {
    sum = sum() + amount;
  }

  /** Returns what is left of all that was added. */
  public synchronized double sum() {
    long now = nanos.getAsLong();
    // sum(t) = sum(t0) exp(-(t - t0) / memory)
    sum *= Math.exp(-(now - summedAt) / memoryNanos);
    summedAt = now;
    return sum;
  }
}
