package org.deepc.controller;

import static org.deepc.api.plant.Converter.OUTPUTS;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.deepc.api.control.CycleRig;
import org.deepc.api.control.ModelLaw;
import org.deepc.controller.circuit.FittedPlant;
import org.deepc.engine.linear.Margins;

/**
 * Finds a loop's margins by trial, under the unit's own cycle and on the circuit that was fitted to
 * the recording. The circuit's gain or delay is raised, the grid's phase jumps a little, and the
 * answer to that must neither grow nor last.
 */
final class Rehearsal {
  /** The gains that are tried rise to 16, in so many steps of this factor. */
  private static final int GAIN_STEPS = 32;

  private static final double GAIN_STEP = Math.pow(2, 0.125);

  /** In periods. */
  private static final double[] DELAYS = {
    0.75, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 10, 12, 14, 17, 20, 24, FittedPlant.LONGEST_DELAY
  };

  /** The share of a failing delay, and of a failing gain's excess over 1, that is trusted. */
  private static final double TRUSTED = 0.7;

  private static final double JUMP = Math.toRadians(2);

  /** The cycle learns the grid's reactance from its own steps, so P first takes one; per unit. */
  private static final double STEP = 0.15;

  private static final int FIRST_PERIODS = 20;
  private static final int STEP_PERIODS = 100;
  private static final int ENGAGED_PERIODS = 250;

  /** The outputs are judged over spans of so many periods. */
  private static final int SPAN = 100;

  /** The root mean square by which an output may swing in each span, per unit. */
  private static final double[] SWINGS = {0.05, 0.05, 0.05, 0.02, 0.02};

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
        ? new Margins(1 + TRUSTED * (failingGain() - 1), delayMargin())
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
  private double delayMargin() {
    double failing =
        Arrays.stream(DELAYS)
            .filter(delay -> !holds(1, delay))
            .findFirst()
            .orElse(FittedPlant.LONGEST_DELAY);
    return failing > DELAYS[0] || holds(1, TRUSTED * failing) ? TRUSTED * failing : 0;
  }

  /** Returns whether the loop bears a gain, and a delay in periods. */
  boolean holds(double gain, double delay) {
    Run run = new Run();
    run.plant.change(gain, delay, JUMP);
    double allowance = Math.max(1, run.plant.noise() / USUAL_NOISE);
    return Arrays.stream(SWINGS).allMatch(bound -> run.swing() < allowance * bound && run.held);
  }

  /** One trial, which starts with a cycle that has come to know the grid on the PLL. */
  private final class Run {
    private final FittedPlant plant = plants.get();
    private final CycleRig.Run cycle = rig.start(plant);
    private boolean held = true;

    Run() {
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
    }

    /** Runs a span, and returns the largest standard deviation of an output in it. */
    double swing() {
      double[] means = new double[OUTPUTS];
      double[] squares = new double[OUTPUTS];
      for (int row = 0; row < SPAN; row++) {
        pass(1);
        for (int i = 0; i < OUTPUTS; i++) {
          means[i] += plant.deviation(i) / SPAN;
          squares[i] += plant.deviation(i) * plant.deviation(i) / SPAN;
        }
      }
      Arrays.setAll(squares, i -> Math.abs(squares[i] - means[i] * means[i]));
      return Math.sqrt(Arrays.stream(squares).max().orElseThrow());
    }

    private void pass(int periods) {
      for (int i = 0; i < periods && held; i++) {
        held = cycle.step();
      }
    }
  }
}
