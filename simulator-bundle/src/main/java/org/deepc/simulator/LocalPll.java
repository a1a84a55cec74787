package org.deepc.simulator;

import org.deepc.api.control.Interval;

/** The converter's own PLL, which turns the frame while no controller does. */
final class LocalPll {
  private static final double KP = 0.33;

  /** Per second. */
  private static final double KI = 17;

  /** In seconds: long enough that a controller's last wild moves are not taken for the grid. */
  private static final double MEMORY = 0.2;

  private static final Interval PLAUSIBLE = Interval.plusMinus(0.1);

  private final double stepSeconds;
  private double frequency;

  LocalPll(double stepSeconds) {
    this.stepSeconds = stepSeconds;
  }

  /** Follows the frequency that a controller sets, so as to take over without a bump. */
  void follow(double deltaOmega) {
    frequency += stepSeconds / MEMORY * (PLAUSIBLE.clamp(deltaOmega) - frequency);
  }

  /** Returns the frame's frequency for the next step, per unit off the rated one. */
  double step(double vq) {
    frequency = PLAUSIBLE.clamp(frequency + KI * stepSeconds * vq);
    return frequency + KP * vq;
  }
}
