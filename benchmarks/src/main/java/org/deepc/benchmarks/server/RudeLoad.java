package org.deepc.benchmarks.server;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.deepc.app.client.OperatorClient;
import org.deepc.benchmarks.harness.Child;
import org.deepc.benchmarks.harness.CycleCount;
import org.deepc.benchmarks.harness.EmptyLoop;
import org.deepc.benchmarks.harness.Operator;
import org.deepc.benchmarks.harness.RuntimeProcess;
import org.deepc.benchmarks.harness.StolenTime;
import org.deepc.benchmarks.harness.Subscribers;
import org.deepc.common.CommandException;
import org.eclipse.milo.opcua.stack.core.UaException;

/**
 * {@code bin/bench RudeLoad [ROUNDS [SECONDS]]}: DeePC beside the polite subscribers of {@link
 * ServerLoad} and greedy, stalled and vanishing clients, with a third as many rounds before and
 * after without the rude ones. Every five seconds an operator connects, loads a trend, switches to
 * the PLL and back, and sets the power. An {@link EmptyLoop} runs throughout.
 */
public final class RudeLoad {
  private static final int POLITE_CLIENTS = 50;
  private static final Duration BETWEEN_VISITS = Duration.ofSeconds(5);
  private static final Duration TREND = Duration.ofSeconds(10);
  private static final Duration CATCHING_UP = Duration.ofSeconds(1);

  private final RuntimeProcess runtime;
  private final OperatorClient unit;
  private final Subscribers polite;
  private final Child emptyLoop;
  private final Duration round;
  private final SplittableRandom random = new SplittableRandom(1);

  /** The late cycles of the unit and of the empty loop, in percent. */
  private record Late(double unit, double emptyLoop) {}

  private RudeLoad(
      RuntimeProcess runtime,
      OperatorClient unit,
      Subscribers polite,
      Child emptyLoop,
      Duration round) {
    this.runtime = runtime;
    this.unit = unit;
    this.polite = polite;
    this.emptyLoop = emptyLoop;
    this.round = round;
  }

  /** Runs 10 rude rounds of 60 s, unless told. It ends with an error if the unit trips. */
  public static void main(String[] args) throws IOException, UaException {
    int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 10;
    Duration round = Duration.ofSeconds(args.length > 1 ? Long.parseLong(args[1]) : 60);
    try (RuntimeProcess runtime = new RuntimeProcess(1)) {
      runtime.start();
      try (OperatorClient unit = runtime.connect();
          Child emptyLoop = runtime.startClient(EmptyLoop.class)) {
        Operator.commission(List.of(unit));
        try (Subscribers polite = politeClients(runtime)) {
          new RudeLoad(runtime, unit, polite, emptyLoop, round).run(rounds);
        }
      } catch (CommandException e) {
        throw new IllegalStateException("the operator failed; the log:\n" + runtime.log(), e);
      }
    }
  }

  static Subscribers politeClients(RuntimeProcess runtime) throws UaException {
    return new Subscribers(runtime, POLITE_CLIENTS, ServerLoad.TAGS, 100);
  }

  private void run(int rounds) throws IOException {
    System.out.println(
        "clients    late  empty loop  values/s  slowest PLL  of a core  live heap  resident"
            + "   on disk  stolen   load");
    int politeRounds = Math.max(1, rounds / 3);
    Late before = measure("polite", politeRounds);
    Late during;
    String endings;
    try (Child rude = runtime.startClient(RudeClients.class)) {
      during = measure("rude", rounds);
      endings = rude.ask("");
    }
    Late after = measure("polite", politeRounds);
    System.out.println("how the rude sessions ended: " + endings);
    System.out.printf(
        Locale.ROOT,
        """
        late cycles: %.3f %% with rude clients, %.3f %% before, %.3f %% after
        empty loop:  %.3f %% with rude clients, %.3f %% before, %.3f %% after
        %.0f trips; %d lines logged
        """,
        during.unit(),
        before.unit(),
        after.unit(),
        during.emptyLoop(),
        before.emptyLoop(),
        after.emptyLoop(),
        unit.number("Diagnostics.Trips"),
        runtime.log().lines().count());
    if (unit.number("Diagnostics.Trips") > 0) {
      throw new IllegalStateException("the unit has tripped: " + runtime.log());
    }
  }

  /** Prints a row for each round, and returns their mean. */
  private Late measure(String clients, int rounds) throws IOException {
    Late mean = new Late(0, 0);
    for (int done = 0; done < rounds; done++) {
      Late late = measureRound(clients);
      mean =
          new Late(
              mean.unit() + late.unit() / rounds, mean.emptyLoop() + late.emptyLoop() / rounds);
      // Counting the live heap has just stopped the JVM.
      OperatorClient.pause(CATCHING_UP);
    }
    return mean;
  }

  private Late measureRound(String clients) throws IOException {
    StolenTime stolen = new StolenTime();
    CycleCount cycles = CycleCount.of(unit);
    emptyLoop.ask("");
    long values = polite.valuesReceived();
    Duration processor = runtime.processorTime();
    long start = System.nanoTime();
    long slowest = 0;
    while (System.nanoTime() - start < round.toNanos()) {
      OperatorClient.pause(BETWEEN_VISITS);
      slowest = Math.max(slowest, visit());
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    Late late =
        new Late(
            CycleCount.of(unit).since(cycles).percentLate(), Double.parseDouble(emptyLoop.ask("")));
    System.out.printf(
        Locale.ROOT,
        "%-7s %5.2f %% %9.2f %% %9.0f %10.2f s %8.0f %% %7.0f MB %6.0f MB %6.1f MB %5.1f %% %6.1f%n",
        clients,
        late.unit(),
        late.emptyLoop(),
        (polite.valuesReceived() - values) / seconds,
        slowest / 1e9,
        runtime.processorTime().minus(processor).toMillis() / seconds / 10,
        runtime.liveHeapMegabytes(),
        runtime.residentMegabytes(),
        runtime.loggedMegabytes(),
        stolen.percent(),
        ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
    return late;
  }

  /** Returns the nanoseconds that connecting and switching to the PLL take together. */
  private long visit() {
    long start = System.nanoTime();
    try (OperatorClient operator = runtime.connect()) {
      long connecting = System.nanoTime() - start;
      // After this the server no longer counts the operator as a modest client.
      Instant now = Instant.now();
      for (String tag : List.of("Measurements.P", "Measurements.Q")) {
        operator.history(tag, now.minus(TREND), now);
      }
      start = System.nanoTime();
      operator.call("SwitchToPLL").orThrow();
      long switching = System.nanoTime() - start;
      Operator.execute(operator, "SwitchToDeePC");
      operator.call("SetPower", random.nextDouble(-0.5, 0.5), 0.0).orThrow();
      return connecting + switching;
    }
  }
}
