package org.deepc.simulator;

/**
 * The differential equations of the filter, the line and the current loop, per unit, in the
 * controller's frame. Each complex quantity takes two places in a vector: d, then q.
 */
final class LclCircuit {
  static final double RATED_HERTZ = 50;

  /** In radians per second. */
  static final double OMEGA_BASE = 2 * Math.PI * RATED_HERTZ;

  static final int CURRENT = 0;
  static final int VOLTAGE = 2;
  static final int GRID_CURRENT = 4;
  static final int INTEGRAL = 6;

  /** The places before this one are the circuit's memory; the rest drive it. */
  static final int STATES = 8;

  static final int BUS_VOLTAGE = 8;
  static final int REFERENCE = 10;
  static final int SIZE = 12;

  private static final double FILTER_INDUCTANCE = 0.04;
  private static final double FILTER_RESISTANCE = 0.03;
  private static final double CAPACITANCE = 0.02;
  private static final double LOAD_RESISTANCE = 2.23;
  private static final double LOOP_KP = 0.15;
  private static final double LOOP_KI = 10;

  /** In seconds. The LC resonance is near 1.8 kHz, and at 4 kHz on the stiffest grid. */
  private static final double LONGEST_STEP = 10e-6;

  private final Grid grid;
  private final double deltaOmega;

  LclCircuit(Grid grid, double deltaOmega) {
    this.grid = grid;
    this.deltaOmega = deltaOmega;
  }

  /** Moves the vector on by so many seconds, with the classical Runge-Kutta method. */
  void integrate(double[] x, double seconds) {
    int steps = (int) Math.ceil(seconds / LONGEST_STEP);
    double h = seconds / steps;
    double[][] k = new double[4][SIZE];
    double[] probe = new double[SIZE];
    for (int step = 0; step < steps; step++) {
      derivative(x, k[0]);
      for (int stage = 1; stage < 4; stage++) {
        double reach = stage == 3 ? h : h / 2;
        for (int n = 0; n < SIZE; n++) {
          probe[n] = x[n] + reach * k[stage - 1][n];
        }
        derivative(probe, k[stage]);
      }
      for (int n = 0; n < SIZE; n++) {
        x[n] += h / 6 * (k[0][n] + 2 * k[1][n] + 2 * k[2][n] + k[3][n]);
      }
    }
  }

  private void derivative(double[] x, double[] rate) {
    double omega = 1 + deltaOmega;
    for (int axis = 0; axis < 2; axis++) {
      double i = x[CURRENT + axis];
      double v = x[VOLTAGE + axis];
      double g = x[GRID_CURRENT + axis];
      double ji = timesJ(x, CURRENT, axis);
      double error = x[REFERENCE + axis] - i;
      double e = LOOP_KP * error + x[INTEGRAL + axis] + v + FILTER_INDUCTANCE * ji;
      double acrossFilter = e - v - FILTER_RESISTANCE * i;
      double intoCapacitor = i - g - v / LOAD_RESISTANCE;
      double acrossLine = v - x[BUS_VOLTAGE + axis] - grid.resistance() * g;

      rate[CURRENT + axis] = OMEGA_BASE * (acrossFilter / FILTER_INDUCTANCE - omega * ji);
      rate[VOLTAGE + axis] =
          OMEGA_BASE * (intoCapacitor / CAPACITANCE - omega * timesJ(x, VOLTAGE, axis));
      rate[GRID_CURRENT + axis] =
          OMEGA_BASE * (acrossLine / grid.inductance() - omega * timesJ(x, GRID_CURRENT, axis));
      rate[INTEGRAL + axis] = LOOP_KI * error;
      rate[BUS_VOLTAGE + axis] =
          OMEGA_BASE * (grid.deltaOmega() - deltaOmega) * timesJ(x, BUS_VOLTAGE, axis);
    }
  }

  private static double timesJ(double[] x, int quantity, int axis) {
    return axis == 0 ? -x[quantity + 1] : x[quantity];
  }
}
