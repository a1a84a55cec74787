package org.deepc.controller;

import java.util.Optional;
import org.deepc.api.control.ModelLaw;
import org.deepc.api.control.Stability;
import org.deepc.api.control.StateSpace;

/**
 * A candidate with its margins.
 *
 * @param stability empty if the loop cannot be analysed
 * @param shortage what the loop lacks, in words; empty if it has margin enough, as far as is known
 */
record Analysed(Candidate candidate, Optional<Stability> stability, Optional<String> shortage) {
  static Analysed of(Design design, LoopAnalysis analysis, StateSpace plant, Candidate candidate) {
    ModelLaw law = design.lawWithoutLimits(candidate);
    Optional<Stability> stability = analysis.of(law, plant);
    return new Analysed(
        candidate, stability, stability.flatMap(loop -> analysis.shortage(law, loop)));
  }

  /** Returns whether it tracks and has margin enough. */
  boolean isSound() {
    return candidate.trial().tracks() && shortage.isEmpty();
  }
}
