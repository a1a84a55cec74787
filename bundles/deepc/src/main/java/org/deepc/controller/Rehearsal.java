package org.deepc.controller;

import static org.deepc.controller.Answers.CALM;
import static org.deepc.controller.Answers.FAILING;
import static org.deepc.controller.Answers.NEAR;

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
 * the recording. The circuit's gain or delay is raised until the {@link Answers} fail. Without a
 * law, the PLL is tried.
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
   * between those at which it reaches this share and {@link Answers#NEAR}, with the next weight.
   */
  private static final double DOUBTFUL = 0.75;

  private static final double WEIGHT_OF_DOUBT = 0.65;

  /** A limit that takes more than this from Q0 holds Q; per unit. */
  private static final double HELD_BACK = 0.02;

  private final Answers answers;
  private final CycleState state;

  /** Prepares for trials that start in a state, on a new plant each time. */
  Rehearsal(CycleRig rig, Supplier<FittedPlant> plants, CycleState state) {
    this.state = state;
    answers = new Answers(rig, plants, state);
  }

  /** Returns whether the unit is at a limit of its current or its voltage. */
  boolean isAtLimit() {
    CycleState.Power q = state.q();
    return Math.abs(q.setpoint() + q.droop() - q.allowed()) > HELD_BACK;
  }

  /** Returns whether the trials say nothing of a law, because the PLL makes the moves in them. */
  boolean leavesOut(ModelLaw law) {
    return answers.leavesOut(law);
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
    DoubleUnaryOperator curve = gain -> answers.of(law, gain, 0);
    double needed = gainFor(NEEDED);
    return holds(law, needed, 0)
        ? Math.pow(reaching(DOUBTFUL, curve, needed, GAINS), WEIGHT_OF_DOUBT)
            * Math.pow(reaching(NEAR, curve, needed, GAINS), 1 - WEIGHT_OF_DOUBT)
        : reaching(FAILING, curve, 1, upTo(needed, GAINS));
  }

  private double failingDelay(Optional<ModelLaw> law) {
    DoubleUnaryOperator curve = delay -> answers.of(law, 1, delay);
    double needed = delayFor(NEEDED);
    double longest = state.ringing() > STRONG ? LONGEST_IN_RINGING : FittedPlant.LONGEST_DELAY;
    return holds(law, 1, needed)
        ? reaching(FAILING, curve, needed, upTo(longest, DELAYS))
        : reaching(FAILING, curve, 0, needed);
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
      double share, DoubleUnaryOperator curve, double start, double... steps) {
    double good = start;
    double before = Math.max(CALM, curve.applyAsDouble(start));
    for (int i = 0; i < steps.length && before < share; i++) {
      if (steps[i] > start) {
        double answer = curve.applyAsDouble(steps[i]);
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
    return answers.of(law, gain, delay) < FAILING;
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
}
