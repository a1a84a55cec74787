package org.deepc.benchmarks.server;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;
import org.deepc.app.client.OperatorClient;
import org.deepc.benchmarks.harness.CycleCount;
import org.deepc.benchmarks.harness.Operator;
import org.deepc.benchmarks.harness.RuntimeProcess;
import org.deepc.benchmarks.harness.Subscribers;
import org.deepc.opcua.server.tags.Signals;
import org.deepc.opcua.server.ua.Ids;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/**
 * {@code bin/bench ServerLoad [CLIENTS [SECONDS [INTERVAL_MS]]]}: late cycles under DeePC with many
 * subscribers and 200 writes a second, beside the same runtime without them before and after.
 */
public final class ServerLoad {
  private static final Duration WARM_UP = Duration.ofSeconds(15);
  // The history must still hold the first write when the last is done.
  private static final long LONGEST_SECONDS = 50;

  static final List<NodeId> TAGS =
      Stream.concat(
              Subscribers.UNIT_TAGS.stream(),
              Signals.SIMULATOR.stream().map(tag -> Ids.of("Simulator1", tag.path())))
          .toList();

  private final OperatorClient unit;
  private final Duration duration;

  private ServerLoad(OperatorClient unit, Duration duration) {
    this.unit = unit;
    this.duration = duration;
  }

  /** Runs 50 clients at 100 ms for 30 s, unless told. */
  public static void main(String[] args) throws IOException, UaException {
    int clients = args.length > 0 ? Integer.parseInt(args[0]) : 50;
    long seconds = Math.min(LONGEST_SECONDS, args.length > 1 ? Long.parseLong(args[1]) : 30);
    double intervalMillis = args.length > 2 ? Double.parseDouble(args[2]) : 100;
    try (RuntimeProcess runtime = new RuntimeProcess(1)) {
      runtime.start();
      try (OperatorClient unit = runtime.connect()) {
        Operator.commission(List.of(unit));
        new ServerLoad(unit, Duration.ofSeconds(seconds)).run(runtime, clients, intervalMillis);
      }
    }
  }

  private void run(RuntimeProcess runtime, int clients, double intervalMillis) throws UaException {
    SetpointWriter writer = new SetpointWriter(unit);
    Runnable rest = () -> OperatorClient.pause(duration.dividedBy(2));
    double before = percentLateDuring(rest);
    double loaded;
    try (Subscribers subscribers = new Subscribers(runtime, clients, TAGS, intervalMillis)) {
      writer.run(WARM_UP);
      Instant start = Instant.now().minusSeconds(1);
      long values = subscribers.valuesReceived();
      loaded = percentLateDuring(() -> writer.run(duration));
      System.out.printf(
          Locale.ROOT,
          "%d clients on %d tags each at %.0f ms: %d values and %d writes a second%n",
          clients,
          TAGS.size(),
          intervalMillis,
          (subscribers.valuesReceived() - values) / duration.toSeconds(),
          writer.writes() / duration.toSeconds());
      printTimes("write to controller", writer.delays(start));
      printTimes("write to answer", writer.roundTrips());
    }
    double after = percentLateDuring(rest);
    System.out.printf(
        Locale.ROOT,
        "late cycles: %.2f %% under load, %.2f %% before, %.2f %% after: %+.2f points; state %s%n",
        loaded,
        before,
        after,
        loaded - (before + after) / 2,
        unit.text("State"));
  }

  private double percentLateDuring(Runnable phase) {
    CycleCount before = CycleCount.of(unit);
    phase.run();
    return CycleCount.of(unit).since(before).percentLate();
  }

  private static void printTimes(String what, Histogram nanos) {
    System.out.printf(
        Locale.ROOT,
        "%s: median %.2f ms, p99 %.2f ms, of %d%n",
        what,
        nanos.getValueAtPercentile(50) / 1e6,
        nanos.getValueAtPercentile(99) / 1e6,
        nanos.getTotalCount());
  }
}
