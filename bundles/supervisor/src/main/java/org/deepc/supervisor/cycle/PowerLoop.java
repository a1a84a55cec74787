package org.deepc.supervisor.cycle;

import org.deepc.api.law.CycleParameters.Gains;

/**
 * A PI loop for one power, with feed-forward, in increments of its current. The setpoint r is
 * smoothed to r̃, which goes straight to the current; the PI part sees only what that leaves over.
 *
 * <pre>
 * Δi = Δr̃ + kp·Δe + ki·T·e        e = (r̃, delayed as the converter delays it) − y
 * </pre>
 */
final class PowerLoop {
  /** A quicker step rings on a weak grid. */
  private static final double SMOOTHING_SECONDS = 0.004;

  /** A quicker rise needs more voltage than a bridge has; per unit a second. */
  private static final double FASTEST_RATE = 80;

  /** This much of a change is not smoothed, since a DC-link loop could not bear the lag. */
  private static final double SMALL_STEP = 0.03;

  private static final double RESPONSE_PERIODS = 2;

  private final double period;
  private final double smoothing;
  private final double largestStep;
  private final LowPass expected = new LowPass(RESPONSE_PERIODS);
  private double smoothed;
  private double lastError;

  PowerLoop(TimeScale scale) {
    period = scale.period();
    smoothing = 1.0 / scale.periods(SMOOTHING_SECONDS);
    largestStep = FASTEST_RATE * period / scale.slowdown();
  }

  /** Starts from a current that was set for this reference, and left this error. */
  void startFrom(double reference, double error) {
    smoothed = reference;
    expected.set(reference);
    lastError = error;
  }

  /**
   * Returns the change of current that brings the power to the reference, at a share of the gains.
   */
  double increment(Gains gains, double speed, double reference, double measured) {
    double feedForward = 0;
    if (gains.feedForward()) {
      expected.add(smoothed);
      double atOnce = MoveLimiter.towards(0, reference - smoothed, SMALL_STEP);
      feedForward =
          MoveLimiter.towards(0, atOnce + smoothing * (reference - smoothed - atOnce), largestStep);
      smoothed += feedForward;
    } else {
      smoothed = reference;
      expected.set(reference);
    }
    double error = expected.value() - measured;
    double feedback = gains.powerKp() * (error - lastError) + gains.powerKi() * period * error;
    lastError = error;
    return feedForward + speed * feedback;
  }

  /** Takes back the part of an increment that a limit cut off, so that it is fed forward later. */
  void cutOff(double current) {
    smoothed -= current;
  }
}
