package org.deepc.benchmarks.envelope;

import java.util.List;
import java.util.Optional;
import org.deepc.offline.scenario.ScenarioText;
import org.deepc.offline.scenario.Trace;

/**
 * What a case came to.
 *
 * @param violation the first invariant that the unit broke and a rival kept, or else the first that
 *     it broke
 * @param apart why the case says nothing of the unit, if so
 */
record Verdict(Case drawn, Optional<Violation> violation, Optional<Apart> apart) {
  /** Why a case is counted apart. */
  enum Apart {
    RIVALS("the rivals break it too"),
    FILTER("the converter's own filter resonates");

    final String words;

    Apart(String words) {
      this.words = words;
    }
  }

  static Verdict of(Case drawn) {
    Trace trace = Trace.of(drawn.scenario());
    List<Violation> broken = Invariants.check(drawn, trace);
    for (Violation each : broken) {
      if (!Rivals.breakToo(drawn, trace, each)) {
        boolean resonates = Resonance.explains(drawn, each);
        return new Verdict(
            drawn, Optional.of(each), resonates ? Optional.of(Apart.FILTER) : Optional.empty());
      }
      if (each.kind() != Violation.Kind.CURRENT) {
        // Nothing holds this grid, so what follows says nothing of the unit.
        break;
      }
    }
    Optional<Violation> first = broken.stream().findFirst();
    return new Verdict(drawn, first, first.map(each -> Apart.RIVALS));
  }

  boolean failed() {
    return violation.isPresent() && apart.isEmpty();
  }

  /** Returns the verdict, and on a second line the scenario that {@code simulate} replays. */
  @Override
  public String toString() {
    return "seed %s: %s%s%n%s"
        .formatted(
            drawn.seed(),
            violation.map(Violation::toString).orElse("Held"),
            apart.map(why -> " (" + why.words + ")").orElse(""),
            ScenarioText.of(drawn.scenario()));
  }
}
