package org.deepc.controller;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.deepc.api.control.CycleRig;
import org.deepc.api.control.CycleState;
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

  /** An answer counts as failing from this share of its bound on, since the circuit is a fit. */
  private static final double FAILING = 0.9;

  /** The share that a calm loop's answer has, and the most that tells how badly a loop failed. */
  private static final double CALM = 0.34;

  private static final double LOST = 3;

  /** Outputs that stay within this share of the bound need no undisturbed run to compare with. */
  private static final double STILL = 0.5;

  /** Once the outputs are back within this share of the last bound, the answer is over. */
  private static final double OVER = 0.15;

  /** A limit that takes more than this from Q0 holds Q; per unit. */
  private static final double HELD_BACK = 0.02;

  private final CycleRig rig;
  private final Supplier<FittedPlant> plants;

  /** Ringing fades within seconds, so the loop must hold both with and without it. */
  private final List<CycleState> states;

  private @Nullable Margins ofPll;

  /** Prepares for trials that start in a state, on a new plant each time. */
  Rehearsal(CycleRig rig, Supplier<FittedPlant> plants, CycleState state) {
    this.rig = rig;
    this.plants = plants;
    states = Stream.of(state.calm(), state).distinct().toList();
  }

  /** Returns whether the unit is at a limit of its current or its voltage. */
  boolean isAtLimit() {
    CycleState.Power q = states.get(0).q();
    return Math.abs(q.wanted() - q.allowed()) > HELD_BACK;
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

  /** Returns whether the loop has these margins, which is quicker than finding its own. */
  boolean has(Optional<ModelLaw> law, Margins least) {
    return holds(law, 1 + (least.gain() - 1) / TRUSTED_GAIN, 0)
        && holds(law, 1, least.delay() / TRUSTED_DELAY);
  }

  /** Returns the largest answer as a share of its bound, up to the first that fails. */
  private double answer(Optional<ModelLaw> law, double gain, double delay) {
    double largest = 0;
    for (int i = 0; i < states.size() && largest < FAILING; i++) {
      CycleState state = states.get(i);
      largest =
          Math.max(
              largest, answer(() -> new RehearsedRun(rig, plants.get(), state, law), gain, delay));
    }
    return Math.min(LOST, largest);
  }

  private static double answer(Supplier<RehearsedRun> runs, double gain, double delay) {
    RehearsedRun disturbed = runs.get();
    disturbed.change(gain, delay, true);
    RehearsedRun calm = null;
    double largest = 0;
    for (int span = 0; span < RehearsedRun.SPANS && largest < FAILING; span++) {
      double bound = disturbed.allowance() * (span < FIRST_SPANS ? GROWN : SETTLED);
      double distance = disturbed.distance(null, span);
      if (span >= FIRST_SPANS && distance < OVER * bound) {
        break;
      }
      if (calm == null && distance >= STILL * bound && Double.isFinite(distance)) {
        // Noise, harmonics or a drift may have moved the outputs, and would do so undisturbed too.
        calm = runs.get();
        calm.change(gain, delay, false);
      }
      largest = Math.max(largest, disturbed.distance(calm, span) / bound);
    }
    return largest;
  }
}
