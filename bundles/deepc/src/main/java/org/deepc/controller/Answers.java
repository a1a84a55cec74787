package org.deepc.controller;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.deepc.api.control.CycleRig;
import org.deepc.api.control.CycleState;
import org.deepc.api.control.ModelLaw;
import org.deepc.controller.circuit.FittedPlant;

/**
 * How strongly a loop answers a small disturbance in the runs of a {@link Rehearsal}. The answer
 * must neither outgrow the disturbance nor last.
 */
final class Answers {
  /** The root mean square that an output's answer may have in the first spans, and later. */
  private static final double GROWN = 0.05;

  private static final double SETTLED = 0.02;
  private static final int FIRST_SPANS = 3;

  /** An answer counts as failing from this share of its bound on, since the circuit is a fit. */
  static final double FAILING = 0.95;

  /** The share that a calm loop's answer has, and the most that tells how badly a loop failed. */
  static final double CALM = 0.34;

  private static final double LOST = 2;

  /** Near its bound an answer depends on the noise, so it is the mean of up to so many tries. */
  private static final int TRIES = 3;

  /** It is near within this factor. */
  static final double NEAR = 1.3;

  /** Outputs that come back within this share of the last bound need no undisturbed run. */
  private static final double STILL = 0.3;

  /** Once the outputs are back within this share of the last bound, the answer is over. */
  private static final double OVER = 0.15;

  /** Less ringing than this hardly changes the cycle. */
  private static final double FAINT = 0.05;

  private final CycleRig rig;
  private final Supplier<FittedPlant> plants;

  /** Ringing fades within seconds, so the loop must hold both with and without it. */
  private final List<CycleState> states;

  /** The answers so far, by law, gain and delay. */
  private final Map<List<Object>, Double> known = new HashMap<>();

  Answers(CycleRig rig, Supplier<FittedPlant> plants, CycleState state) {
    this.rig = rig;
    this.plants = plants;
    states = state.ringing() > FAINT ? List.of(state.calm(), state) : List.of(state.calm());
  }

  /** Returns the answer as a share of its bound, at a gain and a delay in periods. */
  double of(Optional<ModelLaw> law, double gain, double delay) {
    return known.computeIfAbsent(List.of(law, gain, delay), key -> largestAnswer(law, gain, delay));
  }

  /** Returns whether the load is so large that a law has no share of the moves. */
  boolean leavesOut(ModelLaw law) {
    return new RehearsedRun(rig, plants.get(), states.get(0), Optional.of(law), 0).isLeftToPll();
  }

  private double largestAnswer(Optional<ModelLaw> law, double gain, double delay) {
    double largest = 0;
    for (int i = 0; i < states.size() && largest < FAILING; i++) {
      largest = Math.max(largest, meanAnswer(states.get(i), law, gain, delay));
    }
    return largest;
  }

  private double meanAnswer(CycleState state, Optional<ModelLaw> law, double gain, double delay) {
    double product = 1;
    double mean = FAILING;
    for (int tries = 0; tries < TRIES && mean > FAILING / NEAR && mean < FAILING * NEAR; tries++) {
      int draw = tries;
      product *= answerOf(() -> new RehearsedRun(rig, plants.get(), state, law, draw), gain, delay);
      mean = Math.pow(product, 1.0 / (tries + 1));
    }
    return mean;
  }

  private static double answerOf(Supplier<RehearsedRun> runs, double gain, double delay) {
    RehearsedRun disturbed = runs.get();
    disturbed.change(gain, delay, true);
    double settled = disturbed.allowance() * SETTLED;
    RehearsedRun calm = null;
    double largest = 0;
    for (int span = 0; span < RehearsedRun.SPANS && largest < FAILING * NEAR; span++) {
      double bound = span < FIRST_SPANS ? disturbed.allowance() * GROWN : settled;
      double distance = disturbed.distance(null, span);
      if (span >= FIRST_SPANS && distance < OVER * settled && calm == null) {
        break;
      }
      boolean still = distance < (span == 0 ? bound / NEAR / NEAR : STILL * settled);
      if (calm == null && !still && Double.isFinite(distance)) {
        // Noise, harmonics or a drift may have moved the outputs, and would do so undisturbed too.
        calm = runs.get();
        calm.change(gain, delay, false);
      }
      largest = Math.max(largest, disturbed.distance(calm, span) / bound);
    }
    return Math.min(LOST, largest);
  }
}
