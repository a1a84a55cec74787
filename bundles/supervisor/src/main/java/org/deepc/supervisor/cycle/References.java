package org.deepc.supervisor.cycle;

import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;

import org.deepc.api.control.Interval;
import org.deepc.api.law.CycleParameters.ReferenceRules;
import org.deepc.api.plant.Converter;
import org.jspecify.annotations.Nullable;

/** Turns the operators' setpoints into the controllers' reference, with a ramp and an expiry. */
public final class References {
  /**
   * A pair of setpoints.
   *
   * @param p0 active power, per unit
   * @param q0 reactive power, per unit
   * @param writes how many times setpoints had been written by then
   */
  public record Setpoints(double p0, double q0, long writes) {}

  /** The voltages that a forming unit may be asked for, per unit. */
  public static final Interval V0_RANGE = new Interval(0.9, 1.1);

  /** Power found on taking charge is rounded to this many steps a unit, to hide the noise. */
  private static final double ADOPTED_STEPS = 100;

  private final double[] reference = new double[Converter.OUTPUTS];
  private long seenWrites;
  private long age;
  private double lastDroopP;
  private double lastDroopQ;
  private double easedStep;
  private volatile @Nullable Setpoints written;
  private volatile @Nullable Setpoints superseded;
  private volatile long expiredWrites = -1;
  private volatile double adoptedP0;
  private volatile double adoptedQ0;
  private volatile double v0 = 1;

  /** Returns the setpoints in force. Not for the control thread. */
  public Setpoints current(ReferenceRules rules) {
    Setpoints latest = written;
    boolean expired = isExpired(latest);
    return new Setpoints(p0(latest, expired, rules), q0(latest, expired, rules), writes(latest));
  }

  /** Replaces the setpoints. They count as fresh if {@code writes} has moved on. */
  public void write(Setpoints setpoints) {
    written = setpoints;
  }

  /** Returns the voltage wanted while forming, per unit. */
  public double v0() {
    return v0;
  }

  /** Replaces that voltage. It neither expires nor keeps the powers from expiring. */
  public void writeV0(double value) {
    v0 = value;
  }

  /** Returns whether the safe setpoints apply because none was written in time. */
  public boolean isExpired() {
    return isExpired(written);
  }

  /** Returns the outputs wanted now, as (Vq, P, Q). */
  double[] reference() {
    return reference;
  }

  /** Until setpoints are written, keeps the power that the plant was found to deliver. */
  void adopt(double p, double q, boolean idle) {
    adoptedP0 = adopted(adoptedP0, lastDroopP, p, idle);
    adoptedQ0 = adopted(adoptedQ0, lastDroopQ, q, idle);
  }

  /** A setpoint that the plant has kept stays, so neither rounding nor a droop makes it creep. */
  private static double adopted(double setpoint, double droop, double found, boolean idle) {
    if (Math.abs(found - setpoint - droop) < 1 / ADOPTED_STEPS) {
      return setpoint;
    }
    return idle ? 0 : Math.round(found * ADOPTED_STEPS) / ADOPTED_STEPS;
  }

  /** Lets the power that is next adopted replace the setpoints written so far. */
  void supersede() {
    Setpoints latest = written;
    if (latest != null && isInForce(latest)) {
      adoptedP0 = latest.p0();
      adoptedQ0 = latest.q0();
      superseded = latest;
    }
  }

  @SuppressWarnings("ReferenceEquality") // The same values, written again, are in force again.
  private boolean isInForce(Setpoints setpoints) {
    return setpoints != superseded;
  }

  /** Lets the ramp start from this power. */
  void restartFrom(double p, double q) {
    reference[P] = p;
    reference[Q] = q;
  }

  /** Lets Q move by at most this in a period, until it has reached its setpoint. */
  void easeQ(double step) {
    easedStep = step;
  }

  /** Counts a period towards the expiry, whether or not the plant is within reach. */
  void age(ReferenceRules rules) {
    long writes = writes(written);
    age = writes == seenWrites && rules.expiry() > 0 ? age + 1 : 0;
    seenWrites = writes;
    if (age > rules.expiry()) {
      expiredWrites = writes;
    }
  }

  /** Moves the reference one period towards the setpoints, plus what the droops add to them. */
  void advance(ReferenceRules rules, double droopP, double droopQ) {
    Setpoints latest = written;
    boolean expired = isExpired(latest);
    lastDroopP = droopP;
    lastDroopQ = droopQ;
    double p = rules.p0().clamp(p0(latest, expired, rules) + droopP);
    double q = rules.q0().clamp(q0(latest, expired, rules) + droopQ);
    reference[P] = MoveLimiter.towards(reference[P], p, rules.step());
    easedStep = Math.abs(q - reference[Q]) > easedStep ? Math.min(easedStep, rules.step()) : 0;
    reference[Q] = MoveLimiter.towards(reference[Q], q, easedStep > 0 ? easedStep : rules.step());
  }

  private boolean isExpired(@Nullable Setpoints latest) {
    return expiredWrites == writes(latest);
  }

  private double p0(@Nullable Setpoints latest, boolean expired, ReferenceRules rules) {
    double asked = latest != null && isInForce(latest) ? latest.p0() : adoptedP0;
    return rules.p0().clamp(expired ? rules.safeP0() : asked);
  }

  private double q0(@Nullable Setpoints latest, boolean expired, ReferenceRules rules) {
    double asked = latest != null && isInForce(latest) ? latest.q0() : adoptedQ0;
    return rules.q0().clamp(expired ? rules.safeQ0() : asked);
  }

  private static long writes(@Nullable Setpoints latest) {
    return latest == null ? 0 : latest.writes();
  }
}
