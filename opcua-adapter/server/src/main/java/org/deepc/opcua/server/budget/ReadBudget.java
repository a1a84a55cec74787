package org.deepc.opcua.server.budget;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;

/**
 * The budget for the work that is done before a request can be queued: decoding it, and the first
 * requests of a new connection. Beyond it a socket is not read, since to refuse would cost as much.
 */
final class ReadBudget {
  private static final double MAX_READING_SHARE = 0.25;

  /** Short, since a flood has the network's thread to itself until its share shows. */
  private static final Duration READING_MEMORY = Duration.ofSeconds(1);

  /** More than reading may take, so that only connections that come and go hold up new ones. */
  private static final double MAX_SHARE = 0.5;

  /** What a new connection can spend before its requests are queued. */
  private static final long ALLOWANCE_NANOS =
      (long) (RequestScheduler.LOW_USAGE_SHARE * (double) ProcessorTime.MEMORY.toNanos());

  private static final double NEGLIGIBLE_SHARE = 1e-6;

  private final LongSupplier nanoClock;
  private final ProcessorTime all;
  private final Map<String, ProcessorTime> byAddress = new ConcurrentHashMap<>();
  private volatile double fairReadingShare = MAX_READING_SHARE;

  ReadBudget(LongSupplier nanoClock) {
    this.nanoClock = nanoClock;
    all = newTime();
  }

  /** One connection's part. */
  final class Usage {
    private final String address;
    private final ProcessorTime reading = new ProcessorTime(READING_MEMORY, nanoClock);
    private long allowanceNanos = ALLOWANCE_NANOS;
    private boolean begun;

    private Usage(String address) {
      this.address = address;
    }

    void chargeReading(long nanos) {
      reading.add(nanos);
      authority(address, nanos);
    }

    synchronized void chargeServing(long nanos) {
      long allowed = Math.min(nanos, allowanceNanos);
      if (allowed > 0) {
        allowanceNanos -= allowed;
        authority(address, allowed);
      }
    }

    synchronized boolean mayRead() {
      begun = begun || mayBegin(address);
      return begun && reading.share() < fairReadingShare;
    }
  }

  Usage open(String address) {
    return new Usage(address);
  }

  /** Lets the connections that send little have all that they need, and the others equal parts. */
  void divide(List<Usage> open) {
    double[] shares = open.stream().mapToDouble(each -> each.reading.share()).sorted().toArray();
    double left = MAX_READING_SHARE;
    int satisfied = 0;
    while (satisfied < shares.length - 1
        && shares[satisfied] < left / (shares.length - satisfied)) {
      left -= shares[satisfied++];
    }
    fairReadingShare = left / Math.max(1, shares.length - satisfied);
    byAddress.values().removeIf(time -> time.share() < NEGLIGIBLE_SHARE);
  }

  private boolean mayBegin(String address) {
    ProcessorTime own = byAddress.get(address);
    return own == null || all.share() < MAX_SHARE || own.share() < MAX_SHARE / byAddress.size();
  }

  private void authority(String address, long nanos) {
    all.add(nanos);
    byAddress.computeIfAbsent(address, first -> newTime()).add(nanos);
  }

  private ProcessorTime newTime() {
    return new ProcessorTime(ProcessorTime.MEMORY, nanoClock);
  }
}
