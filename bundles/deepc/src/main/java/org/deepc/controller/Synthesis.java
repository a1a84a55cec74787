package org.deepc.controller;

import java.util.Optional;
import java.util.OptionalDouble;
import org.deepc.api.control.ModelRequest;

/**
 * The tunings that were tried on one set of rows.
 *
 * @param asked the tuning as it was asked for
 * @param settled the same after any detuning
 */
record Synthesis(
    Design design, LoopAnalysis analysis, RecordedRows rows, Detuning asked, Detuning settled) {
  /** Tries the tuning that was asked for, on a grid that turns by so many radians in a period. */
  static Synthesis of(
      ModelRequest request,
      DeepcConfig config,
      RecordedRows rows,
      Design design,
      Optional<Physics> physics,
      double radians) {
    OptionalDouble fixed = Tunings.fixedLambdaG(config);
    double[] point = rows.operatingPoint();
    LoopAnalysis analysis = new LoopAnalysis(request, design.linearPlant(radians), physics);
    Detuning asked =
        Detuning.of(
            design,
            analysis,
            fixed.isPresent()
                ? Candidate.of(design, fixed.getAsDouble(), config.offsetGain(), point)
                : Candidate.best(design, config.offsetGain(), point));
    return new Synthesis(design, analysis, rows, asked, asked);
  }

  /** Returns this with a gentler tuning, if it lacks margin and one helps. */
  Synthesis detuned() {
    return asked.shortage().isEmpty()
        ? this
        : new Synthesis(
            design, analysis, rows, asked, asked.gentler(design, analysis, rows.operatingPoint()));
  }
}
