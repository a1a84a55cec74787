package org.deepc.benchmarks.server;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.deepc.app.client.OperatorClient;
import org.deepc.benchmarks.harness.Child;
import org.deepc.benchmarks.harness.CycleCount;
import org.deepc.benchmarks.harness.Operator;
import org.deepc.benchmarks.harness.RuntimeProcess;
import org.deepc.benchmarks.harness.StolenTime;
import org.deepc.benchmarks.harness.Subscribers;
import org.deepc.common.CommandException;
import org.eclipse.milo.opcua.stack.core.UaException;

/**
 * {@code bin/bench RudeLoad [ROUNDS [SECONDS]]}: DeePC beside the polite subscribers of {@link
 * ServerLoad}, with greedy, stalled and vanishing clients added for all rounds but the first and
 * the last. Every five seconds an operator connects, switches to the PLL and back, and sets the
 * power.
 */
public final class RudeLoad {
  private static final int POLITE_CLIENTS = 50;
  private static final Duration BETWEEN_VISITS = Duration.ofSeconds(5);

  private final RuntimeProcess runtime;
  private final OperatorClient unit;
  private final Subscribers polite;
  private final Duration round;
  private final SplittableRandom random = new SplittableRandom(1);

  private RudeLoad(
      RuntimeProcess runtime, OperatorClient unit, Subscribers polite, Duration round) {
    this.runtime = runtime;
    this.unit = unit;
    this.polite = polite;
    this.round = round;
  }

  /** Runs 10 rude rounds of 60 s, unless told. It ends with an error if the unit trips. */
  public static void main(String[] args) throws IOException, UaException {
    int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 10;
    Duration round = Duration.ofSeconds(args.length > 1 ? Long.parseLong(args[1]) : 60);
    try (RuntimeProcess runtime = new RuntimeProcess(1)) {
      runtime.start();
      try (OperatorClient unit = runtime.connect()) {
        Operator.commission(List.of(unit));
        try (Subscribers polite = new Subscribers(runtime, POLITE_CLIENTS, ServerLoad.TAGS, 100)) {
          new RudeLoad(runtime, unit, polite, round).run(rounds);
        }
      } catch (CommandException e) {
        throw new IllegalStateException("the operator failed; the log:\n" + runtime.log(), e);
      }
    }
  }

  private void run(int rounds) throws IOException {
    System.out.println(
        "clients    late  values/s  slowest PLL  of a core  live heap  resident   on disk  stolen   load");
    double before = measure("polite");
    double during = 0;
    String endings;
    try (Child rude = runtime.startClient(RudeClients.class)) {
      for (int done = 0; done < rounds; done++) {
        during += measure("rude") / rounds;
      }
      endings = rude.ask("");
    }
    double after = measure("polite");
    System.out.println("how the rude sessions ended: " + endings);
    System.out.printf(
        Locale.ROOT,
        "late cycles: %.3f %% with rude clients, %.3f %% before, %.3f %% after; %.0f trips; %d lines logged%n",
        during,
        before,
        after,
        unit.number("Diagnostics.Trips"),
        runtime.log().lines().count());
    if (unit.number("Diagnostics.Trips") > 0) {
      throw new IllegalStateException("the unit has tripped: " + runtime.log());
    }
  }

  /** Prints a round's row, and returns its late cycles in percent. */
  private double measure(String clients) throws IOException {
    StolenTime stolen = new StolenTime();
    CycleCount cycles = CycleCount.of(unit);
    long values = polite.valuesReceived();
    Duration processor = runtime.processorTime();
    long start = System.nanoTime();
    long slowest = 0;
    while (System.nanoTime() - start < round.toNanos()) {
      OperatorClient.pause(BETWEEN_VISITS);
      slowest = Math.max(slowest, visit());
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    double late = CycleCount.of(unit).since(cycles).percentLate();
    System.out.printf(
        Locale.ROOT,
        "%-7s %5.2f %% %9.0f %10.2f s %8.0f %% %7.0f MB %6.0f MB %6.1f MB %5.1f %% %6.1f%n",
        clients,
        late,
        (polite.valuesReceived() - values) / seconds,
        slowest / 1e9,
        runtime.processorTime().minus(processor).toMillis() / seconds / 10,
        // This stops the JVM, so it is done between the rounds.
        runtime.liveHeapMegabytes(),
        runtime.residentMegabytes(),
        runtime.loggedMegabytes(),
        stolen.percent(),
        ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
    return late;
  }

  /** Returns the nanoseconds from starting to connect until the PLL has the converter. */
  private long visit() {
    long start = System.nanoTime();
    try (OperatorClient operator = runtime.connect()) {
      operator.call("SwitchToPLL").orThrow();
      long taken = System.nanoTime() - start;
      Operator.execute(operator, "SwitchToDeePC");
      operator.call("SetPower", random.nextDouble(-0.5, 0.5), 0.0).orThrow();
      return taken;
    }
  }
}
