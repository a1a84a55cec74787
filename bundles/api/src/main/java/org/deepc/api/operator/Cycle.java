package org.deepc.api.operator;

import java.util.Arrays;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.Quality;

/** One period of control, filled in place by {@link CycleLog#read}. Values are per unit. */
public final class Cycle {
  /** When the outputs were measured, at the period's end; nanoseconds since the epoch. */
  public long timeNanos;

  /** The state during the period. */
  public State state = State.OFFLINE;

  /** The quality of the outputs. */
  public Quality quality = Quality.DISCONNECTED;

  /** The inputs sent for the period; NaN while the plant ran on its own PLL. */
  public final double[] inputs = new double[Converter.INPUTS];

  /** The outputs at the period's end; NaN unless the quality is usable. */
  public final double[] outputs = new double[Converter.OUTPUTS];

  /** The d-axis voltage at the period's end; NaN unless the plant offers it. */
  public double vd = Double.NaN;

  /** Whether ride-through set the inputs, in place of the state's own controller. */
  public boolean ridingThrough;

  /** The active power that the controller aimed at, after the ramp. */
  public double p0;

  /** The reactive power that the controller aimed at, after the ramp. */
  public double q0;

  /** The voltage of phase A at the period's end, or NaN. */
  public double phaseVoltage;

  /** The current of phase A at the period's end, or NaN. */
  public double phaseCurrent;

  /** Returns a period of which nothing is known, as while the control cycle stands still. */
  public static Cycle missing(long timeNanos, State state) {
    Cycle cycle = new Cycle();
    cycle.timeNanos = timeNanos;
    cycle.state = state;
    cycle.quality = Quality.LATE;
    Arrays.fill(cycle.inputs, Double.NaN);
    Arrays.fill(cycle.outputs, Double.NaN);
    cycle.phaseVoltage = Double.NaN;
    cycle.phaseCurrent = Double.NaN;
    return cycle;
  }
}
