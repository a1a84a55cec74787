package org.deepc.app.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deepc.app.harness.DeepcProcess.PATIENCE;

import java.nio.file.Path;
import org.deepc.app.client.OperatorClient;
import org.deepc.app.harness.DeepcProcess;
import org.deepc.app.harness.TestRuntime;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class DeviceIT {
  @TempDir Path home;

  @Test
  void controlsADeviceThroughTheWholeSequenceAndFallsBackWhenItRestarts() throws Exception {
    int port = TestRuntime.freePort();
    // Other tests run beside this one, and a busy machine can stand still for many periods.
    TestRuntime.configure(
        home,
        "deepc.unit-Converter1.cfg",
        "protection.missedSamples = 50",
        "link.timeout = 2s",
        "excitation.rows = 300");
    try (DeepcProcess device = startDevice(port);
        TestRuntime runtime =
            TestRuntime.start(home, "--plant", "opc.tcp://127.0.0.1:" + port, "--period", "20ms");
        OperatorClient unit = OperatorClient.connect(runtime.endpoint())) {
      unit.await("DeePC", PATIENCE, () -> advance(unit));
      unit.await("P to follow", PATIENCE, () -> advance(unit) && delivers(unit, 0.3));

      runtime.redeploy("org.deepc.plant-link");
      unit.await("State", "Fallback", PATIENCE);
      unit.await("the new link", PATIENCE, () -> unit.call("ResetFault").accepted());
      assertThat(unit.number("Setpoints.P0")).isEqualTo(0.3);
      unit.await("P to stay", PATIENCE, () -> advance(unit) && delivers(unit, 0.3));

      device.kill();
      unit.await(
          "the loss of the link",
          PATIENCE,
          () -> unit.text("Diagnostics.Link").contains("Nothing answers"));
      assertThat(unit.text("State")).isEqualTo("Fallback");
      assertThat(unit.read("Measurements.P").statusCode().isGood()).isFalse();

      try (DeepcProcess restarted = startDevice(port)) {
        unit.await("the restarted device", PATIENCE, () -> unit.flag("InCharge"));
        assertThat(unit.number("Setpoints.P0")).as("the device's own power").isZero();
        unit.await("a new setpoint to be obeyed", PATIENCE, () -> delivers(unit, 0.2));
        assertThat(unit.text("State")).isEqualTo("Fallback");
        assertThat(restarted.terminate()).isZero();
      }
    }
  }

  private static DeepcProcess startDevice(int port) {
    return DeepcProcess.start("simulator", "--port", port, "--watchdog", "2s");
  }

  /** Asks again each time, since a trip on the way replaces the setpoints. */
  private static boolean delivers(OperatorClient unit, double power) {
    return unit.call("SetPower", power, 0.0).accepted()
        && Math.abs(unit.number("Measurements.P") - power) < 0.003;
  }

  /** Gives the next command towards DeePC. A busy machine can make samples late, and no more. */
  private static boolean advance(OperatorClient unit) {
    String state = unit.has("State") ? unit.text("State") : "Offline";
    if (state.equals("Fallback")) {
      assertThat(unit.text("Diagnostics.FaultReason")).containsAnyOf("late or lost", "watchdog");
      assertThat(unit.number("Diagnostics.MissedSamples")).isPositive();
      unit.call("ResetFault");
    } else if (state.equals("PLL") && unit.text("Model.State").equals("Ready")) {
      unit.call("SwitchToDeePC");
    } else if (state.equals("PLL")
        && !unit.text("Model.State").equals("Building")
        && unit.call("ArmExcitation").accepted()) {
      unit.await("the recording", PATIENCE, () -> !unit.text("State").equals("Collecting"));
      unit.call("BuildHankel");
    }
    return state.equals("DeePC");
  }
}
