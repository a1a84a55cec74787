package org.deepc.benchmarks.envelope;

import java.util.Optional;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.deepc.simulator.Grid;
import org.deepc.simulator.SimulatorSettings;
import org.deepc.simulator.switched.Design;

/**
 * The steady states of a converter on its grid, from the circuit's phasor equations and nothing of
 * the controller. Values are per unit.
 */
final class LoadFlow {
  static final double LOWEST_VOLTAGE = 0.9;
  static final double HIGHEST_VOLTAGE = 1.1;

  /** The polygon that DeePC plans within reaches 98 % of the default limit of 1.2. */
  private static final double LARGEST_CURRENT = 1.2 * 0.98;

  /** The samples of the voltage hold some switching ripple, whose mean is not quite zero. */
  private static final double SAMPLING_ERROR = 0.005;

  private static final double STEP = 0.005;

  /** An operating point. */
  record Point(double p, double q) {}

  private final Design.Filter filter;
  private final double source;
  private final double resistance;
  private final double reactance;
  private final double largestBridgeVoltage;

  LoadFlow(SimulatorSettings plant) {
    Design design = plant.switched().orElseThrow();
    Grid grid = plant.grid();
    filter = design.filter();
    source = grid.voltage();
    resistance = grid.resistance();
    reactance = grid.inductance() * (1 - grid.get(Parameter.SERIES_COMPENSATION));
    // The circle inside the hexagon, less the fundamental of what dead time takes at 5 kHz.
    double lost = 4 / Math.PI * design.bridge().deadTime() * 5000;
    double distortion =
        grid.get(Parameter.NEGATIVE_SEQUENCE)
            + grid.get(Parameter.HARMONIC_5)
            + grid.get(Parameter.HARMONIC_7);
    largestBridgeVoltage = design.bridge().dcVoltage() * (1 / Math.sqrt(3) - lost) - distortion / 2;
  }

  /** Returns the point within all limits that has the most of P0, and then is nearest to Q0. */
  Point nearest(double p0, double q0) {
    for (double size = Math.abs(p0); size > 0; size -= STEP) {
      Optional<Point> found = nearestAt(Math.copySign(size, p0), q0);
      if (found.isPresent()) {
        return found.get();
      }
    }
    return nearestAt(0, q0).orElse(new Point(0, 0));
  }

  /** Returns the point within all limits that has this P and is nearest to Q0, if there is one. */
  Optional<Point> nearestAt(double p, double q0) {
    for (double away = 0; away < 2.2; away += STEP) {
      for (double q : new double[] {q0 - away, q0 + away}) {
        if (isWithinLimits(p, q)) {
          return Optional.of(new Point(p, q));
        }
      }
    }
    return Optional.empty();
  }

  private boolean isWithinLimits(double p, double q) {
    double v = voltage(p, q);
    // i = (P − jQ)/V,  u = (V + jL2·i)/(1 − C·L2),  e = u + jL1·i
    double scale = 1 / (1 - filter.c() * filter.l2());
    double inductance = filter.l1() + scale * filter.l2();
    double bridge = Math.hypot(scale * v + inductance * q / v, inductance * p / v);
    return v >= LOWEST_VOLTAGE + SAMPLING_ERROR
        && v <= HIGHEST_VOLTAGE - SAMPLING_ERROR
        && Math.hypot(p, q) / v <= LARGEST_CURRENT
        && bridge <= largestBridgeVoltage;
  }

  /** Returns the terminal voltage on the upper branch, or NaN if the line cannot carry this. */
  double voltage(double p, double q) {
    // g = (i − jC·V)/(1 − C·L2) and E = |V − Z·g|, so that |a·V² − b| = E·V.
    double scale = 1 / (1 - filter.c() * filter.l2());
    double aRe = 1 - scale * filter.c() * reactance;
    double aIm = scale * filter.c() * resistance;
    double bRe = scale * (resistance * p + reactance * q);
    double bIm = scale * (reactance * p - resistance * q);
    double aSquared = aRe * aRe + aIm * aIm;
    double half = (aRe * bRe + aIm * bIm + source * source / 2) / aSquared;
    return Math.sqrt(half + Math.sqrt(half * half - (bRe * bRe + bIm * bIm) / aSquared));
  }
}
