package org.deepc.controller;

import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;

import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.deepc.api.control.CycleRig;
import org.deepc.api.control.CycleState;
import org.deepc.controller.circuit.FittedPlant;

/**
 * Infers a unit's state from its recording, by taking a cycle through what the unit did. Values are
 * per unit, and times in periods.
 */
final class LikelyState {
  /**
   * The cycle learns the grid's reactance from its own steps, so P first takes one. An idle unit's
   * step is the offset of its recording.
   */
  private static final double STEP = 0.15;

  private static final int FIRST_PERIODS = 20;
  private static final int STEP_PERIODS = 100;
  private static final int RESTING_PERIODS = 200;
  private static final int JUDGED_PERIODS = 100;

  /** A limit holds Q if Q0 can go so much further to no effect. */
  private static final double BEYOND = 0.3;

  /** A mean this near to the recorded one is the same. */
  private static final double SAME_Q = 0.04;

  private static final double SAME_VOLTAGE = 0.02;

  private final FittedPlant plant;
  private final CycleRig.Run cycle;

  /** Brings the plant to its setpoints on the PLL. Q0 asks for so much more than the plant's Q. */
  private LikelyState(CycleRig rig, FittedPlant plant, double moreQ) {
    this.plant = plant;
    cycle = plant.startUnder(rig);
    double p0 = plant.resting(P) - cycle.state().p().droop();
    double q0 = plant.resting(Q) - cycle.state().q().droop();
    cycle.setPower(p0, q0);
    pass(FIRST_PERIODS);
    if (!plant.wasRecordedIdle()) {
      cycle.setPower(p0 - Math.copySign(STEP, p0), q0);
      pass(STEP_PERIODS);
    }
    cycle.setPower(p0, q0 + moreQ);
    pass(RESTING_PERIODS);
  }

  /** Returns the state shortly after the recording. */
  static CycleState of(CycleRig rig, Supplier<FittedPlant> plants) {
    // A recording does not show the setpoints, and a limit that holds Q is a part of the loop.
    LikelyState unit =
        DoubleStream.of(BEYOND, -BEYOND)
            .mapToObj(more -> new LikelyState(rig, plants.get(), more))
            .filter(LikelyState::stays)
            .findFirst()
            .orElseGet(() -> new LikelyState(rig, plants.get(), 0));
    unit.plant.replay(unit.cycle);
    unit.pass(RESTING_PERIODS);
    return unit.cycle.state();
  }

  /** Runs on, and returns whether Q and the voltage have stayed at the operating point. */
  private boolean stays() {
    double q = 0;
    double vd = 0;
    boolean held = true;
    for (int i = 0; i < JUDGED_PERIODS; i++) {
      held = cycle.step();
      q += plant.deviation(Q) / JUDGED_PERIODS;
      vd += plant.deviation(FittedPlant.VD) / JUDGED_PERIODS;
    }
    return held && Math.abs(q) < SAME_Q && Math.abs(vd) < SAME_VOLTAGE;
  }

  private void pass(int periods) {
    for (int i = 0; i < periods; i++) {
      cycle.step();
    }
  }
}
