package org.deepc.supervisor.cycle;

import org.deepc.api.law.CycleParameters.RideThroughRules;
import org.deepc.api.operator.CycleStatus.Phase;

/**
 * Recognises a sag or a swell, and its end. {@link RideThroughMode} makes the moves meanwhile.
 * Voltages are per unit.
 */
public final class RideThrough {
  /** The longest period that can follow a fault, in seconds. */
  public static final double LONGEST_PERIOD = 0.002;

  private static final double SAG = 0.85;
  private static final double SWELL = 1.15;

  /** One sample this low is a fault: waiting for the mean would let the current climb. */
  private static final double COLLAPSE = 0.45;

  /** With less Vd the grid is gone, and the voltage is only the unit's own drop across the line. */
  private static final double LEAST_VD = 0.55;

  /** An unbalanced fault goes on while the voltage ripples more, whatever its mean. */
  private static final double LARGEST_RIPPLE = 0.2;

  /**
   * Less ripple is a fault too once it has outlasted a phase jump's, until it falls to the next.
   */
  private static final double UNBALANCE = 0.15;

  private static final double BALANCE = 0.12;
  private static final double UNBALANCE_SECONDS = 0.025;

  /**
   * On a weak grid the support itself lifts the voltage into the normal band. So a fault ends only
   * this near to the rated or the earlier voltage, or after a long time in the band.
   */
  private static final double RESTORED = 0.05;

  /** The voltage band's edges, at which a unit may rest, count as restored. */
  private static final double LOWEST_RESTORED = PowerLimiter.LOWEST_VOLTAGE - 0.01;

  private static final double HIGHEST_RESTORED = PowerLimiter.HIGHEST_VOLTAGE + 0.01;

  private static final double LONG_IN_BAND_SECONDS = 0.25;
  private static final double RECOVERY_SECONDS = 0.04;
  private static final double EARLIER_VOLTAGE_SECONDS = 0.1;

  /** More faults than this, of which one is forgotten each second, are an oscillation. */
  private static final double MOST_FAULTS = 8;

  private final TimeScale scale;
  private final LowPass earlierVoltage;
  private final Streak inBand = new Streak();
  private final Streak rippling = new Streak();
  private boolean unbalanced;
  private boolean sagged;
  private int recovered;
  private double recentFaults;

  private volatile Phase phase = Phase.UNMEASURED;
  private volatile long lastFaultCycle;
  private volatile long faults;

  RideThrough(TimeScale scale) {
    this.scale = scale;
    earlierVoltage = new LowPass(scale.periods(EARLIER_VOLTAGE_SECONDS));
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
   * @param slack how far the unit's own steps may have moved the voltage
   * @param locked whether the frame is locked to the grid
   * @param cycle the number of the coming period in the cycle log
   */
  void update(
      RideThroughRules rules, VoltageMeter meter, double slack, boolean locked, long cycle) {
    double magnitude = meter.magnitude();
    boolean ripples = meter.ripple() > (unbalanced ? BALANCE : UNBALANCE) + slack;
    unbalanced = rippling.lasts(ripples, scale.periods(UNBALANCE_SECONDS));
    boolean normal =
        !unbalanced
            && magnitude >= SAG - slack
            && meter.meanVd() >= LEAST_VD - slack
            && magnitude <= SWELL + slack
            && meter.latest() >= COLLAPSE - slack;
    recentFaults = Math.max(0, recentFaults - scale.period());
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
      sagged = magnitude < SWELL;
      beginFault(cycle);
    }
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // Only the control thread writes.
  private void beginFault(long cycle) {
    inBand.clear();
    phase = Phase.FAULT;
    lastFaultCycle = cycle;
    faults++;
    recentFaults++;
  }

  private void followFault(double magnitude, boolean normal) {
    double earlier = earlierVoltage.value();
    sagged = normal ? sagged : magnitude < earlier;
    boolean restored =
        sagged
            ? magnitude > Math.max(LOWEST_RESTORED, Math.min(earlier, 1) - RESTORED)
            : magnitude < Math.min(HIGHEST_RESTORED, Math.max(earlier, 1) + RESTORED);
    boolean longInBand = inBand.lasts(normal, scale.periods(LONG_IN_BAND_SECONDS));
    if (!normal || !(restored || longInBand)) {
      phase = Phase.FAULT;
    } else if (phase == Phase.RECOVERY) {
      phase = ++recovered < scale.periods(RECOVERY_SECONDS) ? Phase.RECOVERY : Phase.ARMED;
    } else {
      recovered = 0;
      phase = Phase.RECOVERY;
    }
  }

  /** Returns whether faults follow each other as no grid's do, and then forgets them. */
  boolean isHunting() {
    boolean hunting = recentFaults > MOST_FAULTS;
    recentFaults = hunting ? 0 : recentFaults;
    return hunting;
  }

  /** Returns the voltage from before the fault. */
  double earlierVoltage() {
    return earlierVoltage.value();
  }
}
