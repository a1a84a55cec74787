package org.deepc.benchmarks.server;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.deepc.app.client.OperatorClient;
import org.deepc.benchmarks.harness.Child;
import org.deepc.benchmarks.harness.CycleCount;
import org.deepc.benchmarks.harness.Operator;
import org.deepc.benchmarks.harness.RuntimeProcess;
import org.deepc.benchmarks.harness.Subscribers;
import org.eclipse.milo.opcua.stack.core.UaException;

/**
 * {@code bin/bench RudeTwin [MINUTES]}: two runtimes at once, each with the polite subscribers of
 * {@link RudeLoad}, and {@link RudeClients} on one of them. Both bear the machine's load, so the
 * difference in late cycles is what the rude clients cost inside the server.
 */
public final class RudeTwin {
  private static final int POLITE_MINUTES = 2;

  private RudeTwin() {}

  /** Runs two polite minutes, and then ten rude ones unless told. */
  public static void main(String[] args) throws IOException, UaException {
    int minutes = args.length > 0 ? Integer.parseInt(args[0]) : 10;
    try (RuntimeProcess target = new RuntimeProcess(1);
        RuntimeProcess twin = new RuntimeProcess(1)) {
      target.start();
      twin.start();
      try (OperatorClient targetUnit = target.connect();
          OperatorClient twinUnit = twin.connect()) {
        Operator.commission(List.of(targetUnit, twinUnit));
        try (Subscribers onTarget = RudeLoad.politeClients(target);
            Subscribers onTwin = RudeLoad.politeClients(twin)) {
          System.out.println("clients     late  the twin");
          measure("polite", POLITE_MINUTES, targetUnit, twinUnit);
          try (Child rude = target.startClient(RudeClients.class)) {
            measure("rude", minutes, targetUnit, twinUnit);
            System.out.println("how the rude sessions ended: " + rude.ask(""));
          }
          System.out.printf(
              Locale.ROOT,
              "%d polite values and %.0f trips; the twin %d and %.0f%n",
              onTarget.valuesReceived(),
              targetUnit.number("Diagnostics.Trips"),
              onTwin.valuesReceived(),
              twinUnit.number("Diagnostics.Trips"));
        }
      }
    }
  }

  /** Prints a row for each minute, and one for them all. */
  private static void measure(
      String clients, int minutes, OperatorClient target, OperatorClient twin) {
    CycleCount targetAtFirst = CycleCount.of(target);
    CycleCount twinAtFirst = CycleCount.of(twin);
    for (int minute = 0; minute < minutes; minute++) {
      CycleCount targetBefore = CycleCount.of(target);
      CycleCount twinBefore = CycleCount.of(twin);
      OperatorClient.pause(Duration.ofMinutes(1));
      print(
          clients,
          CycleCount.of(target).since(targetBefore),
          CycleCount.of(twin).since(twinBefore));
    }
    print(
        "in all",
        CycleCount.of(target).since(targetAtFirst),
        CycleCount.of(twin).since(twinAtFirst));
  }

  private static void print(String label, CycleCount target, CycleCount twin) {
    System.out.printf(
        Locale.ROOT, "%-7s %6.3f %% %7.3f %%%n", label, target.percentLate(), twin.percentLate());
  }
}
