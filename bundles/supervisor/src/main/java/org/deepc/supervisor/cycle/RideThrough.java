package org.deepc.supervisor.cycle;

import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.IQ_REF;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;

import java.util.Arrays;
import java.util.List;
import org.deepc.api.law.CycleParameters.CurvePoint;
import org.deepc.api.law.CycleParameters.RideThroughRules;
import org.deepc.api.operator.CycleStatus.Phase;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a sag or a swell, sets the currents while it lasts, and times it against the
 * voltage-time curves. Constant power is the wrong aim in a fault, so this takes the place of
 * whichever controller has the plant. Voltages and currents are per unit.
 */
public final class RideThrough {
  /** The longest period that can follow a fault, in seconds. */
  public static final double LONGEST_PERIOD = 0.002;

  private static final double SAG = 0.85;
  private static final double SWELL = 1.15;

  /** One sample this low is a fault: waiting for the mean would let the current climb. */
  private static final double COLLAPSE = 0.45;

  /** An unbalanced fault goes on while the voltage ripples more, whatever its mean. */
  private static final double LARGEST_RIPPLE = 0.2;

  /**
   * On a weak grid the support itself lifts the voltage into the normal band. So a fault ends only
   * this near to the rated or the earlier voltage, or after a long time in the band.
   */
  private static final double RESTORED = 0.05;

  private static final double LONG_IN_BAND_SECONDS = 0.5;
  private static final double RECOVERY_SECONDS = 0.04;
  private static final double FADE_SECONDS = 0.02;
  private static final double EARLIER_VOLTAGE_SECONDS = 0.1;

  /** A step of the setpoints moves a weak grid's voltage by L·di/dt, which is no fault. */
  private static final double SLACK_FOR_STEP = 0.3;

  private static final double STEP_SECONDS = 0.01;

  /**
   * The support's loop gain is k·X, so on a weak grid it rings unless it is filtered. The filter
   * starts quick, to answer in time, and slows by this share of the time that passes.
   */
  private static final double SLOWING = 0.25;

  private static final double FIRST_FILTER_SECONDS = 0.009;
  private static final double LAST_FILTER_SECONDS = 0.02;
  private static final double CARRYING_SECONDS = 0.015;

  /** Leaves room for the current loop's transients. */
  private static final double LARGEST_CURRENT = 1.1;

  /** The current loop lets about this much current through for each unit of voltage ripple. */
  private static final double RIPPLE_ADMITTANCE = 0.6;

  /** Below this voltage active current falls: the weakened grid cannot take it and stay in step. */
  private static final double FULL_POWER_VOLTAGE = 0.9;

  /** Below this voltage the converter sees mostly its own drop across the line, not the grid. */
  private static final double BLIND_VOLTAGE = 0.6;

  private static final double BLIND_PLL_SHARE = 0.2;
  private static final double SEEING_PLL_SHARE = 0.6;

  private final TimeScale scale;
  private final LowPass earlierVoltage;
  private final LowPass recentP0;
  private final LowPass recentQ0;
  private final Streak inBand = new Streak();
  private final long[] periodsBelow = new long[RideThroughRules.MOST_POINTS];
  private final long[] periodsAbove = new long[RideThroughRules.MOST_POINTS];
  private double voltage = 1;

  /**
   * The same, but it starts from the fault's first sample, so that active current falls at once.
   */
  private double carrying = 1;

  private double filterSeconds;
  private double ripple;
  private int recovered;
  private volatile Phase phase = Phase.UNMEASURED;
  private volatile long lastFaultCycle;
  private volatile long faults;

  RideThrough(TimeScale scale) {
    this.scale = scale;
    earlierVoltage = new LowPass(scale.periods(EARLIER_VOLTAGE_SECONDS));
    recentP0 = new LowPass(scale.periods(STEP_SECONDS));
    recentQ0 = new LowPass(scale.periods(STEP_SECONDS));
  }

  /** Returns where it stands. */
  public Phase phase() {
    return phase;
  }

  /** Returns whether it sets the currents. */
  public boolean isActive() {
    return phase.isActive();
  }

  /** Returns how many faults have begun. */
  public long faults() {
    return faults;
  }

  /** Returns the number in the cycle log of the latest fault's first period. */
  public long lastFaultCycle() {
    return lastFaultCycle;
  }

  /** Ends a fault, and waits for a normal voltage before it acts again. */
  void disarm() {
    if (phase != Phase.OFF && phase != Phase.UNMEASURED) {
      phase = Phase.WAITING;
    }
  }

  /**
   * Takes in a period.
   *
   * @param locked whether the frame is locked to the grid
   * @param cycle the number of the coming period in the cycle log
   */
  void update(
      RideThroughRules rules, VoltageMeter meter, double[] reference, boolean locked, long cycle) {
    double magnitude = meter.magnitude();
    double step =
        Math.abs(reference[P] - recentP0.add(reference[P]))
            + Math.abs(reference[Q] - recentQ0.add(reference[Q]));
    double slack = SLACK_FOR_STEP * step;
    boolean normal =
        magnitude >= SAG - slack
            && magnitude <= SWELL + slack
            && meter.latest() >= COLLAPSE - slack;
    if (!rules.enabled()) {
      phase = Phase.OFF;
    } else if (Double.isNaN(magnitude)) {
      phase = Phase.UNMEASURED;
    } else if (isActive()) {
      followFault(magnitude, normal && meter.ripple() <= LARGEST_RIPPLE);
    } else if (phase != Phase.ARMED) {
      earlierVoltage.set(magnitude);
      phase = normal && locked ? Phase.ARMED : Phase.WAITING;
    } else if (normal) {
      earlierVoltage.add(magnitude);
    } else {
      beginFault(meter, cycle);
    }
    if (isActive()) {
      filterSeconds = Math.min(LAST_FILTER_SECONDS, filterSeconds + SLOWING * scale.period());
      ripple = meter.ripple();
      voltage += scale.period() / filterSeconds * (meter.positiveSequence() - voltage);
      carrying += scale.period() / CARRYING_SECONDS * (meter.positiveSequence() - carrying);
    }
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // Only the control thread writes.
  private void beginFault(VoltageMeter meter, long cycle) {
    carrying = Math.min(meter.latest(), earlierVoltage.value());
    voltage = earlierVoltage.value();
    filterSeconds = FIRST_FILTER_SECONDS;
    inBand.clear();
    Arrays.fill(periodsBelow, 0);
    Arrays.fill(periodsAbove, 0);
    phase = Phase.FAULT;
    lastFaultCycle = cycle;
    faults++;
  }

  private void followFault(double magnitude, boolean normal) {
    double earlier = earlierVoltage.value();
    boolean restored =
        magnitude > Math.min(earlier, 1) - RESTORED && magnitude < Math.max(earlier, 1) + RESTORED;
    boolean longInBand = inBand.lasts(normal, scale.periods(LONG_IN_BAND_SECONDS));
    if (!normal) {
      phase = Phase.FAULT;
    } else if (phase == Phase.RECOVERY) {
      phase = ++recovered < scale.periods(RECOVERY_SECONDS) ? Phase.RECOVERY : Phase.ARMED;
    } else if (restored || longInBand) {
      recovered = 0;
      phase = Phase.RECOVERY;
    }
  }

  /** Counts a period of a fault against the curves, and returns why the unit must trip, or null. */
  @Nullable TripCause checkCurves(RideThroughRules rules, double magnitude) {
    if (outlasts(rules.lowCurve(), periodsBelow, -1, magnitude)) {
      return TripCause.UNDERVOLTAGE;
    }
    return outlasts(rules.highCurve(), periodsAbove, 1, magnitude) ? TripCause.OVERVOLTAGE : null;
  }

  private boolean outlasts(List<CurvePoint> curve, long[] periods, int side, double magnitude) {
    boolean outlasted = false;
    for (int i = 0; i < curve.size(); i++) {
      if (side * (magnitude - curve.get(i).voltage()) > 0) {
        outlasted |= ++periods[i] > curve.get(i).periods();
      }
    }
    return outlasted;
  }

  /**
   * Sets the currents of a move. With V the filtered positive sequence, and reactive current first:
   *
   * <pre>
   * IqRef = −Q0 − k·(1 − V)                          |IqRef| ≤ I
   * IdRef = P0/V above 0.9, and P0·V³/0.9⁴ below     |IdRef| ≤ √(I² − IqRef²)
   * </pre>
   */
  void setCurrents(RideThroughRules rules, double limit, double[] reference, double[] move) {
    double largest = Math.max(0, Math.min(LARGEST_CURRENT - RIPPLE_ADMITTANCE * ripple, limit));
    double fade = phase == Phase.FAULT ? 0 : recovered / (double) scale.periods(FADE_SECONDS);
    double support = Math.max(0, 1 - fade) * rules.k() * (1 - voltage);
    double iq = MoveLimiter.towards(0, -reference[Q] - support, largest);
    double share = Math.min(1, carrying / FULL_POWER_VOLTAGE);
    double id = reference[P] * share * share * share / Math.max(carrying, FULL_POWER_VOLTAGE);
    move[ID_REF] = MoveLimiter.towards(0, id, Math.sqrt(largest * largest - iq * iq));
    move[IQ_REF] = iq;
  }

  /** Returns the share of the PLL's gain that the remaining voltage can be trusted with. */
  double pllShare() {
    double seen = (voltage - BLIND_VOLTAGE) / (FULL_POWER_VOLTAGE - BLIND_VOLTAGE);
    return Math.max(BLIND_PLL_SHARE, SEEING_PLL_SHARE * Math.min(1, seen));
  }
}
