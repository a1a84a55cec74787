package org.deepc.simulator;

import java.util.Locale;
import org.deepc.api.control.Interval;
import org.deepc.api.plant.SimulatedGrid.Parameter;

/**
 * An infinite bus behind a line.
 *
 * @param voltage the bus voltage, per unit
 * @param frequency in hertz
 * @param inductance the line's, per unit
 * @param resistance the line's, per unit
 */
public record Grid(double voltage, double frequency, double inductance, double resistance) {
  /** The stiff grid of the paper's experiment. */
  public static final Grid STIFF = new Grid(1, 50, 0.04, 0.03);

  /** Rejects a value outside its {@link Parameter#range}. */
  public Grid {
    require(Parameter.VOLTAGE, voltage);
    require(Parameter.FREQUENCY, frequency);
    require(Parameter.INDUCTANCE, inductance);
    require(Parameter.RESISTANCE, resistance);
  }

  /** Returns how much faster than the rated frequency the grid turns, per unit. */
  double deltaOmega() {
    return frequency / LclCircuit.RATED_HERTZ - 1;
  }

  static void require(Parameter parameter, double value) {
    Interval range = parameter.range();
    if (!range.contains(value)) {
      String name = parameter.name().toLowerCase(Locale.ROOT).replace('_', ' ');
      throw new IllegalArgumentException(
          "the grid's %s must be from %s to %s, not %s"
              .formatted(name, range.min(), range.max(), value));
    }
  }
}
