package org.deepc.controller;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.deepc.api.control.CycleRig;
import org.deepc.api.control.ModelLaw;
import org.deepc.controller.circuit.FittedPlant;
import org.deepc.engine.linear.Margins;
import org.jspecify.annotations.Nullable;

/**
 * Finds a loop's margins by trial, under the unit's own cycle and on the circuit that was fitted to
 * the recording. The circuit's gain or delay is raised, and the loop is disturbed a little. Its
 * answer must neither outgrow the disturbance nor last. Without a law, the PLL is tried.
 */
final class Rehearsal {
  /** The gains that are tried rise to 16, in so many steps of this factor. */
  private static final int GAIN_STEPS = 32;

  private static final double GAIN_STEP = Math.pow(2, 0.125);

  /** In periods. */
  private static final double[] DELAYS = {
    0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 10, 12, 16, 20, 24, FittedPlant.LONGEST_DELAY
  };

  /** The shares of a failing gain's excess over 1, and of a failing delay, that are trusted. */
  private static final double TRUSTED_GAIN = 0.6;

  private static final double TRUSTED_DELAY = 0.7;

  /** The root mean square that an output's answer may have in the first spans, and later. */
  private static final double GROWN = 0.05;

  private static final double SETTLED = 0.02;
  private static final int FIRST_SPANS = 3;

  /** A trial lasts so many spans. A delay may make the loop ring only slowly, so it gets more. */
  private static final int SPANS_OF_GAIN = 5;

  private static final int SPANS_OF_DELAY = RehearsedRun.SPANS;

  /** An answer counts as failing from this share of its bound on, since the circuit is a fit. */
  private static final double FAILING = 0.9;

  /** The share that a calm loop's answer has, and the most that tells how badly a loop failed. */
  private static final double CALM = 0.34;

  private static final double LOST = 3;

  /** Outputs that stay within this share of the bound need no undisturbed run to compare with. */
  private static final double STILL = 0.5;

  /** A limit holds Q if Q0 can go so much further to no effect; per unit. */
  private static final double BEYOND = 0.3;

  private final CycleRig rig;
  private final Supplier<FittedPlant> plants;

  /** What Q0 asks for beyond the recorded Q, per unit. */
  private final double heldBack;

  private @Nullable Margins ofPll;

  /** Prepares for trials, on a new plant each time. */
  Rehearsal(CycleRig rig, Supplier<FittedPlant> plants) {
    this.rig = rig;
    this.plants = plants;
    // A recording does not show the setpoints, and a limit that holds Q is a part of the loop.
    heldBack =
        DoubleStream.of(BEYOND, -BEYOND)
            .filter(more -> new RehearsedRun(rig, plants.get(), more).stays())
            .findFirst()
            .orElse(0);
  }

  /** Returns whether the unit is at a limit of its current or its voltage. */
  boolean isAtLimit() {
    return heldBack != 0;
  }

  /** Returns the margins of the PLL. */
  Margins ofPll() {
    if (ofPll == null) {
      ofPll = margins(Optional.empty());
    }
    return ofPll;
  }

  /** Returns margins that stay well short of the first gain and the first delay that fail. */
  Margins margins(Optional<ModelLaw> law) {
    return holds(law, 1, 0)
        ? new Margins(1 + TRUSTED_GAIN * (failingGain(law) - 1), TRUSTED_DELAY * failingDelay(law))
        : Margins.NONE;
  }

  private double failingGain(Optional<ModelLaw> law) {
    int good = 0;
    int bad = GAIN_STEPS;
    while (bad - good > 1) {
      int middle = (good + bad) / 2;
      if (holds(law, Math.pow(GAIN_STEP, middle), 0)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return Math.pow(GAIN_STEP, bad);
  }

  /**
   * A loop that fails at one delay may hold again at a longer one, so none is passed over. Between
   * two steps the answer is taken to grow exponentially.
   */
  private double failingDelay(Optional<ModelLaw> law) {
    double good = 0;
    double before = CALM;
    for (double delay : DELAYS) {
      double answer = answer(law, 1, delay);
      if (answer >= FAILING) {
        return good + (delay - good) * Math.log(FAILING / before) / Math.log(answer / before);
      }
      good = delay;
      before = Math.max(CALM, answer);
    }
    return good;
  }

  /** Returns whether the loop bears a gain, and a delay in periods. */
  boolean holds(Optional<ModelLaw> law, double gain, double delay) {
    return answer(law, gain, delay) < FAILING;
  }

  /** Returns the largest answer as a share of its bound, up to the first that fails. */
  private double answer(Optional<ModelLaw> law, double gain, double delay) {
    RehearsedRun disturbed = run(law, gain, delay, true);
    RehearsedRun calm = null;
    double largest = 0;
    int spans = delay > 0 ? SPANS_OF_DELAY : SPANS_OF_GAIN;
    for (int span = 0; span < spans && largest < FAILING; span++) {
      double bound = disturbed.allowance() * (span < FIRST_SPANS ? GROWN : SETTLED);
      double distance = disturbed.distance(calm, span);
      if (calm == null && distance >= STILL * bound && Double.isFinite(distance)) {
        // Noise, harmonics or a drift may have moved the outputs, and would do so undisturbed too.
        calm = run(law, gain, delay, false);
        distance = disturbed.distance(calm, span);
      }
      largest = Math.max(largest, distance / bound);
    }
    return Math.min(LOST, largest);
  }

  private RehearsedRun run(Optional<ModelLaw> law, double gain, double delay, boolean disturbed) {
    RehearsedRun run = new RehearsedRun(rig, plants.get(), heldBack);
    run.commission(law);
    run.change(gain, delay, disturbed);
    return run;
  }
}
