package org.deepc.controller.circuit;

import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.INPUTS;
import static org.deepc.api.plant.Converter.IQ_REF;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;

import java.util.Arrays;
import org.deepc.api.control.CycleState;
import org.deepc.engine.linear.Complex;

/** A fitted circuit at one operating point, with the recording's noise. Values are per unit. */
public final class FittedConverter {
  /** A bridge that misses more than this share of a change is at its limit. */
  private static final double SATURATED = 0.05;

  /** The power loops rest during a recording, so its means may be this far off their reference. */
  private static final double SAME_LOAD = 0.12;

  final Circuit circuit;

  /** The mean inputs, the mean outputs and the mean Vd. */
  final double[] mean;

  /** The circuit's signals at those means. They are not zero if the bridge cuts off its peaks. */
  final double[] bias;

  final Noise noise;

  /** The rows that were recorded near this point, if any. They may lack Vd. */
  final double[][] recorded;

  FittedConverter(Circuit circuit, double[] mean, double[] bias, Noise noise, double[][] recorded) {
    this.circuit = circuit;
    this.mean = mean;
    this.bias = bias;
    this.noise = noise;
    this.recorded = recorded;
  }

  /** Returns the size of its current. */
  public double current() {
    return Math.hypot(mean[ID_REF], mean[IQ_REF]);
  }

  /** Returns whether its active current flows towards the grid. */
  public boolean delivers() {
    return mean[ID_REF] > 0;
  }

  /** Returns whether a cycle in this state aims at its powers. */
  public boolean runsAt(CycleState state) {
    return Math.hypot(
            state.p().allowed() - mean[INPUTS + P], state.q().allowed() - mean[INPUTS + Q])
        < SAME_LOAD;
  }

  /** Returns whether the bridge is at its limit, or the load is large for the grid. */
  public boolean isStrained() {
    return circuit.get(Unknown.SATURATION) > SATURATED || isAtLargeAngle();
  }

  /** Returns whether the load is large for the grid. */
  public boolean isAtLargeAngle() {
    return circuit.isAtLargeAngle();
  }

  /** Returns the same converter on the same grid at no current. */
  public FittedConverter unloaded() {
    Circuit idle = circuit.unloaded();
    double[] rest = mean.clone();
    Arrays.fill(rest, ID_REF, rest.length - 1, 0);
    rest[rest.length - 1] *= idle.voltage();
    return new FittedConverter(idle, rest, new double[bias.length], noise, new double[0][]);
  }

  /** Returns the same converter, linearised. */
  public FittedConverter linear() {
    return new FittedConverter(circuit.linear(), mean, bias, noise, recorded);
  }

  /** Returns the same converter on the same grid without its active current. */
  public FittedConverter withoutActiveCurrent() {
    Circuit idle = circuit.at(new Complex(0, mean[IQ_REF]));
    double[] rest = mean.clone();
    rest[ID_REF] = 0;
    rest[INPUTS + P] = 0;
    rest[INPUTS + Q] *= idle.voltage();
    rest[INPUTS + Circuit.VD] *= idle.voltage();
    return new FittedConverter(idle, rest, new double[bias.length], noise, recorded);
  }
}
