package org.deepc.supervisor.cycle;

import static org.deepc.api.plant.Converter.D_OMEGA;
import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.IQ_REF;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;
import static org.deepc.api.plant.Converter.VQ;

import org.deepc.supervisor.cycle.CycleParameters.Gains;

/**
 * The conventional controller: a PLL turns the frame until Vq is zero, and PI loops set the
 * currents that give P0 and Q0.
 *
 * <p>The power loops add an increment to the currents last sent, whoever chose them. So they cannot
 * wind up at a limit, and they take over from another controller without a bump.
 */
final class PllController {
  /** No grid runs further than this from its rated frequency; per unit. */
  private static final double LARGEST_FREQUENCY_OFFSET = 0.1;

  private static final double FREQUENCY_FILTER_SECONDS = 0.05;

  private final double period;
  private final LowPass meanFrequency;
  private double frequency;
  private double id;
  private double iq;
  private double lastPError;
  private double lastQError;

  PllController(Pace pace) {
    period = pace.period();
    meanFrequency = new LowPass(pace.periods(FREQUENCY_FILTER_SECONDS));
  }

  /** Starts from these inputs. */
  void startFrom(double[] inputs) {
    frequency = plausible(inputs[D_OMEGA]);
    meanFrequency.set(frequency);
    id = inputs[ID_REF];
    iq = inputs[IQ_REF];
    lastPError = 0;
    lastQError = 0;
  }

  /** Makes the move that locks the frame and follows the reference. */
  void regulate(Gains gains, double[] reference, double[] outputs, double[] move) {
    double pError = reference[P] - outputs[P];
    double qError = reference[Q] - outputs[Q];
    hold(gains, outputs, move);
    move[ID_REF] += gains.powerKp() * (pError - lastPError) + gains.powerKi() * period * pError;
    // Q falls as the q-axis current rises.
    move[IQ_REF] -= gains.powerKp() * (qError - lastQError) + gains.powerKi() * period * qError;
    lastPError = pError;
    lastQError = qError;
  }

  /** Makes the move that locks the frame and leaves the currents as they are. */
  void hold(Gains gains, double[] outputs, double[] move) {
    frequency = plausible(frequency + gains.pllKi() * period * outputs[VQ]);
    move[D_OMEGA] = frequency + gains.pllKp() * outputs[VQ];
    move[ID_REF] = id;
    move[IQ_REF] = iq;
  }

  /** Takes note of what was sent after {@link #regulate}. */
  void sent(double[] inputs) {
    id = inputs[ID_REF];
    iq = inputs[IQ_REF];
    meanFrequency.set(frequency);
  }

  /** Follows another controller, to be ready to take over from it. */
  void follow(double[] inputs, double[] reference, double[] outputs) {
    // One move's dOmega is mostly a correction of the angle; its mean is the grid's frequency.
    frequency = plausible(meanFrequency.add(inputs[D_OMEGA]));
    id = inputs[ID_REF];
    iq = inputs[IQ_REF];
    lastPError = reference[P] - outputs[P];
    lastQError = reference[Q] - outputs[Q];
  }

  /** Returns the grid's estimated offset from its rated frequency, per unit. */
  double frequency() {
    return frequency;
  }

  private static double plausible(double offset) {
    return Math.max(-LARGEST_FREQUENCY_OFFSET, Math.min(LARGEST_FREQUENCY_OFFSET, offset));
  }
}
