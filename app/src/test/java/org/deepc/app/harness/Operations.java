package org.deepc.app.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static org.deepc.app.harness.DeepcProcess.PATIENCE;

import java.time.Instant;
import java.util.List;
import org.deepc.app.client.OperatorClient;

/** The steps of an operator's work that many tests start from. */
public final class Operations {
  private Operations() {}

  /** Calls a method as soon as the unit allows it. */
  public static void execute(OperatorClient unit, String method) {
    unit.await("Allowed." + method, true, PATIENCE);
    unit.call(method).orThrow();
  }

  /** Records, builds and switches to DeePC. */
  public static void commission(OperatorClient unit) {
    execute(unit, "ArmExcitation");
    unit.await("State", "PLL", PATIENCE);
    execute(unit, "BuildHankel");
    switchToDeepc(unit);
  }

  /** Waits for the model, and hands it the plant. */
  public static void switchToDeepc(OperatorClient unit) {
    unit.await("Model.State", "Ready", PATIENCE);
    execute(unit, "SwitchToDeePC");
    unit.await("State", "DeePC", PATIENCE);
  }

  /** Sets P0, and waits until P is within 0.003 of it. */
  public static void track(OperatorClient unit, double p0) {
    unit.call("SetPower", p0, 0.0).orThrow();
    awaitPower(unit, p0);
  }

  /** Waits until P is within 0.003 of a value. */
  public static void awaitPower(OperatorClient unit, double p) {
    await()
        .atMost(PATIENCE)
        .untilAsserted(() -> assertThat(unit.number("Measurements.P")).isCloseTo(p, within(0.003)));
  }

  /** Waits until the unit has run this many more cycles. */
  public static void awaitCycles(OperatorClient unit, int cycles) {
    double end = unit.number("Diagnostics.Cycles") + cycles;
    unit.await(cycles + " cycles", PATIENCE, () -> unit.number("Diagnostics.Cycles") >= end);
  }

  /** Returns a tag's value in every cycle since a time; NaN for a cycle without one. */
  public static List<Double> since(OperatorClient unit, String path, Instant start) {
    return unit.history(path, start, Instant.now()).stream()
        .map(
            each ->
                each.value().value() instanceof Number number ? number.doubleValue() : Double.NaN)
        .toList();
  }
}
