package org.deepc.benchmarks.envelope;

import java.util.stream.Stream;
import org.deepc.api.plant.Converter;
import org.deepc.offline.scenario.Scenario;
import org.deepc.offline.scenario.Trace;
import org.deepc.simulator.SimulatedConverter;
import org.deepc.simulator.switched.Design;

/** Finds a converter whose own current loop does not damp its filter. */
final class Resonance {
  /** Twice the current that the switching ripple alone reaches, per unit. */
  private static final double RINGING = 0.6;

  private static final double[] NUDGE = {0, 0.1, 0};

  /** An inductor or a capacitor may have this share of its rated value. */
  private static final double TOLERANCE = 0.9;

  /** A conductance across the filter's capacitor, per unit. */
  private static final double RESISTOR = 0.03;

  private Resonance() {}

  /**
   * Returns whether the filter is to blame: it rings by itself within the tolerance of its parts,
   * and the unit keeps this invariant once a resistor damps it.
   */
  static boolean explains(Case drawn, Violation violation) {
    Scenario scenario = drawn.scenario();
    Design.Filter filter = scenario.plant().switched().orElseThrow().filter();
    Scenario smaller =
        scenario
            .with("simulator.filter.l1", TOLERANCE * filter.l1())
            .with("simulator.filter.c", TOLERANCE * filter.c())
            .with("simulator.grid.seriesCompensation", 0);
    Scenario damped = scenario.with("simulator.filter.load", RESISTOR);
    return ringsByItself(smaller)
        && Invariants.check(drawn, Trace.of(damped)).stream()
            .noneMatch(each -> each.kind() == violation.kind());
  }

  /** Returns whether the current loops oscillate with no controller, and no current asked for. */
  static boolean ringsByItself(Scenario scenario) {
    SimulatedConverter converter =
        new SimulatedConverter(
            scenario.plant(), scenario.peers().stream().map(Scenario.Peer::rating).toList());
    double[] still = new double[Converter.INPUTS];
    long periods = scenario.periodsBefore(Case.COMMISSIONED);
    for (long period = 0; period < periods; period++) {
      converter.peers().forEach(peer -> peer.write(still));
      // Without noise, twins would stay exactly alike until something told them apart.
      converter.write(period == 0 ? NUDGE : still);
      if (period > periods / 2
          && Stream.concat(Stream.of(converter), converter.peers().stream())
              .anyMatch(each -> each.peakCurrent() > RINGING)) {
        return true;
      }
    }
    return false;
  }
}
