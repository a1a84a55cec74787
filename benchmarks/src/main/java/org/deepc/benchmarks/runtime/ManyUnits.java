package org.deepc.benchmarks.runtime;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.deepc.app.client.OperatorClient;
import org.deepc.benchmarks.harness.Child;
import org.deepc.benchmarks.harness.CycleCount;
import org.deepc.benchmarks.harness.EmptyLoop;
import org.deepc.benchmarks.harness.Operator;
import org.deepc.benchmarks.harness.RuntimeProcess;
import org.deepc.benchmarks.harness.StolenTime;
import org.deepc.launcher.Installation;

/**
 * {@code bin/bench ManyUnits [UNITS [SECONDS [INSTALLATION]]]}: late cycles with many units under
 * DeePC. Another installation, such as an earlier release, takes turns with this build.
 */
public final class ManyUnits {
  private static final double POWER = 0.3;
  private static final Duration WARM_UP = Duration.ofSeconds(15);

  private ManyUnits() {}

  /** Runs 50 units for 60 s unless told, with an empty 1 kHz loop in this process meanwhile. */
  public static void main(String[] args) throws IOException {
    int count = args.length > 0 ? Integer.parseInt(args[0]) : 50;
    Duration duration = Duration.ofSeconds(args.length > 1 ? Long.parseLong(args[1]) : 60);
    System.out.printf(
        Locale.ROOT,
        "empty loop on the idle machine: %.2f %% late%n",
        EmptyLoop.percentLate(WARM_UP));
    Installation own = Child.INSTALLATION;
    Installation other =
        args.length > 2 ? new Installation(Path.of(args[2]).toAbsolutePath()) : own;
    // In this order a machine that gets steadily busier favours neither.
    for (Installation each : other.equals(own) ? List.of(own) : List.of(own, other, other, own)) {
      System.out.println(each.root());
      run(each, count, duration);
    }
  }

  private static void run(Installation installation, int count, Duration duration)
      throws IOException {
    try (RuntimeProcess runtime = new RuntimeProcess(count)) {
      runtime.start(installation);
      try (OperatorClient client = runtime.connect()) {
        List<OperatorClient> units =
            IntStream.rangeClosed(1, count).mapToObj(i -> client.unit("Converter" + i)).toList();
        Operator.commission(units);
        units.forEach(unit -> unit.call("SetPower", POWER, 0.0).orThrow());
        OperatorClient.pause(WARM_UP);
        measure(runtime, units, duration);
      }
    }
  }

  private static void measure(RuntimeProcess runtime, List<OperatorClient> units, Duration duration)
      throws IOException {
    List<CycleCount> before = units.stream().map(CycleCount::of).toList();
    Duration processorTime = runtime.processorTime();
    StolenTime stolen = new StolenTime();
    double emptyLoop = EmptyLoop.percentLate(duration);
    processorTime = runtime.processorTime().minus(processorTime);
    List<CycleCount> after = units.stream().map(CycleCount::of).toList();
    var late =
        IntStream.range(0, units.size())
            .mapToDouble(i -> after.get(i).since(before.get(i)).percentLate())
            .summaryStatistics();
    long tracking =
        units.stream()
            .filter(
                unit ->
                    unit.text("State").equals("DeePC")
                        && Math.abs(unit.number("Measurements.P") - POWER) < 0.003)
            .count();
    System.out.printf(
        Locale.ROOT,
        """
        %d of %d units track under DeePC after %d s at 1 kHz
        late cycles:  %.2f %% (worst unit %.2f %%)
        empty loop:   %.2f %%
        stolen:       %.2f %% of the processors' time, by the host
        processor:    %.0f %% of one core
        resident:     %.0f MB
        """,
        tracking,
        units.size(),
        duration.toSeconds(),
        late.getAverage(),
        late.getMax(),
        emptyLoop,
        stolen.percent(),
        100.0 * processorTime.toNanos() / duration.toNanos(),
        runtime.residentMegabytes());
  }
}
