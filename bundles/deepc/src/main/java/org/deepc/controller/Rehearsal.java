package org.deepc.controller;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.deepc.api.control.CycleRig;
import org.deepc.api.control.CycleState;
import org.deepc.api.control.ModelLaw;
import org.deepc.controller.circuit.FittedPlant;
import org.deepc.engine.linear.Margins;

/**
 * Finds a loop's margins by trial, under the unit's own cycle and on the circuit that was fitted to
 * the recording. The circuit's gain or delay is raised, and the loop is disturbed a little. Its
 * answer must neither outgrow the disturbance nor last. Without a law, the PLL is tried.
 */
final class Rehearsal {
  /** What a loop needs: a factor, and a delay in periods. */
  static final Margins NEEDED = new Margins(1.5, 0.5);

  /** The shares of a failing gain's excess over 1, and of a failing delay, that are trusted. */
  private static final double TRUSTED_GAIN = 0.69;

  private static final double TRUSTED_DELAY = 0.73;

  /** The gains that are tried rise to 16 in steps of 9 %. */
  private static final double[] GAINS =
      IntStream.rangeClosed(1, 32).mapToDouble(step -> Math.pow(2, step / 8.0)).toArray();

  /** In periods. */
  private static final double[] DELAYS = {
    1, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 10, 12, 16, 20, 24, FittedPlant.LONGEST_DELAY
  };

  /** Strong ringing has a cause that the circuit may lack, so no longer delay is vouched for. */
  private static final double LONGEST_IN_RINGING = 5;

  private static final double STRONG = 0.5;

  /**
   * An answer may stay near its bound over a wide range of gains. The failing gain is then taken
   * between those at which it reaches this share and {@link #NEAR}, with the next weight.
   */
  private static final double DOUBTFUL = 0.75;

  private static final double WEIGHT_OF_DOUBT = 0.65;

  /** The root mean square that an output's answer may have in the first spans, and later. */
  private static final double GROWN = 0.05;

  private static final double SETTLED = 0.02;
  private static final int FIRST_SPANS = 3;

  /** An answer counts as failing from this share of its bound on, since the circuit is a fit. */
  private static final double FAILING = 0.95;

  /** The share that a calm loop's answer has, and the most that tells how badly a loop failed. */
  private static final double CALM = 0.34;

  private static final double LOST = 2;

  /** Near its bound an answer depends on the noise, so it is the mean of up to so many tries. */
  private static final int TRIES = 3;

  /** It is near within this factor. */
  private static final double NEAR = 1.3;

  /** Outputs that come back within this share of the last bound need no undisturbed run. */
  private static final double STILL = 0.3;

  /** Once the outputs are back within this share of the last bound, the answer is over. */
  private static final double OVER = 0.15;

  /** A limit that takes more than this from Q0 holds Q; per unit. */
  private static final double HELD_BACK = 0.02;

  /** Less ringing than this hardly changes the cycle. */
  private static final double FAINT = 0.05;

  private final CycleRig rig;
  private final Supplier<FittedPlant> plants;

  /** Ringing fades within seconds, so the loop must hold both with and without it. */
  private final List<CycleState> states;

  /** The answers so far, by law, gain and delay. */
  private final Map<List<Object>, Double> answers = new HashMap<>();

  /** Prepares for trials that start in a state, on a new plant each time. */
  Rehearsal(CycleRig rig, Supplier<FittedPlant> plants, CycleState state) {
    this.rig = rig;
    this.plants = plants;
    states = state.ringing() > FAINT ? List.of(state.calm(), state) : List.of(state.calm());
  }

  /** Returns whether the unit is at a limit of its current or its voltage. */
  boolean isAtLimit() {
    CycleState.Power q = states.get(0).q();
    return Math.abs(q.setpoint() + q.droop() - q.allowed()) > HELD_BACK;
  }

  /** Returns the margins of the PLL. */
  Margins ofPll() {
    return margins(Optional.empty());
  }

  /** Returns margins that stay well short of the first gain and the first delay that fail. */
  Margins margins(Optional<ModelLaw> law) {
    return holds(law, 1, 0)
        ? new Margins(1 + TRUSTED_GAIN * (failingGain(law) - 1), TRUSTED_DELAY * failingDelay(law))
        : Margins.NONE;
  }

  private double failingGain(Optional<ModelLaw> law) {
    DoubleUnaryOperator answers = gain -> answer(law, gain, 0);
    double needed = gainFor(NEEDED);
    return holds(law, needed, 0)
        ? Math.pow(reaching(DOUBTFUL, answers, needed, GAINS), WEIGHT_OF_DOUBT)
            * Math.pow(reaching(NEAR, answers, needed, GAINS), 1 - WEIGHT_OF_DOUBT)
        : reaching(FAILING, answers, 1, upTo(needed, GAINS));
  }

  private double failingDelay(Optional<ModelLaw> law) {
    DoubleUnaryOperator answers = delay -> answer(law, 1, delay);
    double needed = delayFor(NEEDED);
    boolean rings = states.stream().anyMatch(state -> state.ringing() > STRONG);
    double longest = rings ? LONGEST_IN_RINGING : FittedPlant.LONGEST_DELAY;
    return holds(law, 1, needed)
        ? reaching(FAILING, answers, needed, upTo(longest, DELAYS))
        : reaching(FAILING, answers, 0, needed);
  }

  private static double[] upTo(double last, double[] steps) {
    return DoubleStream.concat(
            DoubleStream.of(steps).filter(step -> step < last), DoubleStream.of(last))
        .toArray();
  }

  /**
   * Returns where the answer first reaches a share of its bound, or else the last step. A loop that
   * fails at one step may hold again at a later one, so none is passed over. Between two steps the
   * answer is taken to grow exponentially.
   */
  private static double reaching(
      double share, DoubleUnaryOperator answers, double start, double... steps) {
    double good = start;
    double before = Math.max(CALM, answers.applyAsDouble(start));
    for (int i = 0; i < steps.length && before < share; i++) {
      if (steps[i] > start) {
        double answer = answers.applyAsDouble(steps[i]);
        if (answer >= share) {
          return good + (steps[i] - good) * Math.log(share / before) / Math.log(answer / before);
        }
        good = steps[i];
        before = Math.max(CALM, answer);
      }
    }
    return good;
  }

  /** Returns whether the loop bears a gain, and a delay in periods. */
  boolean holds(Optional<ModelLaw> law, double gain, double delay) {
    return answer(law, gain, delay) < FAILING;
  }

  /** Returns whether the loop has these margins, which is quicker than finding its own. */
  boolean has(Optional<ModelLaw> law, Margins least) {
    return holds(law, gainFor(least), 0) && holds(law, 1, delayFor(least));
  }

  private static double gainFor(Margins margins) {
    return 1 + (margins.gain() - 1) / TRUSTED_GAIN;
  }

  private static double delayFor(Margins margins) {
    return margins.delay() / TRUSTED_DELAY;
  }

  private double answer(Optional<ModelLaw> law, double gain, double delay) {
    return answers.computeIfAbsent(
        List.of(law, gain, delay), key -> largestAnswer(law, gain, delay));
  }

  /** Returns the largest answer as a share of its bound, up to the first that fails. */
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
