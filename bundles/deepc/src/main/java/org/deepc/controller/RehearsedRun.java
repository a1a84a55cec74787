package org.deepc.controller;

import static org.deepc.api.plant.Converter.OUTPUTS;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;
import static org.deepc.api.plant.Converter.VQ;

import java.util.Optional;
import org.deepc.api.control.CycleRig;
import org.deepc.api.control.ModelLaw;
import org.deepc.controller.circuit.FittedPlant;
import org.jspecify.annotations.Nullable;

/**
 * One run of a {@link Rehearsal}. How the cycle damps and blends depends on what its meters have
 * seen, so it first goes through what the unit did. Values are per unit, and times in periods.
 */
final class RehearsedRun {
  /** The outputs can be judged over so many spans of so many periods. */
  static final int SPANS = 12;

  private static final int SPAN = 100;

  /** The grid's phase jumps, and P0 dips by so much for so long. */
  private static final double JUMP = Math.toRadians(2);

  private static final double PULSE = 0.04;
  private static final int PULSE_PERIODS = 20;

  /**
   * The cycle learns the grid's reactance from its own steps, so P first takes one. An idle unit's
   * step is the offset of its recording.
   */
  private static final double STEP = 0.15;

  private static final int FIRST_PERIODS = 20;
  private static final int STEP_PERIODS = 100;
  private static final int RESTING_PERIODS = 200;
  private static final int ENGAGED_PERIODS = 400;

  /** A mean this near to the recorded one is the same. */
  private static final double SAME_Q = 0.04;

  private static final double SAME_VOLTAGE = 0.02;

  /** A run ends early once Vq swings this far. */
  private static final double LOST = 0.5;

  /** All bounds grow in proportion where the sensors are noisier than this. */
  private static final double USUAL_NOISE = 0.01;

  private final FittedPlant plant;
  private final CycleRig.Run cycle;
  private final double p0;
  private final double q0;
  private final double allowance;

  /** Each output's distance from the operating point after the change, period by period. */
  private final double[][] outputs = new double[OUTPUTS][SPAN * SPANS];

  private int rows;
  private boolean disturbed;
  private boolean held = true;

  /** Brings the plant to its setpoints on the PLL. Q0 asks for so much more than the plant's Q. */
  RehearsedRun(CycleRig rig, FittedPlant plant, double moreQ) {
    this.plant = plant;
    cycle = plant.startUnder(rig);
    p0 = plant.resting(P);
    q0 = plant.resting(Q) + moreQ;
    allowance = Math.max(1, plant.noise() / USUAL_NOISE);
    cycle.setPower(p0, plant.resting(Q));
    pass(FIRST_PERIODS);
    if (!plant.wasRecordedIdle()) {
      cycle.setPower(p0 - Math.copySign(STEP, p0), plant.resting(Q));
      pass(STEP_PERIODS);
    }
    cycle.setPower(p0, q0);
    pass(RESTING_PERIODS);
  }

  /** Returns the factor by which the bounds grow for the noise. */
  double allowance() {
    return allowance;
  }

  /** Runs on, and returns whether Q and the voltage have stayed at the operating point. */
  boolean stays() {
    double q = 0;
    double vd = 0;
    for (int i = 0; i < SPAN; i++) {
      pass(1);
      q += plant.deviation(Q) / SPAN;
      vd += plant.deviation(FittedPlant.VD) / SPAN;
    }
    return held && Math.abs(q) < SAME_Q && Math.abs(vd) < SAME_VOLTAGE;
  }

  /** Makes the recording again, and then hands the plant to a law if there is one. */
  void commission(Optional<ModelLaw> law) {
    held = held && plant.replay(cycle);
    pass(RESTING_PERIODS);
    law.map(DeepcController::new).ifPresent(cycle::engage);
    pass(ENGAGED_PERIODS);
  }

  /** Changes the plant's gain and delay, and may disturb the loop. The spans count from here. */
  void change(double gain, double delay, boolean disturb) {
    disturbed = disturb;
    plant.change(gain, delay, disturb ? JUMP : 0);
  }

  /**
   * Returns the worst output's root mean square distance in a span from another run, or else from
   * the operating point. It is infinite once either has lost the plant.
   */
  double distance(@Nullable RehearsedRun other, int span) {
    int end = (span + 1) * SPAN;
    if (!reaches(end) || (other != null && !other.reaches(end))) {
      return Double.POSITIVE_INFINITY;
    }
    double worst = 0;
    for (int i = 0; i < OUTPUTS; i++) {
      double sum = 0;
      for (int row = end - SPAN; row < end; row++) {
        double difference = outputs[i][row] - (other == null ? 0 : other.outputs[i][row]);
        sum += difference * difference;
      }
      worst = Math.max(worst, sum);
    }
    return Math.sqrt(worst / SPAN);
  }

  private boolean reaches(int end) {
    for (; rows < end && held; rows++) {
      if (disturbed) {
        cycle.setPower(rows < PULSE_PERIODS ? p0 - Math.copySign(PULSE, p0) : p0, q0);
      }
      pass(1);
      for (int i = 0; i < OUTPUTS; i++) {
        outputs[i][rows] = plant.deviation(i);
      }
    }
    return held;
  }

  private void pass(int periods) {
    for (int i = 0; i < periods && held; i++) {
      held = cycle.step() && Math.abs(plant.deviation(VQ)) < allowance * LOST;
    }
  }
}
