package org.deepc.benchmarks.link;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;
import org.deepc.api.operator.State;
import org.deepc.app.client.OperatorClient;
import org.deepc.benchmarks.harness.Child;
import org.deepc.benchmarks.harness.CycleCount;
import org.deepc.benchmarks.harness.Operator;
import org.deepc.benchmarks.harness.StolenTime;
import org.deepc.common.CommandException;
import org.deepc.common.Folders;
import org.deepc.link.PlantTag;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;

/**
 * Finds the periods at which DeePC holds over the plant link, with {@code deepc simulator} and
 * {@code deepc run} as two processes.
 *
 * <p>Arguments: the seconds to hold, then the periods. Default: {@code 60 10ms 5ms 2ms}. Keys of
 * the unit's file may follow a period, as in {@code 2ms,link.readAhead=1.5ms}.
 */
public final class LinkTiming {
  private static final Duration WARM_UP = Duration.ofSeconds(10);
  private static final int ROUND_TRIPS = 5000;

  private LinkTiming() {}

  /** Prints the round trips of a bare client, and then a row for each period. */
  public static void main(String[] arguments) throws IOException, UaException {
    int seconds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 60;
    List<String> periods =
        arguments.length > 1
            ? List.of(arguments).subList(1, arguments.length)
            : List.of("10ms", "5ms", "2ms");
    Path folder = Files.createTempDirectory("deepc-link-timing");
    Path log = folder.resolve("log");
    try (Child device = Child.deepc(log, "simulator", "--port", "0", "--noise-power", "1e-8")) {
      printBareRoundTrips(device.url());
      System.out.println(
          "Period | Held | Samples missed | Cycles late | Round trip | RMS error of P | Time stolen");
      for (String trial : periods) {
        List<String> words = List.of(trial.split(",", -1));
        String period = words.get(0);
        Path home = home(folder, words.subList(1, words.size()));
        try (Child runtime =
                Child.runtime(log, home, 0, "--plant", device.url(), "--period", period);
            OperatorClient unit = OperatorClient.connect(runtime.url())) {
          System.out.println(trial + " | " + hold(unit, seconds));
        } catch (CommandException e) {
          System.out.println(trial + " | no: " + e.getMessage());
        }
      }
    }
    Folders.delete(folder);
  }

  private static Path home(Path folder, List<String> keys) throws IOException {
    Path home = Files.createTempDirectory(folder, "home");
    if (!keys.isEmpty()) {
      Path config = Files.createDirectory(home.resolve("config"));
      Files.write(config.resolve("deepc.unit-Converter1.cfg"), keys);
    }
    return home;
  }

  private static String hold(OperatorClient unit, int seconds) {
    OperatorClient.pause(WARM_UP);
    Operator.reach(unit, State.DEEPC);
    unit.call("SetPower", 0.3, 0.0).orThrow();
    CycleCount before = CycleCount.of(unit);
    StolenTime stolen = new StolenTime();
    double squares = 0;
    int held = 0;
    while (held < seconds) {
      OperatorClient.pause(Duration.ofSeconds(1));
      if (!unit.text("State").equals(State.DEEPC.label())) {
        break;
      }
      double error = unit.number("Measurements.P") - 0.3;
      squares += Double.isNaN(error) ? 0 : error * error;
      held++;
    }
    CycleCount count = CycleCount.of(unit).since(before);
    return String.format(
        Locale.ROOT,
        "%s | %.2f %% | %.2f %% | %.2f ms | %.4f | %.2f %%",
        held == seconds ? "yes" : "no, " + held + " s: " + unit.text("Diagnostics.FaultReason"),
        count.percentMissed(),
        count.percentLate(),
        unit.number("Diagnostics.RoundTrip_ms"),
        Math.sqrt(squares / held),
        stolen.percent());
  }

  /** One cycle's write and read every 2 ms from Milo alone; the first half is the warm-up. */
  private static void printBareRoundTrips(String url) throws UaException {
    Histogram micros = new Histogram(3);
    try (OperatorClient session = OperatorClient.connect(url)) {
      OpcUaClient client = session.milo();
      UShort namespace =
          Objects.requireNonNull(client.getNamespaceTable().getIndex(PlantTag.NAMESPACE));
      List<NodeId> all =
          Stream.of(PlantTag.values())
              .filter(tag -> tag != PlantTag.VD)
              .map(tag -> new NodeId(namespace, tag.path()))
              .toList();
      List<NodeId> inputs = PlantTag.INPUTS.stream().map(tag -> all.get(tag.ordinal())).toList();
      List<DataValue> zeros =
          Collections.nCopies(inputs.size(), DataValue.valueOnly(new Variant(0.0)));
      for (int trip = -ROUND_TRIPS; trip < ROUND_TRIPS; trip++) {
        long start = System.nanoTime();
        client.writeValues(inputs, zeros);
        client.readValues(0, TimestampsToReturn.Neither, all);
        if (trip >= 0) {
          micros.recordValue((System.nanoTime() - start) / 1000);
        }
        LockSupport.parkNanos(start + 2_000_000 - System.nanoTime());
      }
    }
    System.out.printf(
        Locale.ROOT,
        "A bare client's write and read: median %.2f ms, p99 %.2f ms, p99.9 %.2f ms, longest %.2f ms%n",
        micros.getValueAtPercentile(50) / 1e3,
        micros.getValueAtPercentile(99) / 1e3,
        micros.getValueAtPercentile(99.9) / 1e3,
        micros.getMaxValue() / 1e3);
  }
}
