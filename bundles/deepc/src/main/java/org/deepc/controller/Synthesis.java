package org.deepc.controller;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.deepc.api.control.Stability;
import org.deepc.api.control.StateSpace;

/**
 * The tunings that were tried on one set of rows.
 *
 * @param plant the linear plant that the rows show
 * @param asked the tuning as it was asked for
 * @param settled the same after any detuning
 */
record Synthesis(
    Design design,
    LoopAnalysis analysis,
    StateSpace plant,
    RecordedRows rows,
    Analysed asked,
    Analysed settled) {
  /**
   * The factors on λ_g and on the estimator's gain, in the order in which they are tried. The first
   * stops the plan from cancelling a resonance, and the second slows the feedback.
   */
  private static final double[][] STEPS = {
    {3, 1},
    {10, 1},
    {1, 2.0 / 3},
    {10, 2.0 / 3},
    {1, 1.0 / 3},
    {10, 1.0 / 3},
    {100, 1.0 / 3},
    {10, 0.1},
    {100, 0.1}
  };

  private static final MathContext DIGITS = new MathContext(3);

  /** Tries the tuning that was asked for, on a grid that turns by so many radians in a period. */
  static Synthesis of(
      DeepcConfig config, RecordedRows rows, Design design, LoopAnalysis analysis, double radians) {
    OptionalDouble fixed = Tunings.fixedLambdaG(config);
    double[] point = rows.operatingPoint();
    StateSpace plant = design.linearPlant(radians);
    Analysed asked =
        Analysed.of(
            design,
            analysis,
            plant,
            fixed.isPresent()
                ? Candidate.of(design, fixed.getAsDouble(), config.offsetGain(), point)
                : Candidate.best(design, config.offsetGain(), point));
    return new Synthesis(design, analysis, plant, rows, asked, asked);
  }

  /** Returns this with the first gentler tuning that is sound, if it lacks margin and one helps. */
  Synthesis detuned() {
    if (asked.shortage().isEmpty()) {
      return this;
    }
    return Stream.of(STEPS)
        .map(this::gentler)
        .filter(next -> next.trial().tracks())
        .map(next -> Analysed.of(design, analysis, plant, next))
        .filter(Analysed::isSound)
        .findFirst()
        .map(sound -> new Synthesis(design, analysis, plant, rows, asked, sound))
        .orElse(this);
  }

  /** Finds the margins of the settled tuning, unless its loop cannot be analysed. */
  Optional<Stability> stability() {
    return analysis.of(design.lawWithoutLimits(settled.candidate()), plant);
  }

  private Candidate gentler(double[] step) {
    return Candidate.of(
        design,
        rounded(step[0] * asked.candidate().lambdaG()),
        rounded(step[1] * asked.candidate().offsetGain()),
        rows.operatingPoint());
  }

  private static double rounded(double value) {
    return BigDecimal.valueOf(value).round(DIGITS).doubleValue();
  }
}
