package org.deepc.supervisor.cycle;

import org.deepc.api.control.ModelLaw;

/**
 * The grid's reactance X while the unit forms, per unit. Whenever its current moves, Δv = X·b is
 * fitted by least squares, with b = j·Δi + (di/dt)/ωb from the {@link ReactanceMeter}.
 *
 * <p>While the grid moves, the voltage falls as the current rises, which shows the unit's own
 * impedance. That part is left out. The swing that follows it shows the grid, as a new setpoint
 * does.
 */
final class SwingFit {
  /** A smaller b is rest. */
  private static final double LEAST_SWING = 0.025;

  /** A swing is fitted for this long. Later, the grid's frequency may have changed. */
  private static final double SWING_SECONDS = 0.2;

  /** The next one counts only after this long at rest. */
  private static final double REST_SECONDS = 0.05;

  /** A larger Δv against b is the grid's doing, and the filters forget it within the next. */
  private static final double LEAST_SHOCK = 0.005;

  private static final double SHOCK_SECONDS = 0.025;

  /** The fit is believed by half once the integral of |b|² has reached this, in seconds. */
  private static final double TELLING = 3e-5;

  /** What it may leave unexplained for each unit of b: this much, and the next share of X. */
  private static final double NOISE = 0.1;

  private static final double RESISTANCE = 0.3;

  private final TimeScale scale;
  private final LowPass frequency;
  private final Streak resting = new Streak();
  private int age;
  private int shocked;

  /** The integrals of |b|², of Δv·b and of |Δv|². */
  private double causes;

  private double products;
  private double effects;

  /** The recording's reactance that the estimate started from, and its value before this swing. */
  private double recorded;

  private double before;
  private double reactance;

  SwingFit(TimeScale scale) {
    this.scale = scale;
    frequency = new LowPass(scale.periods(REST_SECONDS));
  }

  /** Starts at rest, on a grid of this frequency. The estimate stays. */
  void restart(double speed) {
    frequency.set(speed);
    age = 0;
    shocked = 0;
    resting.clear();
  }

  /** Returns the grid's offset from its rated frequency before the present swing. */
  double frequency() {
    return frequency.value();
  }

  /** Returns whether the filters must forget what they have seen. */
  boolean isShocked() {
    return shocked > 0;
  }

  /**
   * Takes in a period's |b|², Δv·b and |Δv|².
   *
   * @param sags whether the voltage is too low to tell anything
   * @param speed the frame's, which at rest is the grid's
   * @param ofRecording the reactance of the model in use
   */
  void add(
      double cause, double product, double effect, boolean sags, double speed, double ofRecording) {
    if (ofRecording != recorded) {
      recorded = ofRecording;
      reactance = ofRecording;
      before = ofRecording;
    }
    boolean moves = cause > LEAST_SWING * LEAST_SWING;
    boolean rested = resting.lasts(!moves && shocked == 0, scale.periods(REST_SECONDS));
    boolean over = age >= scale.periods(SWING_SECONDS);
    if (over || rested || (age == 0 && !moves)) {
      frequency.add(speed);
      age = rested ? 0 : age;
      shocked = 0;
      return;
    }
    boolean shock = sags || (product < 0 && effect > LEAST_SHOCK * LEAST_SHOCK);
    shocked = shock ? scale.periods(SHOCK_SECONDS) : Math.max(0, shocked - 1);
    if (age++ == 0) {
      before = reactance;
    }
    if (age == 1 || shock) {
      causes = 0;
      products = 0;
      effects = 0;
      reactance = before;
    }
    if (shocked == 0) {
      causes += scale.period() * cause;
      products += scale.period() * product;
      effects += scale.period() * effect;
      fit();
    }
  }

  private void fit() {
    double seen = products > 0 ? products / causes : 0;
    double allowed = NOISE + RESISTANCE * seen;
    boolean explained = seen > 0 && effects - seen * products < allowed * allowed * causes;
    double weight = explained ? causes / (causes + TELLING) : 0;
    reactance = before + weight * (ModelLaw.REACTANCES.clamp(seen) - before);
  }

  /** Returns the estimate, or the recording's reactance if that is newer. */
  double reactance(double ofRecording) {
    return ofRecording == recorded ? reactance : ofRecording;
  }
}
