package org.deepc.supervisor.cycle;

import static org.deepc.api.plant.Converter.D_OMEGA;
import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.IQ_REF;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;
import static org.deepc.api.plant.Converter.VQ;

import org.deepc.api.law.CycleParameters;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.PlantAuthority;
import org.deepc.api.plant.Sample;

/**
 * The moves while the plant changes hands. They keep its currents and its frame as they are, and
 * integrate nothing: until a claim is confirmed, the plant may not be following them.
 */
final class Handover {
  /** A plant found with less current than this, per unit, counts as idle. */
  private static final double IDLE_CURRENT = 0.05;

  /** The plant's own PLL passes its noise on to dOmega. */
  private static final double FREQUENCY_PERIODS = 8;

  private final double[] found = new double[Converter.INPUTS];
  private final double[] wanted = new double[Converter.INPUTS];
  private final double[] move = new double[Converter.INPUTS];
  private final LowPass frequency = new LowPass(FREQUENCY_PERIODS);
  private PlantAuthority last = PlantAuthority.UNKNOWN;
  private double p;
  private double q;

  /** Forgets the plant. */
  void reset() {
    last = PlantAuthority.UNKNOWN;
  }

  /** Takes in a usable sample, of a plant whose frequency was last known to be this. */
  void follow(Sample sample, double lastFrequency) {
    // Once the plant shows our claim, its input tags only repeat what we write.
    boolean echo =
        sample.authority == PlantAuthority.CLAIMED
            || (sample.authority == PlantAuthority.OURS && last == PlantAuthority.CLAIMED);
    if (last == PlantAuthority.UNKNOWN || !echo) {
      boolean shown = PlantPort.isPlausible(sample.inputs);
      double dOmega = shown ? sample.inputs[D_OMEGA] : lastFrequency;
      if (last == PlantAuthority.UNKNOWN) {
        frequency.set(dOmega);
      }
      found[D_OMEGA] = frequency.add(dOmega);
      found[ID_REF] = shown ? sample.inputs[ID_REF] : sample.outputs[P];
      found[IQ_REF] = shown ? sample.inputs[IQ_REF] : -sample.outputs[Q];
      p = sample.outputs[P];
      q = sample.outputs[Q];
    }
    last = sample.authority;
  }

  /** Goes on from a move of the unit's own, with its currents brought back to zero. */
  void takeBack(double[] from, double gridFrequency) {
    System.arraycopy(from, 0, move, 0, move.length);
    found[D_OMEGA] = gridFrequency;
    found[ID_REF] = 0;
    found[IQ_REF] = 0;
  }

  /** Makes the move dOmega = frequency + kp·Vq, with the currents found, within the limits. */
  void hold(Sample sample, CycleParameters now) {
    boolean following =
        sample.authority == PlantAuthority.CLAIMED || sample.authority == PlantAuthority.OURS;
    System.arraycopy(found, 0, wanted, 0, wanted.length);
    if (following) {
      wanted[D_OMEGA] += now.gains().pllKp() * sample.outputs[VQ];
    } else {
      System.arraycopy(found, 0, move, 0, move.length);
    }
    MoveLimiter.apply(now.moves(), wanted, move);
  }

  /** Makes the move for a period whose sample was lost. */
  void coast(CycleParameters now) {
    MoveLimiter.apply(now.moves(), found, move);
  }

  /** Returns whether the latest move has reached the currents that it is to hold. */
  boolean hasSettled() {
    return move[ID_REF] == found[ID_REF] && move[IQ_REF] == found[IQ_REF];
  }

  /** Returns the latest move. The array is reused. */
  double[] move() {
    return move;
  }

  /** Returns the inputs that the plant was running on. The array is reused. */
  double[] found() {
    return found;
  }

  /** Returns whether it had no current to speak of, whatever its filter's reactive power. */
  boolean isIdle() {
    return Math.abs(found[ID_REF]) + Math.abs(found[IQ_REF]) < IDLE_CURRENT;
  }

  double p() {
    return p;
  }

  double q() {
    return q;
  }
}
