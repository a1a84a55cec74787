package org.deepc.supervisor.cycle;

import static org.deepc.api.plant.Converter.D_OMEGA;
import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.IQ_REF;

import org.deepc.api.plant.Converter;

/**
 * Moves the currents wanted so that, with the error that is coming, they stay safe. With e the
 * current's error, Δ a period's change, and w the weight of an edge of the voltage, per unit:
 *
 * <pre>
 * coming = (1 − 0.3j)·(e + (0.3 + 1.25·w)·Δe) − 1.4·w·Δv
 * </pre>
 *
 * The voltage shows a fault a period before the current does. The error of an unbalanced fault
 * turns backwards, and the first factor allows for that. {@code ControlCampaign} and {@code
 * GridComparison} judge any change of these gains.
 */
final class CurrentGuard {
  /** The current that it keeps to, which leaves room for the switching ripple. */
  static final double MOST_CURRENT = 1.3;

  /** Under a higher current limit it keeps to this much above that. An edge takes as much away. */
  private static final double ABOVE_LIMIT = 0.1;

  private static final double AHEAD = 0.3;
  private static final double FURTHER_AHEAD = 1.25;
  private static final double TURN = 0.3;
  private static final double ERROR_PER_VOLT = 1.4;

  /** An edge begins with this change of the voltage, and counts in full from 0.15 above it. */
  private static final double LEAST_EDGE = 0.02;

  private static final double EDGE_PER_CHANGE = 7;

  /** The term in Δv fades while edges go on, or it could keep a weak grid ringing. */
  private static final double EDGES_SECONDS = 0.045;

  private static final double FADE_PER_EDGES = 1.8;

  /** It takes the currents wanted back to zero, and at most this far beyond: it acts too late. */
  private static final double BEYOND_ZERO = 0.1;

  /** The error may not come, so the move itself keeps this share of the cut free. */
  private static final double DOUBT_PER_CUT = 0.5;

  /** The error turns, so this share of its recent peak is kept free in every direction. */
  private static final double ROOM_FOR_PEAK = 0.6;

  /** At a saturated bridge IdRef leads the current by at most this. */
  private static final double LEAD = 0.25;

  private final CurrentMeter current;
  private final LowPass edges;
  private final double[] cut = new double[Converter.INPUTS];
  private double edge;
  private double comingD;
  private double comingQ;
  private double lastErrorD;
  private double lastErrorQ;
  private double lastVd;
  private double lastVq;

  CurrentGuard(TimeScale scale, CurrentMeter current) {
    this.current = current;
    edges = new LowPass(scale.periods(EDGES_SECONDS));
  }

  void reset() {
    edges.set(0);
    lastErrorD = 0;
    lastErrorQ = 0;
  }

  /**
   * Takes in a period, after the current's meter has.
   *
   * @param vd NaN if the plant does not offer it
   * @param change {@link VoltageMeter#change}, less what the unit itself may have caused
   */
  void add(double vd, double vq, double change) {
    edge = MoveLimiter.share(EDGE_PER_CHANGE * (change - LEAST_EDGE));
    double ahead = AHEAD + FURTHER_AHEAD * edge;
    double d = current.errorD() + ahead * (current.errorD() - lastErrorD);
    double q = current.errorQ() + ahead * (current.errorQ() - lastErrorQ);
    double perVolt =
        ERROR_PER_VOLT * edge * MoveLimiter.share(1 - FADE_PER_EDGES * edges.add(edge));
    comingD = d + TURN * q - (Double.isNaN(vd - lastVd) ? 0 : perVolt * (vd - lastVd));
    comingQ = q - TURN * d - perVolt * (vq - lastVq);
    lastErrorD = current.errorD();
    lastErrorQ = current.errorQ();
    lastVd = vd;
    lastVq = vq;
  }

  /** Writes the safe move that is nearest to the one wanted, under a limit of the current. */
  void apply(double[] wanted, double limit, double[] guarded) {
    double id = wanted[ID_REF];
    if (current.saturation() > 0) {
      // More current than a saturated bridge can drive would only wind a controller up.
      id = Math.min(id, Math.max(0, current.id() + LEAD));
    }
    double iq = wanted[IQ_REF];
    double most = Math.max(MOST_CURRENT, limit + ABOVE_LIMIT) - ABOVE_LIMIT * edge;
    double asked = Math.sqrt(id * id + iq * iq);
    double room = Math.max(0, most - ROOM_FOR_PEAK * current.peakError());
    if (room < Math.min(asked, limit)) {
      id *= room / asked;
      iq *= room / asked;
      asked = room;
    }
    double d = id + comingD;
    double q = iq + comingQ;
    double size = Math.sqrt(d * d + q * q);
    double share = 1 - MoveLimiter.fitToCircle(d, q, most);
    share = share * size > asked + BEYOND_ZERO ? (asked + BEYOND_ZERO) / size : share;
    double safeD = id - share * d;
    double safeQ = iq - share * q;
    double withoutError = MoveLimiter.fitToCircle(id, iq, most);
    double cutD = withoutError * id - safeD;
    double cutQ = withoutError * iq - safeQ;
    double doubt = DOUBT_PER_CUT * Math.sqrt(cutD * cutD + cutQ * cutQ);
    double fit = MoveLimiter.fitToCircle(safeD, safeQ, Math.max(BEYOND_ZERO, most - doubt));
    guarded[D_OMEGA] = wanted[D_OMEGA];
    guarded[ID_REF] = fit * safeD;
    guarded[IQ_REF] = fit * safeQ;
    cut[ID_REF] = withoutError * id - guarded[ID_REF];
    cut[IQ_REF] = withoutError * iq - guarded[IQ_REF];
  }

  /** Returns what it took from an input of the last move against the error that was coming. */
  double cut(int input) {
    return cut[input];
  }

  /** Returns 1 while the voltage does not repeat each half cycle, and 0 while it does. */
  double edge() {
    return edge;
  }
}
