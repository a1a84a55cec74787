package org.deepc.benchmarks.envelope;

import java.util.List;
import java.util.Optional;
import org.deepc.offline.scenario.ScenarioText;
import org.deepc.offline.scenario.Trace;

/**
 * What a case came to.
 *
 * @param violation the first invariant that the unit broke and a rival kept, or else the first that
 *     they all broke
 * @param beyondRivals whether they all broke it
 */
record Verdict(Case drawn, Optional<Violation> violation, boolean beyondRivals) {
  static Verdict of(Case drawn) {
    Trace trace = Trace.of(drawn.scenario());
    List<Violation> broken = Invariants.check(drawn, trace);
    for (Violation each : broken) {
      if (!Rivals.breakToo(drawn, trace, each)) {
        return new Verdict(drawn, Optional.of(each), false);
      }
      if (each.kind() != Violation.Kind.CURRENT) {
        // Nothing holds this grid, so what follows says nothing of the unit.
        break;
      }
    }
    return new Verdict(drawn, broken.stream().findFirst(), !broken.isEmpty());
  }

  boolean failed() {
    return violation.isPresent() && !beyondRivals;
  }

  /** Returns the verdict, and on a second line the scenario that {@code simulate} replays. */
  @Override
  public String toString() {
    return "seed %s: %s%s%n%s"
        .formatted(
            drawn.seed(),
            violation.map(Violation::toString).orElse("Held"),
            beyondRivals ? " (so do the rivals)" : "",
            ScenarioText.of(drawn.scenario()));
  }
}
