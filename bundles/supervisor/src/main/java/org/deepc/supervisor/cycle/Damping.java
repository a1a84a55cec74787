package org.deepc.supervisor.cycle;

/**
 * Currents that damp a swing of the voltage between about 10 and 60 Hz in the frame. A converter
 * that holds its current leaves the resonances of a weak or series-compensated grid undamped, and a
 * PLL or a power loop then feeds them. Towards that swing, δv, the converter acts as a conductance
 * of about 0.7 per unit:
 *
 * <pre>
 * ΔId = −0.7·δVd + 0.15·δVq        ΔIq = 0.35·δVd − 0.65·δVq
 * </pre>
 *
 * The cross terms make up for the delay. {@code ControlCampaign} judges any change of these gains.
 */
final class Damping {
  private static final double D_FOR_D = -0.7;
  private static final double D_FOR_Q = 0.15;
  private static final double Q_FOR_D = 0.35;
  private static final double Q_FOR_Q = -0.65;
  private static final double MEAN_SECONDS = 0.012;
  private static final double RIPPLE_SECONDS = 0.003;

  /** A larger swing is a fault or a phase jump, and no resonance. */
  private static final double LARGEST_CURRENT = 0.15;

  private final LowPass meanVd;
  private final LowPass meanVq;
  private final LowPass swingOfVd;
  private final LowPass swingOfVq;
  private final boolean inTime;
  private boolean started;

  Damping(TimeScale scale) {
    meanVd = new LowPass(scale.periods(MEAN_SECONDS));
    meanVq = new LowPass(scale.periods(MEAN_SECONDS));
    swingOfVd = new LowPass(scale.periods(RIPPLE_SECONDS));
    swingOfVq = new LowPass(scale.periods(RIPPLE_SECONDS));
    inTime = scale.slowdown() == 1;
  }

  void reset() {
    started = false;
    swingOfVd.set(0);
    swingOfVq.set(0);
  }

  /** Takes in a sample. Without Vd, or at a period over 2 ms, there is no damping. */
  void add(double vd, double vq) {
    if (Double.isNaN(vd) || !inTime) {
      reset();
      return;
    }
    if (!started) {
      meanVd.set(vd);
      meanVq.set(vq);
      started = true;
    }
    swingOfVd.add(vd - meanVd.add(vd));
    swingOfVq.add(vq - meanVq.add(vq));
  }

  /** Returns whether the plant offers Vd, at a period that is short enough. */
  boolean isActive() {
    return started;
  }

  double id() {
    return limited(D_FOR_D * swingOfVd.value() + D_FOR_Q * swingOfVq.value());
  }

  double iq() {
    return limited(Q_FOR_D * swingOfVd.value() + Q_FOR_Q * swingOfVq.value());
  }

  private double limited(double current) {
    return MoveLimiter.towards(0, current, LARGEST_CURRENT);
  }
}
