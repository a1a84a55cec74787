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
 * The cross terms make up for the delay.
 *
 * <p>At a large load angle a converter that holds its powers is near the voltage's collapse, and
 * one that holds the voltage is not. So there ΔIq also opposes a slower drift of |v|.
 *
 * <p>{@code ControlCampaign} judges any change of these gains.
 */
final class Damping {
  private static final double D_FOR_D = -0.7;
  private static final double D_FOR_Q = 0.15;
  private static final double Q_FOR_D = 0.35;
  private static final double Q_FOR_Q = -0.65;
  private static final double MEAN_SECONDS = 0.012;
  private static final double RIPPLE_SECONDS = 0.003;

  /** A larger swing is a fault or a phase jump, and no resonance. */
  private static final double LARGEST_CURRENT = 0.33;

  /** The drift counts from this X·P on, and in full from 0.2 above it. */
  private static final double HOLDING_ANGLE = 0.45;

  private static final double HOLDING_PER_ANGLE = 5;
  private static final double DRIFT_SECONDS = 0.1;

  /** A larger drift is a fault's. */
  private static final double LARGEST_DRIFT = 0.1;

  private final LowPass slowVoltage;
  private final LowPass meanVd;
  private final LowPass meanVq;
  private final LowPass swingOfVd;
  private final LowPass swingOfVq;
  private final boolean inTime;
  private boolean started;
  private double drift;

  Damping(TimeScale scale) {
    slowVoltage = new LowPass(scale.periods(DRIFT_SECONDS));
    meanVd = new LowPass(scale.periods(MEAN_SECONDS));
    meanVq = new LowPass(scale.periods(MEAN_SECONDS));
    swingOfVd = new LowPass(scale.periods(RIPPLE_SECONDS));
    swingOfVq = new LowPass(scale.periods(RIPPLE_SECONDS));
    inTime = scale.slowdown() == 1;
  }

  void reset() {
    started = false;
    drift = 0;
    swingOfVd.set(0);
    swingOfVq.set(0);
  }

  /** Takes in a sample. Without Vd, or at a period over 2 ms, there is no damping. */
  void add(double vd, double vq, double magnitude, double loadAngle) {
    if (Double.isNaN(magnitude) || !inTime) {
      reset();
      return;
    }
    if (!started) {
      slowVoltage.set(magnitude);
      meanVd.set(vd);
      meanVq.set(vq);
      started = true;
    }
    swingOfVd.add(vd - meanVd.add(vd));
    swingOfVq.add(vq - meanVq.add(vq));
    slowVoltage.set(MoveLimiter.towards(magnitude, slowVoltage.add(magnitude), LARGEST_DRIFT));
    double holding = MoveLimiter.share(HOLDING_PER_ANGLE * (loadAngle - HOLDING_ANGLE));
    drift = holding * (magnitude - slowVoltage.value());
  }

  /** Returns whether the plant offers Vd, at a period that is short enough. */
  boolean isActive() {
    return started;
  }

  /** Returns the part of {@link #iq} that holds the voltage, which a loop on Q must leave alone. */
  double drift() {
    return drift;
  }

  double id() {
    return limited(D_FOR_D * swingOfVd.value() + D_FOR_Q * swingOfVq.value());
  }

  double iq() {
    return limited(Q_FOR_D * swingOfVd.value() + Q_FOR_Q * swingOfVq.value() + drift);
  }

  private double limited(double current) {
    return MoveLimiter.towards(0, current, LARGEST_CURRENT);
  }
}
