package org.deepc.controller;

import java.util.Optional;
import org.deepc.api.control.StateSpace;

/**
 * A candidate, and whether it has margin enough.
 *
 * @param shortage what the loop lacks, in words; empty if it has margin enough, as far as is known
 */
record Analysed(Candidate candidate, Optional<String> shortage) {
  static Analysed of(Design design, LoopAnalysis analysis, StateSpace plant, Candidate candidate) {
    return new Analysed(candidate, analysis.shortage(design.lawWithoutLimits(candidate), plant));
  }

  /** Returns whether it tracks and has margin enough. */
  boolean isSound() {
    return candidate.trial().tracks() && shortage.isEmpty();
  }
}
