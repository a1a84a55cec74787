package org.deepc.api.plant;

import org.deepc.api.control.Interval;
import org.osgi.annotation.versioning.ProviderType;

/** The grid behind a simulated converter, as a service through which engineers disturb it. */
@ProviderType
public interface SimulatedGrid {
  /** What can be disturbed, and within which range. */
  enum Parameter {
    /** The voltage of the infinite bus, per unit. */
    VOLTAGE(0, 1.5),
    /** The frequency, in hertz. */
    FREQUENCY(45, 55),
    /** The line's inductance, per unit. */
    INDUCTANCE(0.01, 2),
    /** The line's resistance, per unit. */
    RESISTANCE(0, 1),
    /** A step in the grid's angle, in degrees. Every write is a new jump; it reads as the last. */
    PHASE_JUMP(-180, 180);

    private final double min;
    private final double max;

    Parameter(double min, double max) {
      this.min = min;
      this.max = max;
    }

    /** Returns the values accepted. */
    public Interval range() {
      return new Interval(min, max);
    }
  }

  /** Returns the simulator's name, such as {@code Simulator1}. */
  String name();

  /** Returns the name of the unit that this simulator is the plant of. */
  String unit();

  /** Returns the parameter's present value. */
  double get(Parameter parameter);

  /**
   * Changes the parameter from the next period on.
   *
   * @throws IllegalArgumentException if the value is outside {@link Parameter#range}
   */
  void set(Parameter parameter, double value);
}
