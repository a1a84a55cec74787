package org.deepc.offline.trace;

import org.deepc.api.plant.Converter;

/**
 * One period of a trace. Signals are per unit, in the order of {@link Converter}.
 *
 * @param time the period's start, in seconds
 * @param state the unit's state as operators see it, such as {@code DeePC}
 * @param inputs what reached the plant
 * @param outputs the outputs at the period's end
 * @param p0 the active power wanted
 * @param q0 the reactive power wanted
 */
@SuppressWarnings("ArrayRecordComponent") // Rows are streamed, never compared.
public record TraceRow(
    double time, String state, double[] inputs, double[] outputs, double p0, double q0) {

  /** Returns by how much an output exceeds its reference. */
  public double error(int output) {
    return outputs[output]
        - switch (output) {
          case Converter.P -> p0;
          case Converter.Q -> q0;
          default -> 0;
        };
  }
}
