package org.deepc.app.device;

import java.io.IOException;
import java.time.Duration;
import org.deepc.common.CommandException;
import org.deepc.opcua.device.Device;
import org.deepc.simulator.Grid;
import org.deepc.simulator.SimulatedConverter;
import org.deepc.simulator.SimulatorSettings;

/** Joins the simulated converter and the device end of the plant link. */
public final class SimulatedDevice {
  /** The resolution of the device's clock: a move takes effect within this time. */
  public static final Duration STEP = Duration.ofNanos(100_000);

  private SimulatedDevice() {}

  /**
   * Starts a device without noise on a stiff grid.
   *
   * @param port on loopback, or 0 for a free one
   * @throws CommandException if the port cannot be had
   */
  public static Device start(int port) {
    return start(port, 0, Device.DEFAULT_WATCHDOG);
  }

  /**
   * Returns a converter that steps as finely as a device needs.
   *
   * @param noisePower gives each reading the noise that it has in a simulator stepped at 1 ms
   */
  public static SimulatedConverter newConverter(double noisePower) {
    double stepsPerMillisecond = 1e6 / STEP.toNanos();
    return new SimulatedConverter(
        new SimulatorSettings(STEP, 1, noisePower / stepsPerMillisecond, 0, Grid.STIFF));
  }

  static Device start(int port, double noisePower, Duration watchdog) {
    SimulatedConverter converter = newConverter(noisePower);
    try {
      return Device.start(converter, converter, port, watchdog);
    } catch (IOException e) {
      throw CommandException.failed(
          "Cannot listen on port %d (%s); choose another with --port"
              .formatted(port, e.getMessage()));
    }
  }
}
