package org.deepc.opcua.server.budget;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;

/**
 * The budget for what is done before a request can wait its turn: decoding it, and the head start
 * that a new connection has. Beyond it a socket is not read, since to refuse would cost as much.
 */
final class Intake {
  private static final double MAX_READING_SHARE = 0.25;

  /** Short, since a flood has the network's thread to itself until its share shows. */
  private static final Duration READING_MEMORY = Duration.ofSeconds(1);

  /** More than reading may take, so that only connections that come and go hold up new ones. */
  private static final double MAX_SHARE = 0.5;

  /** What a new connection can spend while it still counts as modest. */
  private static final long HEAD_START_NANOS =
      (long) (Turns.MODEST_SHARE * (double) ProcessorTime.MEMORY.toNanos());

  private static final double FORGOTTEN_SHARE = 1e-6;

  private final LongSupplier nanoClock;
  private final ProcessorTime all;
  private final Map<String, ProcessorTime> byAddress = new ConcurrentHashMap<>();
  private volatile double fairReadingShare = MAX_READING_SHARE;

  Intake(LongSupplier nanoClock) {
    this.nanoClock = nanoClock;
    all = newTime();
  }

  /** One connection's part. */
  final class Account {
    private final String address;
    private final ProcessorTime reading = new ProcessorTime(READING_MEMORY, nanoClock);
    private long headStartNanos = HEAD_START_NANOS;
    private boolean begun;

    private Account(String address) {
      this.address = address;
    }

    void chargeReading(long nanos) {
      reading.add(nanos);
      charge(address, nanos);
    }

    synchronized void chargeServing(long nanos) {
      long ahead = Math.min(nanos, headStartNanos);
      if (ahead > 0) {
        headStartNanos -= ahead;
        charge(address, ahead);
      }
    }

    synchronized boolean mayRead() {
      begun = begun || mayBegin(address);
      return begun && reading.share() < fairReadingShare;
    }
  }

  Account open(String address) {
    return new Account(address);
  }

  /** Lets the connections that send little have all that they need, and the others equal parts. */
  void divide(List<Account> open) {
    double[] shares = open.stream().mapToDouble(each -> each.reading.share()).sorted().toArray();
    double left = MAX_READING_SHARE;
    int content = 0;
    while (content < shares.length - 1 && shares[content] < left / (shares.length - content)) {
      left -= shares[content++];
    }
    fairReadingShare = left / Math.max(1, shares.length - content);
    byAddress.values().removeIf(time -> time.share() < FORGOTTEN_SHARE);
  }

  private boolean mayBegin(String address) {
    ProcessorTime own = byAddress.get(address);
    return own == null || all.share() < MAX_SHARE || own.share() < MAX_SHARE / byAddress.size();
  }

  private void charge(String address, long nanos) {
    all.add(nanos);
    byAddress.computeIfAbsent(address, first -> newTime()).add(nanos);
  }

  private ProcessorTime newTime() {
    return new ProcessorTime(ProcessorTime.MEMORY, nanoClock);
  }
}
