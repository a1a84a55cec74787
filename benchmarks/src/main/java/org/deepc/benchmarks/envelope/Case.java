package org.deepc.benchmarks.envelope;

import java.util.List;
import org.deepc.offline.scenario.Control;
import org.deepc.offline.scenario.Scenario;
import org.deepc.offline.scenario.Simulation;
import org.deepc.offline.scenario.Trace;

/**
 * A scenario, with the times at which it is judged. Times are in seconds.
 *
 * @param seed that it was drawn from
 * @param scenario what {@code simulate} replays
 * @param rests the times by which the unit must have settled; the last is the scenario's end
 * @param events the faults and phase jumps
 */
public record Case(long seed, Scenario scenario, List<Double> rests, List<GridEvent> events) {
  /** By this time the unit has recorded and built, and may have switched to DeePC. */
  static final double COMMISSIONED = 1.8;

  /**
   * A fault, or a phase jump if it ends as it starts.
   *
   * @param beyondCurve whether it lasts longer than the unit may ride through
   */
  record GridEvent(double start, double end, boolean beyondCurve) {}

  /** Returns the case that a seed stands for. */
  public static Case drawn(long seed) {
    return new Draw(seed).result();
  }

  /** Plays the case to a device, which has no alarms, and returns the invariants that it breaks. */
  public List<String> brokenBy(Control.Factory device) {
    return Invariants.check(this, Trace.of(new Simulation(scenario, device))).stream()
        .filter(violation -> violation.kind() != Violation.Kind.ALARM)
        .map(Violation::toString)
        .toList();
  }
}
