package org.deepc.controller;

import static org.deepc.api.plant.Converter.OUTPUTS;
import static org.deepc.api.plant.Converter.VQ;

import java.util.Optional;
import org.deepc.api.control.CycleRig;
import org.deepc.api.control.CycleState;
import org.deepc.api.control.ModelLaw;
import org.deepc.controller.circuit.FittedPlant;
import org.jspecify.annotations.Nullable;

/** One run of a {@link Rehearsal}. Values are per unit, and times in periods. */
final class RehearsedRun {
  /** The outputs can be judged over so many spans of so many periods. */
  static final int SPANS = 12;

  private static final int SPAN = 100;

  /** The grid's phase jumps, and P0 dips by so much for so long. */
  private static final double JUMP = Math.toRadians(2);

  private static final double PULSE = 0.04;
  private static final int PULSE_PERIODS = 20;

  /** The law takes over and the loop settles; it then rests. */
  private static final int SETTLING_PERIODS = 260;

  private static final int RESTING_PERIODS = 40;

  /** A ripple that a series capacitor builds up takes this long to show as ringing. */
  private static final int CHARGING_PERIODS = 900;

  /**
   * Each draw starts so much later, and so meets other noise and the harmonics at another phase.
   */
  private static final int PERIODS_PER_DRAW = 53;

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

  /** Brings the loop to rest in a state, under a law if there is one and else on the PLL. */
  RehearsedRun(
      CycleRig rig, FittedPlant plant, CycleState state, Optional<ModelLaw> law, int draw) {
    this.plant = plant;
    cycle = plant.startUnder(rig);
    p0 = state.p().setpoint();
    q0 = state.q().setpoint();
    allowance = Math.max(1, plant.noise() / USUAL_NOISE);
    cycle.recall(state);
    law.map(DeepcController::new).ifPresent(cycle::engage);
    pass(SETTLING_PERIODS + draw * PERIODS_PER_DRAW);
    // Had the start set the voltage ringing, the PLL would now make the moves and hide the law.
    cycle.recall(state);
    pass(plant.ripples() ? CHARGING_PERIODS : RESTING_PERIODS);
  }

  /** Returns whether the PLL makes the whole move, although nothing has tripped. */
  boolean isLeftToPll() {
    return held && cycle.share() == 0;
  }

  /** Returns the factor by which the bounds grow for the noise. */
  double allowance() {
    return allowance;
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
