package org.deepc.controller;

import static org.deepc.api.plant.Converter.OUTPUTS;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;
import static org.deepc.api.plant.Converter.VQ;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.deepc.api.control.CycleRig;
import org.deepc.api.control.ModelLaw;
import org.deepc.controller.circuit.FittedPlant;
import org.deepc.engine.linear.Margins;

/**
 * Finds a loop's margins by trial, under the unit's own cycle and on the circuit that was fitted to
 * the recording. The circuit's gain or delay is raised, and the loop is disturbed a little. Its
 * answer must neither outgrow the disturbance nor last.
 */
final class Rehearsal {
  /** The gains that are tried rise to 16, in so many steps of this factor. */
  private static final int GAIN_STEPS = 32;

  private static final double GAIN_STEP = Math.pow(2, 0.125);

  /** In periods. */
  private static final double[] DELAYS = {
    1, 1.5, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, FittedPlant.LONGEST_DELAY
  };

  /** The share of a failing delay, and of a failing gain's excess over 1, that is trusted. */
  private static final double TRUSTED = 0.65;

  /** The grid's phase jumps, and P0 dips by so much, per unit, for so many periods. */
  private static final double JUMP = Math.toRadians(2);

  private static final double PULSE = 0.04;
  private static final int PULSE_PERIODS = 20;

  /** The cycle learns the grid's reactance from its own steps, so P first takes one; per unit. */
  private static final double STEP = 0.15;

  private static final int FIRST_PERIODS = 20;
  private static final int STEP_PERIODS = 100;
  private static final int ENGAGED_PERIODS = 250;

  /** The outputs are judged over spans of so many periods. */
  private static final int SPAN = 100;

  /** The root mean square that an output's answer may have in each span, per unit. */
  private static final double[] ANSWERS = {0.05, 0.05, 0.05, 0.02, 0.02};

  /** A trial ends early once Vq swings this far, per unit. */
  private static final double LOST = 0.5;

  /** These bounds grow in proportion where the sensors are noisier than this, per unit. */
  private static final double USUAL_NOISE = 0.01;

  private final CycleRig rig;
  private final Supplier<FittedPlant> plants;
  private final Optional<ModelLaw> law;

  /** Prepares to try a law, or without one the PLL, on a new plant each time. */
  Rehearsal(CycleRig rig, Supplier<FittedPlant> plants, Optional<ModelLaw> law) {
    this.rig = rig;
    this.plants = plants;
    this.law = law;
  }

  /** Returns margins that stay well short of the first gain and the first delay that fail. */
  Margins margins() {
    return holds(1, 0)
        ? new Margins(1 + TRUSTED * (failingGain() - 1), TRUSTED * failingDelay())
        : Margins.NONE;
  }

  private double failingGain() {
    int good = 0;
    int bad = GAIN_STEPS;
    while (bad - good > 1) {
      int middle = (good + bad) / 2;
      if (holds(Math.pow(GAIN_STEP, middle), 0)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return Math.pow(GAIN_STEP, bad);
  }

  /** A loop that fails at one delay may hold again at a longer one, so none is passed over. */
  private double failingDelay() {
    double good = 0;
    for (double delay : DELAYS) {
      if (!holds(1, delay)) {
        double middle = (good + delay) / 2;
        return holds(1, middle) ? delay : middle;
      }
      good = delay;
    }
    return good;
  }

  /** Returns whether the loop bears a gain, and a delay in periods. */
  boolean holds(double gain, double delay) {
    Run disturbed = new Run(gain, delay, true);
    if (!disturbed.held) {
      return false;
    }
    if (disturbed.staysNear(new double[OUTPUTS][SPAN * ANSWERS.length])) {
      return true;
    }
    // Noise, harmonics or a drift may have moved the outputs, and would do so undisturbed too.
    Run calm = new Run(gain, delay, false);
    return calm.held && disturbed.staysNear(calm.outputs);
  }

  /** One trial, which starts with a cycle that has come to know the grid on the PLL. */
  private final class Run {
    private final FittedPlant plant = plants.get();
    private final CycleRig.Run cycle = plant.startUnder(rig);
    private final double allowance = Math.max(1, plant.noise() / USUAL_NOISE);

    /** Each output's distance from the operating point after the change, period by period. */
    private final double[][] outputs = new double[OUTPUTS][SPAN * ANSWERS.length];

    private boolean held = true;

    Run(double gain, double delay, boolean disturbed) {
      double p = plant.resting(P);
      double q = plant.resting(Q);
      cycle.setPower(p, q);
      pass(FIRST_PERIODS);
      cycle.setPower(p - Math.copySign(STEP, p), q);
      pass(STEP_PERIODS);
      cycle.setPower(p, q);
      pass(STEP_PERIODS);
      law.map(DeepcController::new).ifPresent(cycle::engage);
      pass(ENGAGED_PERIODS);
      plant.change(gain, delay, disturbed ? JUMP : 0);
      for (int row = 0; row < outputs[0].length; row++) {
        if (disturbed && (row == 0 || row == PULSE_PERIODS)) {
          cycle.setPower(row == 0 ? p - Math.copySign(PULSE, p) : p, q);
        }
        pass(1);
        for (int i = 0; i < OUTPUTS; i++) {
          outputs[i][row] = plant.deviation(i);
        }
      }
    }

    private void pass(int periods) {
      for (int i = 0; i < periods && held; i++) {
        held = cycle.step() && Math.abs(plant.deviation(VQ)) < allowance * LOST;
      }
    }

    boolean staysNear(double[][] others) {
      return IntStream.range(0, OUTPUTS * ANSWERS.length)
          .allMatch(
              i ->
                  distance(outputs[i % OUTPUTS], others[i % OUTPUTS], i / OUTPUTS)
                      < allowance * ANSWERS[i / OUTPUTS]);
    }

    private static double distance(double[] one, double[] other, int span) {
      return Math.sqrt(
          IntStream.range(span * SPAN, (span + 1) * SPAN)
                  .mapToDouble(i -> (one[i] - other[i]) * (one[i] - other[i]))
                  .sum()
              / SPAN);
    }
  }
}
