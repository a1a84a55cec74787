package org.deepc.simulator.switched;

import java.util.SplittableRandom;

/** The samples of voltage and current that the converter's loops work with, errors included. */
final class Sensors {
  /** The standard deviation of a sum of four uniform 16-bit numbers. */
  private static final double SUM_DEVIATION = 65_536 / SpaceVector.SQRT3;

  /** The latest samples, in the frame. */
  final SpaceVector voltage = new SpaceVector();

  final SpaceVector current = new SpaceVector();

  private final Design.SensorErrors errors;
  private final double noiseScale;
  private final SplittableRandom random;

  Sensors(Design.SensorErrors errors, SplittableRandom random) {
    this.errors = errors;
    this.noiseScale = errors.noise() / SUM_DEVIATION;
    this.random = random;
  }

  /** Samples the true values, which are in the stationary frame. */
  void sample(SpaceVector trueVoltage, SpaceVector trueCurrent, SpaceVector frame) {
    // Errors a and b in phases A and B are (2a − b)/3 + j·b/√3.
    double inPhaseB = errors.gainError() * trueCurrent.phaseB();
    current.set(
        trueCurrent.re + (2 * errors.offset() - inPhaseB) * (1.0 / 3) + noise(),
        trueCurrent.im + inPhaseB * (1 / SpaceVector.SQRT3) + noise());
    voltage.set(trueVoltage.re + noise(), trueVoltage.im + noise());
    current.setInFrame(current, frame);
    voltage.setInFrame(voltage, frame);
  }

  // Close to Gaussian, several times cheaper, and the same on every Java release.
  private double noise() {
    long bits = random.nextLong();
    int sum = (short) bits + (short) (bits >> 16) + (short) (bits >> 32) + (short) (bits >> 48);
    return noiseScale * (sum + 2);
  }
}
