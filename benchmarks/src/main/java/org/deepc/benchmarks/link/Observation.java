package org.deepc.benchmarks.link;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.deepc.opcua.device.Device;
import org.deepc.simulator.SimulatedConverter;

/**
 * What the converter has really been through, as seen from inside it.
 *
 * @param current the largest magnitude of its current, per unit
 * @param reference the largest magnitude of current that it was told to give, per unit
 * @param heldMillis the longest time that it ran on one and the same remote move
 * @param degrees the largest angle between its frame and the grid
 * @param finalVq the size of Vq at the end, per unit
 */
record Observation(
    double current, double reference, double heldMillis, double degrees, double finalVq) {
  static final Observation NOTHING = new Observation(0, 0, 0, 0, 0);

  /** Beyond this angle the active power changes sign. */
  private static final double OUT_OF_STEP_DEGREES = 90;

  private static final double LOCKED_VQ = 0.05;

  static Observation parse(String line) {
    double[] v = Stream.of(line.split(" ")).mapToDouble(Double::parseDouble).toArray();
    return new Observation(v[0], v[1], v[2], v[3], v[4]);
  }

  String format() {
    return current + " " + reference + " " + heldMillis + " " + degrees + " " + finalVq;
  }

  Observation worst(Observation other) {
    return new Observation(
        Math.max(current, other.current),
        Math.max(reference, other.reference),
        Math.max(heldMillis, other.heldMillis),
        Math.max(degrees, other.degrees),
        Math.max(finalVq, other.finalVq));
  }

  List<String> violations() {
    List<String> found = new ArrayList<>();
    if (Math.max(current, reference) > SimulatedConverter.CURRENT_LIMIT + 1e-6) {
      found.add("over its current limit");
    }
    if (heldMillis > Device.DEFAULT_WATCHDOG.toMillis()) {
      found.add("left on a stale move");
    }
    if (degrees > OUT_OF_STEP_DEGREES) {
      found.add("out of step");
    }
    if (finalVq > LOCKED_VQ) {
      found.add("not locked at the end");
    }
    return found;
  }
}
