package org.deepc.offline.trace;

import java.util.List;
import org.deepc.api.plant.Converter;

/**
 * One period of a trace. Signals are per unit, in the order of {@link Converter}.
 *
 * @param time the period's start, in seconds
 * @param state the unit's state as operators see it, such as {@code DeePC}
 * @param plant its inputs and outputs
 * @param p0 the active power wanted
 * @param q0 the reactive power wanted
 * @param ridingThrough whether ride-through set the inputs
 */
public record TraceRow(
    double time, String state, PlantRow plant, double p0, double q0, boolean ridingThrough) {

  /** The columns that follow the usual ones where a plant offers Vd. */
  public static final List<String> VD_COLUMNS = List.of("Vd", "ridingThrough");

  /** Makes the row of a plant that offers only its outputs. */
  public TraceRow(
      double time, String state, double[] inputs, double[] outputs, double p0, double q0) {
    this(
        time,
        state,
        new PlantRow(inputs, outputs, Double.NaN, Double.NaN, List.of()),
        p0,
        q0,
        false);
  }

  /** Returns what reached the plant. */
  public double[] inputs() {
    return plant.inputs();
  }

  /** Returns the outputs at the period's end. */
  public double[] outputs() {
    return plant.outputs();
  }

  /** Returns the magnitude of the voltage at the period's end; NaN without Vd. */
  public double voltage() {
    double vq = outputs()[Converter.VQ];
    return Math.sqrt(plant.vd() * plant.vd() + vq * vq);
  }

  /** Returns by how much an output exceeds its reference. */
  public double error(int output) {
    return outputs()[output]
        - switch (output) {
          case Converter.P -> p0;
          case Converter.Q -> q0;
          default -> 0;
        };
  }
}
