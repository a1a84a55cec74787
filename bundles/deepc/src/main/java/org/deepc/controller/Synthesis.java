package org.deepc.controller;

import java.util.OptionalDouble;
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
    Detuning asked,
    Detuning settled) {
  /** Tries the tuning that was asked for, on a grid that turns by so many radians in a period. */
  static Synthesis of(
      DeepcConfig config, RecordedRows rows, Design design, LoopAnalysis analysis, double radians) {
    OptionalDouble fixed = Tunings.fixedLambdaG(config);
    double[] point = rows.operatingPoint();
    StateSpace plant = design.linearPlant(radians);
    Detuning asked =
        Detuning.of(
            design,
            analysis,
            plant,
            fixed.isPresent()
                ? Candidate.of(design, fixed.getAsDouble(), config.offsetGain(), point)
                : Candidate.best(design, config.offsetGain(), point));
    return new Synthesis(design, analysis, plant, rows, asked, asked);
  }

  /** Returns this with a gentler tuning, if it lacks margin and one helps. */
  Synthesis detuned() {
    if (asked.shortage().isEmpty()) {
      return this;
    }
    Detuning gentler = asked.gentler(design, analysis, plant, rows.operatingPoint());
    return new Synthesis(design, analysis, plant, rows, asked, gentler);
  }
}
