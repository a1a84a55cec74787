package org.deepc.simulator.switched;

/**
 * The parameters of a switched converter.
 *
 * @param ratedHertz the base of all reactances
 * @param filter between the bridge and the terminals
 * @param bridge the power stage
 * @param bandwidths of the converter's own loops
 * @param sensors their errors
 * @param neighbours how many more of the same design share the bus, each on its own PLL
 */
public record Design(
    double ratedHertz,
    Filter filter,
    PowerStage bridge,
    Bandwidths bandwidths,
    SensorErrors sensors,
    int neighbours) {

  /** In nanoseconds: a 5 kHz carrier is sampled at both of its turning points. */
  public static final long SAMPLE_NANOS = 100_000;

  /** Ts, in seconds. */
  static final double SAMPLE_TIME = SAMPLE_NANOS / 1e9;

  /**
   * An LCL filter, per unit.
   *
   * @param l1 the inductance at the bridge
   * @param c the capacitance
   * @param l2 the inductance at the terminals
   * @param load the conductance across the capacitor
   */
  public record Filter(double l1, double c, double l2, double load) {}

  /**
   * A two-level bridge.
   *
   * @param dcVoltage per unit of the peak phase voltage
   * @param deadTime in seconds
   */
  public record PowerStage(double dcVoltage, double deadTime) {}

  /**
   * Bandwidths in hertz.
   *
   * @param currentLoop of the closed current loop
   * @param feedForward of the low-pass on the voltage that the current loop feeds forward
   * @param pll of the converter's own PLL
   * @param pllVoltage of the low-pass on the voltage that the PLL and the power setpoints divide by
   */
  public record Bandwidths(double currentLoop, double feedForward, double pll, double pllVoltage) {}

  /**
   * What the measurements get wrong.
   *
   * @param noise the standard deviation on each axis of each sample, per unit
   * @param offset on the current of phase A, per unit
   * @param gainError on the current of phase B, as a share
   * @param bandwidth of a low-pass on what the controller is told, in hertz; 0 for none
   * @param averaged whether the controller is told the mean of a period's samples, or the last
   * @param integrating whether it is told the voltage's mean over a carrier period, or a sample
   */
  public record SensorErrors(
      double noise,
      double offset,
      double gainError,
      double bandwidth,
      boolean averaged,
      boolean integrating) {}

  /** Returns ωb, in radians per second. */
  double baseOmega() {
    return 2 * Math.PI * ratedHertz;
  }

  /** Returns Ts·2πf: the share of its error that a loop of this bandwidth removes in a sample. */
  static double perSample(double hertz) {
    return 2 * Math.PI * hertz * SAMPLE_TIME;
  }
}
