package org.deepc.controller;

import java.util.ArrayList;
import java.util.List;
import org.deepc.engine.Problem;

/**
 * One value of λ_g and of the estimator's gain, and how they did in a dry run.
 *
 * @param lambdaG the weight on g
 * @param offsetGain the estimator's gain
 * @param problem the design with that weight
 * @param trial its dry run
 */
record Candidate(double lambdaG, double offsetGain, Problem problem, Trial trial) {
  private static final long TRIAL_SEED = 1;

  private static final double[] LARGEST_FIRST = {
    10_000, 3000, 1000, 300, 100, 30, 10, 3, 1, 0.3, 0.1, 0.03, 0.01
  };

  /**
   * Inputs that travel further than this are cancelling the plant's ringing, as on a weak grid.
   * That works in a dry run, and fails once the operating point has moved the ringing.
   */
  private static final double LONGEST_TRAVEL = 8;

  /** How much worse than the best a larger, and so more robust, λ_g may do. */
  private static final double PRICE_OF_ROBUSTNESS = 1.06;

  /** Tries the values out about an operating point: the inputs and then the outputs. */
  static Candidate of(Design design, double lambdaG, double offsetGain, double[] operatingPoint) {
    Problem problem = design.problem(lambdaG);
    return new Candidate(
        lambdaG,
        offsetGain,
        problem,
        Trial.run(design, problem, offsetGain, operatingPoint, TRIAL_SEED));
  }

  /** Lowers λ_g until the inputs get restless, and returns the largest that is near the best. */
  static Candidate best(Design design, double offsetGain, double[] operatingPoint) {
    List<Candidate> calm = new ArrayList<>();
    for (double lambdaG : LARGEST_FIRST) {
      Candidate next = of(design, lambdaG, offsetGain, operatingPoint);
      if (next.trial.travel() > LONGEST_TRAVEL && !calm.isEmpty()) {
        break;
      }
      calm.add(next);
    }
    double least = calm.stream().mapToDouble(each -> each.trial.meanError()).min().orElseThrow();
    return calm.stream()
        .filter(each -> each.trial.meanError() <= PRICE_OF_ROBUSTNESS * least)
        .findFirst()
        .orElseThrow();
  }
}
