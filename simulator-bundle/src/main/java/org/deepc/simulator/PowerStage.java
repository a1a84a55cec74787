package org.deepc.simulator;

import static org.deepc.simulator.LclCircuit.BUS_VOLTAGE;
import static org.deepc.simulator.LclCircuit.CURRENT;
import static org.deepc.simulator.LclCircuit.OMEGA_BASE;
import static org.deepc.simulator.LclCircuit.REFERENCE;
import static org.deepc.simulator.LclCircuit.STATES;
import static org.deepc.simulator.LclCircuit.VOLTAGE;

import org.deepc.api.control.Interval;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.Sample;

/** The converter's electrical state, per unit, moved on in steps of one length. */
final class PowerStage {
  static final double CURRENT_LIMIT = 1.2;

  private static final double TURN = 2 * Math.PI;
  private static final Interval FRAME_RANGE = Interval.plusMinus(Transition.MAX_DELTA_OMEGA);

  private final double stepSeconds;
  private final double[] x = new double[LclCircuit.SIZE];
  private final double[] next = new double[STATES];
  private double frameAngle;
  private double angleAheadOfGrid;

  PowerStage(double stepSeconds) {
    this.stepSeconds = stepSeconds;
    x[VOLTAGE] = 1;
  }

  void step(Transition transition, double[] inputs) {
    Grid grid = transition.grid();
    double deltaOmega = FRAME_RANGE.clamp(inputs[Converter.D_OMEGA]);
    double id = inputs[Converter.ID_REF];
    double iq = inputs[Converter.IQ_REF];
    double scale = Math.min(1, CURRENT_LIMIT / Math.sqrt(id * id + iq * iq));
    x[REFERENCE] = scale * id;
    x[REFERENCE + 1] = scale * iq;
    x[BUS_VOLTAGE] = grid.voltage() * Math.cos(angleAheadOfGrid);
    x[BUS_VOLTAGE + 1] = -grid.voltage() * Math.sin(angleAheadOfGrid);

    transition.apply(deltaOmega, x, next);
    System.arraycopy(next, 0, x, 0, STATES);
    double ratedAdvance = OMEGA_BASE * stepSeconds;
    frameAngle = wrap(frameAngle + ratedAdvance * (1 + deltaOmega));
    angleAheadOfGrid = wrap(angleAheadOfGrid + ratedAdvance * (deltaOmega - grid.deltaOmega()));
  }

  void advanceGridAngle(double radians) {
    angleAheadOfGrid = wrap(angleAheadOfGrid - radians);
  }

  double output(int index) {
    return switch (index) {
      case Converter.VQ -> x[VOLTAGE + 1];
      case Converter.P -> x[VOLTAGE] * x[CURRENT] + x[VOLTAGE + 1] * x[CURRENT + 1];
      case Converter.Q -> x[VOLTAGE + 1] * x[CURRENT] - x[VOLTAGE] * x[CURRENT + 1];
      default -> throw new IndexOutOfBoundsException(index);
    };
  }

  double current() {
    return Math.sqrt(x[CURRENT] * x[CURRENT] + x[CURRENT + 1] * x[CURRENT + 1]);
  }

  double angleAheadOfGrid() {
    return angleAheadOfGrid;
  }

  void measurePhaseA(Sample sample) {
    double cos = Math.cos(frameAngle);
    double sin = Math.sin(frameAngle);
    sample.phaseVoltage = x[VOLTAGE] * cos - x[VOLTAGE + 1] * sin;
    sample.phaseCurrent = x[CURRENT] * cos - x[CURRENT + 1] * sin;
  }

  private static double wrap(double radians) {
    return radians - TURN * Math.rint(radians / TURN);
  }
}
