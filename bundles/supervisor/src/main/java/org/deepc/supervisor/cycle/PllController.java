package org.deepc.supervisor.cycle;

import static org.deepc.api.plant.Converter.D_OMEGA;
import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.IQ_REF;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;
import static org.deepc.api.plant.Converter.VQ;

import org.deepc.api.law.CycleParameters.Gains;
import org.deepc.api.plant.Converter;

/**
 * The conventional controller: a PLL turns the frame until Vq is zero, and two {@link PowerLoop}s
 * set the currents that give P0 and Q0.
 *
 * <p>The power loops add an increment to the currents last sent, whoever chose them. So they cannot
 * wind up at a limit, and they take over from another controller without a bump.
 */
final class PllController {
  private final double period;
  private final PowerLoop active;
  private final PowerLoop reactive;
  private final double[] aligned = new double[Converter.OUTPUTS];
  private double frequency;
  private double id;
  private double iq;

  PllController(TimeScale scale) {
    period = scale.period();
    active = new PowerLoop(scale);
    reactive = new PowerLoop(scale);
  }

  /**
   * Gets ready to go on from the currents of these inputs, which another controller chose.
   *
   * @param gridFrequency the grid's offset from its rated frequency, per unit
   */
  void follow(double gridFrequency, double[] inputs, double[] reference, double[] outputs) {
    frequency = gridFrequency;
    id = inputs[ID_REF];
    iq = inputs[IQ_REF];
    align(outputs);
    active.startFrom(reference[P], reference[P] - aligned[P]);
    reactive.startFrom(reference[Q], reference[Q] - aligned[Q]);
  }

  /** An error of the angle is the PLL's to mend; power loops that join in ring on a weak grid. */
  private void align(double[] outputs) {
    System.arraycopy(outputs, 0, aligned, 0, aligned.length);
    Converter.alignPowers(aligned, 0);
  }

  /** Makes the move that locks the frame and follows the reference. */
  void regulate(Gains gains, double[] reference, double[] outputs, double[] move) {
    hold(gains, outputs, move);
    align(outputs);
    move[ID_REF] += active.increment(gains, reference[P], aligned[P]);
    // Q falls as the q-axis current rises.
    move[IQ_REF] -= reactive.increment(gains, reference[Q], aligned[Q]);
  }

  /** Makes the move that locks the frame, dOmega = kp·Vq + ki·∫Vq, and leaves the currents. */
  void hold(Gains gains, double[] outputs, double[] move) {
    frequency = FrequencyMeter.plausible(frequency + gains.pllKi() * period * outputs[VQ]);
    move[D_OMEGA] = frequency + gains.pllKp() * outputs[VQ];
    move[ID_REF] = id;
    move[IQ_REF] = iq;
  }

  /** Takes note of what the limits left of a move from {@link #regulate}. */
  void sent(double[] move, double[] inputs) {
    id = inputs[ID_REF];
    iq = inputs[IQ_REF];
    active.cutOff(move[ID_REF] - id);
    reactive.cutOff(iq - move[IQ_REF]);
  }

  /** Returns the PLL's integral: the frame's speed without its correction of the angle. */
  double frequency() {
    return frequency;
  }
}
