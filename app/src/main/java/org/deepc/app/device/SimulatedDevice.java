package org.deepc.app.device;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.deepc.common.CommandException;
import org.deepc.opcua.device.Device;
import org.deepc.simulator.SimulatedConverter;
import org.deepc.simulator.SimulatorSettings;

/** Joins the simulated converter and the device end of the plant link. */
public final class SimulatedDevice {
  /** The resolution of the device's clock: a move takes effect within this time. */
  public static final Duration STEP = Duration.ofNanos(100_000);

  private SimulatedDevice() {}

  /**
   * Starts the paper's converter as a device, without noise on a stiff grid.
   *
   * @param port on loopback, or 0 for a free one
   * @throws CommandException if the port cannot be had
   */
  public static Device start(int port) {
    return start(newConverter(0), port, Device.DEFAULT_WATCHDOG);
  }

  /** Returns the paper's converter, as {@link #newConverter(String, double)} does. */
  public static SimulatedConverter newConverter(double noisePower) {
    return newConverter("averaged", noisePower);
  }

  /**
   * Returns a converter that steps as finely as a device needs.
   *
   * @param model a value of {@code simulator.model}
   * @param noisePower gives each reading the noise that it has in a simulator stepped at 1 ms
   */
  public static SimulatedConverter newConverter(String model, double noisePower) {
    double stepsPerMillisecond = 1e6 / STEP.toNanos();
    return new SimulatedConverter(
        SimulatorSettings.of(
            STEP,
            Map.of(
                "simulator.model",
                model,
                "simulator.noisePower",
                noisePower / stepsPerMillisecond,
                "simulator.sensors.noise",
                0)));
  }

  static Device start(SimulatedConverter converter, int port, Duration watchdog) {
    try {
      return Device.start(converter, converter, port, watchdog);
    } catch (IOException e) {
      throw CommandException.failed(
          "Cannot listen on port %d (%s); choose another with --port"
              .formatted(port, e.getMessage()));
    }
  }
}
