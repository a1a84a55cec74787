package org.deepc.supervisor.cycle;

import static org.deepc.api.plant.Converter.D_OMEGA;
import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.IQ_REF;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;

import org.deepc.api.law.CycleParameters;
import org.deepc.api.plant.Converter;

/**
 * The move during a sag or a swell, in which constant power is the wrong aim. With V the filtered
 * positive sequence, and reactive current first, per unit:
 *
 * <pre>
 * IqRef = −Q0 − k·(1 − V)                          |IqRef| ≤ I
 * IdRef = P0/V above 0.9, and P0·V³/0.9⁴ below     |IdRef| ≤ √(I² − IqRef²)
 * </pre>
 *
 * The frame keeps the frequency from before the fault, and its angle is corrected as far as it can
 * be seen.
 *
 * <p>A unit that absorbs power across a weak grid lags it, and the returning voltage would drive
 * the support's current up from there. So the frame turns forward as that power falls, and I is
 * lower.
 */
final class RideThroughMode implements ControlMode {
  /**
   * The support's loop gain is k·X, so on a weak grid it rings unless it is filtered. The filter
   * starts quick, to answer in time, and slows by this share of the time that passes.
   */
  private static final double SLOWING = 0.25;

  private static final double FIRST_FILTER_SECONDS = 0.009;
  private static final double LAST_FILTER_SECONDS = 0.02;

  /** That filter lags a returning voltage by at most this, or the support would cause a swell. */
  private static final double LARGEST_LAG = 0.1;

  /** The active current follows a large change of the voltage with this lag. */
  private static final double QUICK_SECONDS = 0.015;

  /** Within this of that it follows slowly, since it would ring on a weak grid. */
  private static final double SMALL_CHANGE = 0.08;

  private static final double SLOW_SECONDS_PER_REACTANCE = 0.1;

  /** The share of the damping that is kept just after the fault begins or ends. */
  private static final double LEAST_DAMPING = 0.5;

  private static final double FADE_SECONDS = 0.05;

  /** Beyond the steep angle P needs this much Q, or the unit's own load keeps the voltage low. */
  private static final double Q_PER_ANGLE = 1.2;

  private static final double ABSORBED_PER_SHORTFALL = 2;

  /** Leaves room for the current loop's transients. */
  private static final double LARGEST_CURRENT = 1.1;

  /** That falls by this for each radian by which the unit lagged the grid. */
  private static final double CURRENT_PER_LAG = 0.3;

  /** Near the voltage's collapse the unit lags by this many times X·P. */
  private static final double LAG_PER_ANGLE = 1.35;

  private static final double TURNING_SECONDS = 0.01;

  /** Below this voltage active current falls: the weakened grid cannot take it and stay in step. */
  private static final double FULL_POWER_VOLTAGE = 0.9;

  /** Below this voltage the converter sees mostly its own drop across the line, not the grid. */
  private static final double BLIND_VOLTAGE = 0.6;

  private static final double BLIND_PLL_SHARE = 0.1;
  private static final double SEEING_PLL_SHARE = 0.6;

  private final TimeScale scale;
  private final RideThrough watch;
  private final double[] wanted = new double[Converter.INPUTS];
  private double voltage;

  /** The same, but from the fault's first sample on, so that active current falls at once. */
  private double carrying;

  private double quick;
  private double filterSeconds;

  /** How far the frame has been turned forward, in radians. */
  private double turned;

  RideThroughMode(TimeScale scale, RideThrough watch) {
    this.scale = scale;
    this.watch = watch;
  }

  /**
   * Follows a setpoint of P only downwards, since nothing shows what the grid will take after the
   * fault. A Q that works against the support fades to what P needs.
   */
  void lowerReference(Signals signals, double p) {
    double[] reference = signals.reference;
    double share = reference[P] == 0 ? 1 : MoveLimiter.share(p / reference[P]);
    reference[P] *= share;
    reference[Q] *= share;
    double v = signals.voltage.magnitude();
    double steepness = Math.max(0, signals.loadAngle() - PowerLimiter.STEEP_ANGLE);
    double floor = PowerLimiter.LOWEST_VOLTAGE + PowerLimiter.FLOOR_PER_ANGLE * steepness;
    double needed = Q_PER_ANGLE * steepness;
    if (reference[Q] < needed ? v < floor : v > PowerLimiter.HIGHEST_VOLTAGE) {
      reference[Q] += (needed - reference[Q]) * scale.period() / FADE_SECONDS;
    }
  }

  @Override
  public void enter(Signals signals) {
    voltage = watch.earlierVoltage();
    carrying = Math.min(signals.voltage.latest(), voltage);
    quick = carrying;
    turned = 0;
    filterSeconds = FIRST_FILTER_SECONDS;
  }

  @Override
  public boolean step(Signals signals, CycleParameters now) {
    VoltageMeter meter = signals.voltage;
    filterSeconds = Math.min(LAST_FILTER_SECONDS, filterSeconds + SLOWING * scale.period());
    voltage += scale.period() / filterSeconds * (meter.positiveSequence() - voltage);
    voltage = Math.max(voltage, meter.positiveSequence() - LARGEST_LAG);
    quick += scale.period() / QUICK_SECONDS * (meter.positiveSequence() - quick);
    double slow = SLOW_SECONDS_PER_REACTANCE * signals.grid.reactance() + scale.period();
    carrying += scale.period() / slow * (quick - carrying);
    carrying = MoveLimiter.towards(quick, carrying, SMALL_CHANGE);
    double lag =
        LAG_PER_ANGLE * signals.grid.measuredTransient() * Math.max(0, -signals.reference[P]);
    double room =
        Math.min(
            LARGEST_CURRENT - CURRENT_PER_LAG * lag,
            CurrentGuard.MOST_CURRENT - signals.current.peakError());
    double largest = Math.max(0, Math.min(room, now.moves().current()));
    double support = now.rideThrough().k() * (1 - voltage);
    double iq = -signals.reference[Q] - support;
    if (meter.positiveSequence() > PowerLimiter.HIGHEST_VOLTAGE) {
      // Here the current strays because the bridge is short of voltage, which absorbing mends.
      iq += ABSORBED_PER_SHORTFALL * signals.current.saturation();
      largest = Math.max(largest, Math.min(iq, Math.min(LARGEST_CURRENT, now.moves().current())));
    }
    iq = MoveLimiter.towards(0, iq, largest);
    double share = Math.min(1, carrying / FULL_POWER_VOLTAGE);
    double id =
        signals.reference[P] * share * share * share / Math.max(carrying, FULL_POWER_VOLTAGE);
    double seen = (voltage - BLIND_VOLTAGE) / (FULL_POWER_VOLTAGE - BLIND_VOLTAGE);
    double pllShare = Math.max(BLIND_PLL_SHARE, SEEING_PLL_SHARE * Math.min(1, seen));
    wanted[D_OMEGA] = signals.frequency.offset() + pllShare * now.gains().pllKp() * meter.vq();
    wanted[D_OMEGA] += turnForward(signals, lag) * now.halfCycle() / Math.PI;
    wanted[ID_REF] = MoveLimiter.towards(0, id, Math.sqrt(largest * largest - iq * iq));
    wanted[IQ_REF] = iq;
    System.arraycopy(wanted, 0, signals.steady, 0, wanted.length);
    signals.steady[D_OMEGA] = signals.frequency.offset();
    signals.damp(wanted, Math.max(Math.max(LEAST_DAMPING, signals.calm()), signals.ringing()));
    signals.send(wanted, now);
    return false;
  }

  /** Returns the radians to turn by in this period, to lag as little as the last move's current. */
  private double turnForward(Signals signals, double lag) {
    double left = signals.grid.reactance() * Math.max(0, -signals.steady[ID_REF]);
    double turn = (Math.max(0, lag - left) - turned) * scale.period() / TURNING_SECONDS;
    turned += turn;
    return turn;
  }
}
