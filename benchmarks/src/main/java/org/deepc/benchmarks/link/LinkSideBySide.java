package org.deepc.benchmarks.link;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.deepc.api.operator.State;
import org.deepc.app.client.OperatorClient;
import org.deepc.benchmarks.harness.Child;
import org.deepc.benchmarks.harness.CycleCount;
import org.deepc.benchmarks.harness.Operator;
import org.deepc.benchmarks.harness.RuntimeProcess;
import org.deepc.benchmarks.harness.Subscribers;
import org.deepc.launcher.Installation;
import org.eclipse.milo.opcua.stack.core.UaException;

/**
 * {@code bin/bench LinkSideBySide SECONDS CLIENTS INSTALLATION...}: compares installations, such as
 * copies with other options in {@code jvm/}, on a 10 ms link. All run at once, each with a device
 * and subscribers of its own, so whatever else the machine does weighs on all alike.
 */
public final class LinkSideBySide {
  private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(1);

  private record Site(String name, RuntimeProcess runtime, OperatorClient unit) {}

  private LinkSideBySide() {}

  /** Holds each unit on its PLL, resets it after a trip, and prints a row for each. */
  public static void main(String[] args) throws Exception {
    Deque<AutoCloseable> started = new ArrayDeque<>();
    try {
      List<Site> sites = new ArrayList<>();
      for (String folder : List.of(args).subList(2, args.length)) {
        sites.add(start(folder, Integer.parseInt(args[1]), started));
      }
      measure(sites, Duration.ofSeconds(Long.parseLong(args[0])));
    } finally {
      for (AutoCloseable each : started) {
        each.close();
      }
    }
  }

  private static Site start(String folder, int clients, Deque<AutoCloseable> started)
      throws IOException, UaException {
    RuntimeProcess runtime = new RuntimeProcess(1);
    started.push(runtime);
    Child device = runtime.startDevice();
    started.push(device);
    runtime.start(new Installation(Path.of(folder).toAbsolutePath()), "--plant", device.url());
    OperatorClient unit = runtime.connect();
    started.push(unit);
    started.push(new Subscribers(runtime, clients, Subscribers.UNIT_TAGS, 100));
    return new Site(folder, runtime, unit);
  }

  private static void measure(List<Site> sites, Duration duration) throws IOException {
    sites.forEach(site -> Operator.reach(site.unit(), State.PLL));
    List<CycleCount> counts = sites.stream().map(site -> CycleCount.of(site.unit())).toList();
    List<Double> trips = sites.stream().map(LinkSideBySide::trips).toList();
    List<Duration> times = sites.stream().map(site -> site.runtime().processorTime()).toList();
    for (long start = System.nanoTime(); System.nanoTime() - start < duration.toNanos(); ) {
      OperatorClient.pause(BETWEEN_LOOKS);
      sites.forEach(site -> Operator.reach(site.unit(), State.PLL));
    }
    System.out.println(
        "Installation | Trips | Samples missed | Cycles late | Share of a core | Peak resident");
    for (int i = 0; i < sites.size(); i++) {
      Site site = sites.get(i);
      CycleCount count = CycleCount.of(site.unit()).since(counts.get(i));
      System.out.printf(
          Locale.ROOT,
          "%s | %.0f | %.2f %% | %.2f %% | %.0f %% | %.0f MB%n",
          site.name(),
          trips(site) - trips.get(i),
          count.percentMissed(),
          count.percentLate(),
          100.0 * site.runtime().processorTime().minus(times.get(i)).toNanos() / duration.toNanos(),
          site.runtime().peakMegabytes());
    }
  }

  private static double trips(Site site) {
    return site.unit().number("Diagnostics.Trips");
  }
}
