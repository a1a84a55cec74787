package org.deepc.controller;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.deepc.api.control.ModelLaw;
import org.deepc.api.control.Stability;
import org.deepc.api.control.StateSpace;

/**
 * A candidate with its margins, and the way to a gentler one where they are too small.
 *
 * @param stability empty if the loop cannot be analysed
 * @param shortage what the loop lacks, in words; empty if it has margin enough, as far as is known
 */
record Detuning(Candidate candidate, Optional<Stability> stability, Optional<String> shortage) {
  /**
   * The factors on λ_g and on the estimator's gain, in the order in which they are tried. The first
   * stops the plan from cancelling a resonance, and the second slows the feedback.
   */
  private static final double[][] STEPS = {
    {3, 1}, {10, 1}, {1, 2.0 / 3}, {10, 2.0 / 3}, {1, 1.0 / 3}, {10, 1.0 / 3}, {100, 1.0 / 3}
  };

  private static final MathContext DIGITS = new MathContext(3);

  static Detuning of(Design design, LoopAnalysis analysis, StateSpace plant, Candidate candidate) {
    ModelLaw law = design.lawWithoutLimits(candidate);
    Optional<Stability> stability = analysis.of(law, plant);
    return new Detuning(
        candidate, stability, stability.flatMap(loop -> analysis.shortage(law, loop)));
  }

  /** Returns whether it tracks and has margin enough. */
  boolean isSound() {
    return candidate.trial().tracks() && shortage.isEmpty();
  }

  /** Returns the first gentler candidate that is sound, or else this one. */
  Detuning gentler(
      Design design, LoopAnalysis analysis, StateSpace plant, double[] operatingPoint) {
    for (double[] step : STEPS) {
      Candidate next =
          Candidate.of(
              design,
              rounded(step[0] * candidate.lambdaG()),
              rounded(step[1] * candidate.offsetGain()),
              operatingPoint);
      if (next.trial().tracks()) {
        Detuning tried = of(design, analysis, plant, next);
        if (tried.isSound()) {
          return tried;
        }
      }
    }
    return this;
  }

  private static double rounded(double value) {
    return BigDecimal.valueOf(value).round(DIGITS).doubleValue();
  }
}
