package org.deepc.benchmarks.protocol;

import static org.deepc.api.plant.Converter.D_OMEGA;
import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.IQ_REF;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;
import static org.deepc.api.plant.Converter.VQ;

import java.util.Arrays;
import org.deepc.api.plant.Converter;

/** A converter as cheap as can be: a lagging current behind a reactance, with a PLL of its own. */
final class PhasorConverter {
  private static final double OMEGA = 2 * Math.PI * 50;
  private static final double REACTANCE = 0.1;
  private static final double LAG_SECONDS = 0.004;
  private static final double PLL_KP = 0.25;
  private static final double PLL_KI = 8;

  /** The inputs in force. */
  final double[] inputs = new double[Converter.INPUTS];

  final double[] outputs = new double[Converter.OUTPUTS];

  private final double gridOffset;
  private double angle;
  private double id;
  private double iq;
  private double pllFrequency;

  PhasorConverter(double gridOffset) {
    this.gridOffset = gridOffset;
    stop();
  }

  void stop() {
    Arrays.fill(inputs, 0);
    id = 0;
    iq = 0;
    angle = 0;
    pllFrequency = gridOffset;
  }

  /** Lets its own PLL choose dOmega for the coming step. */
  void lock(double seconds) {
    pllFrequency += PLL_KI * seconds * outputs[VQ];
    inputs[D_OMEGA] = pllFrequency + PLL_KP * outputs[VQ];
  }

  void step(double seconds) {
    id += seconds / LAG_SECONDS * (inputs[ID_REF] - id);
    iq += seconds / LAG_SECONDS * (inputs[IQ_REF] - iq);
    angle += OMEGA * seconds * (inputs[D_OMEGA] - gridOffset);
    double vd = StrictMath.cos(angle) - REACTANCE * iq;
    double vq = REACTANCE * id - StrictMath.sin(angle);
    outputs[VQ] = vq;
    outputs[P] = vd * id + vq * iq;
    outputs[Q] = vq * id - vd * iq;
  }

  double angle() {
    return angle;
  }
}
