package org.deepc.example.integral;

import static org.deepc.api.plant.Converter.D_OMEGA;
import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.IQ_REF;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;
import static org.deepc.api.plant.Converter.VQ;

import java.time.Duration;
import org.deepc.api.config.Durations;
import org.deepc.api.control.Controller;
import org.deepc.api.plant.Converter;

/**
 * Moves each current by a share of its power's error, and turns the frame until Vq is zero. Every
 * move starts from the inputs last applied, so it takes over without a bump and cannot wind up.
 */
final class IntegralController implements Controller {
  private static final double RATED_RADIANS_PER_SECOND = 2 * Math.PI * 50;

  private final double[] inputs = new double[Converter.INPUTS];
  private final double[] outputs = new double[Converter.OUTPUTS];
  private final double gain;
  private final double frameGain;
  private double vqChange;

  /** Takes the share of an error that is removed in each period. */
  IntegralController(double gain, Duration period) {
    this.gain = gain;
    frameGain = gain / (RATED_RADIANS_PER_SECOND * Durations.seconds(period));
  }

  @Override
  public void observe(double[] applied, double[] measured) {
    vqChange = measured[VQ] - outputs[VQ];
    System.arraycopy(applied, 0, inputs, 0, inputs.length);
    System.arraycopy(measured, 0, outputs, 0, outputs.length);
  }

  @Override
  public void plan(double[] reference, double[] move) {
    // A PI law with a double pole: the frame's angle is itself an integrator.
    move[D_OMEGA] = inputs[D_OMEGA] + frameGain * (2 * vqChange + gain * outputs[VQ]);
    move[ID_REF] = inputs[ID_REF] + gain * (reference[P] - outputs[P]);
    // Q = -Vd * Iq
    move[IQ_REF] = inputs[IQ_REF] - gain * (reference[Q] - outputs[Q]);
  }
}
