package org.deepc.supervisor.cycle;

import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;

import org.deepc.api.law.CycleParameters;
import org.deepc.api.operator.CycleStatus.Limit;

/**
 * Holds back what the current limit, the bridge's voltage or the voltage band cannot give. At a
 * limit of the voltage Q gives way first. Values are per unit.
 *
 * <p>With X the grid's reactance, and a bar for a recent mean, the voltage allows
 *
 * <pre>
 * Q̄ − (V̄ − 0.9)/X ≤ Q ≤ Q̄ + (1.1 − V̄)/X          P² ≤ P̄² + (V̄² − 0.88²)/X²
 * </pre>
 *
 * So a step that the grid has room for passes at once, and the rest follows as the voltage allows.
 * At rest a bound that holds has V on its edge of the band, whatever X is.
 */
final class PowerLimiter {
  static final double LOWEST_VOLTAGE = 0.9;
  static final double HIGHEST_VOLTAGE = 1.1;

  /** P gives way once Q has not kept the voltage above this. */
  private static final double LOWEST_FOR_P = 0.88;

  /** A bound of the band is reported as a limit within this of its edge. */
  private static final double NEAR = 0.05;

  private static final double MEAN_SECONDS = 0.045;

  /** The shares of a fall and of a rise of the voltage that count before its mean has followed. */
  private static final double EARLY_FALL = 0.8;

  private static final double EARLY_RISE = 0.5;

  /** Less current first lowers the voltage further, so P must not answer a fall as quickly. */
  private static final double EARLY_FALL_FOR_P = 0.3;

  /** With X·P below this, a low voltage is the grid's doing, and less P would not mend it. */
  private static final double HARMLESS_ANGLE = 0.3;

  /** Above this X·P the voltage would collapse at 0.9, and swings far, so the band narrows. */
  static final double STEEP_ANGLE = 0.5;

  static final double FLOOR_PER_ANGLE = 0.2;
  private static final double CEILING_PER_ANGLE = 0.1;
  private static final double STEEPER_PER_ANGLE = 4;

  /** A voltage that needs little Q is far from that, as behind a series capacitor. */
  private static final double FLOOR_PER_Q = 0.4;

  /** A sag under the raised floor counts in full once that is 0.04 higher, up to the next. */
  private static final double SAG_PER_RAISE = 25;

  private static final double LARGEST_SAG = 0.15;

  /** At a steep angle a current that strays further than this keeps swinging, so P gives way. */
  private static final double ORDINARY_ERROR = 0.15;

  private static final double P_PER_ERROR = 0.3;

  /** On the way to such an angle the floor is higher, by this much at most, so that Q leads P. */
  private static final double LARGEST_LIFT = 0.1;

  private static final double LIFT_PER_POWER = 0.3;
  private static final double LIFT_PER_ANGLE = 5;

  /** A current that strays while the voltage swings also lowers its limit, by at most a quarter. */
  private static final double DERATING_PER_ERROR = 1.7;

  private static final double LARGEST_DERATING = 0.25;

  /** While the voltage rings less straying is ordinary, since the guard may be what feeds it. */
  private static final double STRICTER_WHILE_RINGING = 0.7;

  /** Q passes zero only to undo what the unit's own filter and P do to the voltage. */
  private static final double FOR_FILTER = 0.1;

  private static final double FOR_POWER = 0.8;

  /** A change of P takes this times X·ΔP² of Q, which is given before the voltage shows it. */
  private static final double Q_FOR_STEP = 0.9;

  /** Only this share is taken back as early, since a falling current dips the voltage itself. */
  private static final double SHARE_TAKEN_BACK = 0.3;

  /** Q leaves the last of the current to P, and to the polygon that DeePC plans within. */
  private static final double SHARE_FOR_Q = 0.98;

  /** Allows for a reactance that was measured too large. */
  private static final double HELPFUL_SHARE = 0.9;

  /** A ramp keeps X·P and X·Q this near to their means. */
  private static final double RAMP_OF_P = 0.12;

  private static final double RAMP_OF_Q = 0.1;

  /** A model may step at once within this X·P/V², if the bridge has room under the next voltage. */
  private static final double ANGLE_OF_MODEL = 0.55;

  private static final double HIGHEST_FOR_STEP = 1.085;

  /** With more ringing the conventional loops have too large a share for that. */
  private static final double RINGING_OF_MODEL = 0.5;

  private final Signals signals;
  private final BridgeWatch bridge;
  private final LowPass meanP;
  private final LowPass meanQ;
  private final LowPass meanVoltage;
  private final LowPass meanShortfall;
  private final LowPass meanError;
  private boolean ramping;
  private Limit limit = Limit.NONE;

  PowerLimiter(TimeScale scale, Signals signals) {
    this.signals = signals;
    bridge = new BridgeWatch(scale);
    meanP = new LowPass(scale.periods(MEAN_SECONDS));
    meanQ = new LowPass(scale.periods(MEAN_SECONDS));
    meanShortfall = new LowPass(scale.periods(MEAN_SECONDS));
    meanError = new LowPass(scale.periods(MEAN_SECONDS));
    meanVoltage = new LowPass(scale.periods(MEAN_SECONDS));
  }

  /** Goes on from the present reference, which the converter is giving. */
  void restart() {
    meanP.set(signals.reference[P]);
    meanQ.set(signals.reference[Q]);
    meanVoltage.set(signals.likelyVoltage());
    meanShortfall.set(0);
    meanError.set(0);
    bridge.reset();
    ramping = false;
    limit = Limit.NONE;
  }

  /** Takes back the Q with which it answered a fault in the periods before that was recognised. */
  void undoAnswer() {
    if (limit != Limit.NONE) {
      signals.reference[Q] = meanQ.value();
    }
  }

  /** Takes in a period outside a fault, before which P had just been moved by {@code ownStep}. */
  void observe(double ownStep) {
    bridge.add(signals, ownStep);
    meanShortfall.add(-signals.current.errorD());
    meanError.add(signals.guard.edge() * signals.current.peakError());
    meanP.add(signals.reference[P]);
    meanQ.add(signals.reference[Q]);
    meanVoltage.add(signals.likelyVoltage());
  }

  /** Sets the reference to as much of these powers as can be given now. */
  void apply(double wantedP, double wantedQ, boolean onModel, CycleParameters now) {
    double ordinary = ORDINARY_ERROR * (1 - STRICTER_WHILE_RINGING * signals.ringing());
    double derating = DERATING_PER_ERROR * Math.max(0, meanError.value() - ordinary);
    double apparent =
        now.moves().current() * meanVoltage.value() * (1 - Math.min(LARGEST_DERATING, derating));
    boolean banded = !Double.isNaN(signals.voltage.magnitude());
    Limit last = limit;
    limit = Limit.NONE;
    double p = hold(wantedP, now.references().p().clamp(wantedP), Limit.PLANNED);
    double q = hold(wantedQ, now.references().q().clamp(wantedQ), Limit.PLANNED);
    double lift = lift(p);
    signals.sag = 0;
    if (banded) {
      p = activeWithinBand(paced(p, onModel));
      q = MoveLimiter.towards(meanQ.value(), q, RAMP_OF_Q / signals.grid.cautious());
    }
    // P needs its reference raised by what the current falls short.
    double forP = Math.max(Math.abs(p), Math.abs(p + meanShortfall.value()));
    double mostQ = remainder(SHARE_FOR_Q * apparent, forP);
    q = hold(q, Math.max(-mostQ, Math.min(q, Math.max(mostQ, helpfulQ()))), Limit.CURRENT);
    q = banded ? reactiveWithinBand(p, q, lift) : q;
    q = MoveLimiter.towards(0, hold(q, Math.min(q, bridge.ceiling()), Limit.BRIDGE), apparent);
    signals.reference[P] =
        hold(p, MoveLimiter.towards(0, p, remainder(apparent, q)), Limit.CURRENT);
    signals.reference[Q] = q;
    // A voltage that swings away from its edge for a while has not freed Q.
    limit = limit == Limit.NONE && q != wantedQ ? last : limit;
  }

  /** Returns the Q up to which more of it lowers the current, by raising the voltage: X·I². */
  private double helpfulQ() {
    double v = Math.max(LOWEST_FOR_P, meanVoltage.value());
    double squared = meanP.value() * meanP.value() + meanQ.value() * meanQ.value();
    double x = HELPFUL_SHARE * signals.grid.measured();
    return x * squared / (v * v);
  }

  /** Returns how far X·P is beyond the steep angle, or 0 while X is not known. */
  private double steepness(double p) {
    return Math.max(0, signals.grid.measured() * Math.abs(p) - STEEP_ANGLE);
  }

  /** Returns how far the voltage's floor is raised while the reference is on its way to this P. */
  private double lift(double p) {
    double pending = Math.max(0, Math.abs(p) - Math.signum(p) * meanP.value());
    return MoveLimiter.share(LIFT_PER_ANGLE * steepness(p))
        * Math.min(LARGEST_LIFT, LIFT_PER_POWER * pending);
  }

  /** A step that cannot be taken at once is a ramp to its end. */
  private double paced(double p, boolean onModel) {
    double x = signals.grid.reactance();
    double mean = meanP.value();
    boolean climbs = p * mean > 0 && Math.abs(p) > Math.abs(mean);
    double steepness = climbs ? steepness(signals.reference[P]) : 0;
    double ramp = MoveLimiter.towards(mean, p, RAMP_OF_P / x / (1 + STEEPER_PER_ANGLE * steepness));
    double angle = x * (Math.max(0, Math.max(p, mean)) - Math.min(0, Math.min(p, mean)));
    boolean modelLeads = onModel && signals.ringing() <= RINGING_OF_MODEL;
    double v = meanVoltage.value();
    boolean atOnce =
        modelLeads && angle <= ANGLE_OF_MODEL * Math.min(1, v * v) && v <= HIGHEST_FOR_STEP;
    ramping = ramp != p && (ramping || !atOnce);
    return ramping ? ramp : p;
  }

  private double activeWithinBand(double p) {
    double v = lowVoltage(EARLY_FALL_FOR_P);
    double x = signals.grid.cautious();
    double mean = p * meanP.value() > 0 ? meanP.value() : 0;
    double squared = mean * mean + (v * v - LOWEST_FOR_P * LOWEST_FOR_P) / (x * x);
    double most = Math.max(HARMLESS_ANGLE / x, Math.sqrt(Math.max(0, squared)));
    double strayed = signals.current.peakError() - ORDINARY_ERROR;
    if (strayed > 0 && signals.grid.isKnown()) {
      most = Math.min(most, Math.max(STEEP_ANGLE / x, Math.abs(mean) - P_PER_ERROR * strayed));
    }
    return hold(p, MoveLimiter.towards(0, p, most), Limit.LOW_VOLTAGE);
  }

  private double reactiveWithinBand(double p, double q, double lift) {
    double mean = meanQ.value();
    double steepness = steepness(meanP.value());
    double raisedBy = Math.min(FLOOR_PER_ANGLE * steepness, FLOOR_PER_Q * Math.max(0, mean));
    double sag = Math.max(0, LOWEST_VOLTAGE + raisedBy - signals.voltage.magnitude());
    signals.sag = MoveLimiter.share(SAG_PER_RAISE * raisedBy) * Math.min(LARGEST_SAG, sag);
    double aboveFloor = lowVoltage(EARLY_FALL) - LOWEST_VOLTAGE - raisedBy - lift;
    double belowCeiling = HIGHEST_VOLTAGE - CEILING_PER_ANGLE * steepness - highVoltage();
    // Near the collapse Q moves the voltage further than X says.
    double x = signals.grid.cautious() * (1 + STEEPER_PER_ANGLE * steepness);
    double forStep =
        Q_FOR_STEP * signals.grid.reactance() * (p * p - meanP.value() * meanP.value());
    double floor = mean + Math.max(forStep, SHARE_TAKEN_BACK * forStep) - aboveFloor / x;
    floor = Math.min(floor, Math.max(FOR_FILTER + FOR_POWER * Math.abs(p), mean));
    double ceiling = mean + Math.min(0, forStep) + belowCeiling / x;
    ceiling = Math.max(ceiling, Math.min(-FOR_FILTER, mean));
    // Far from its edge a bound only paces a ramp, which is nothing to report.
    double raised = hold(q, Math.max(q, floor), aboveFloor < NEAR ? Limit.LOW_VOLTAGE : limit);
    return hold(
        raised, Math.min(raised, ceiling), belowCeiling < NEAR ? Limit.HIGH_VOLTAGE : limit);
  }

  /** Returns the mean voltage, less a share of a fall that the mean has not followed yet. */
  private double lowVoltage(double early) {
    double mean = meanVoltage.value();
    return mean - early * Math.max(0, mean - signals.voltage.magnitude());
  }

  private double highVoltage() {
    double mean = meanVoltage.value();
    return mean + EARLY_RISE * Math.max(0, signals.voltage.magnitude() - mean);
  }

  private double hold(double wanted, double allowed, Limit by) {
    limit = allowed == wanted ? limit : by;
    return allowed;
  }

  private static double remainder(double apparent, double other) {
    return Math.sqrt(Math.max(0, apparent * apparent - other * other));
  }

  /** Returns the limit that had the last word on the reference. */
  Limit limit() {
    return limit;
  }

  BridgeWatch bridge() {
    return bridge;
  }
}
