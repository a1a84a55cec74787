package org.deepc.supervisor.cycle;

import static org.deepc.api.plant.Converter.D_OMEGA;
import static org.deepc.api.plant.Converter.VQ;

import org.deepc.api.control.CycleState;

/**
 * The grid's reactance X, per unit, from how the voltage answers the unit's own steps:
 *
 * <pre>
 * Δv = X·(j·Δi + (di/dt)/ωb)
 * </pre>
 *
 * Δ is the distance from a recent mean, in a frame that turns with the grid. Whatever else moves
 * the voltage makes X look larger, which errs on the safe side. A forming unit needs the true X, so
 * it has an estimate of its own, the {@link SwingFit}.
 */
final class ReactanceMeter {
  /** That of a grid of SCR 1.2, which is assumed until a step shows better. */
  private static final double WEAKEST = 0.85;

  private static final double QUICK_SECONDS = 0.004;
  private static final double SLOW_SECONDS = 0.02;

  /** Takes the place of that while forming, since a machine swings more slowly than a step. */
  private static final double SWING_SECONDS = 0.06;

  /** A step of the current of this size is believed by half, each period. */
  private static final double TELLING_STEP = 0.1;

  /** It takes this to correct a known reactance, since the start of a ramp reads too high. */
  private static final double CORRECTING_STEP = 0.13;

  /** So many times the known reactance is no such error, but a grid that has weakened. */
  private static final double ANOTHER_GRID = 3;

  /** It falls by at most this share of the way in a period, since a ringing grid misleads. */
  private static final double FASTEST_FALL = 0.2;

  /** For the same reason one step leaves it this share, or takes only the next off it. */
  private static final double LEAST_SHARE = 0.65;

  private static final double SMALL_FALL = 0.1;

  /** A smaller step tells nothing, and leaves the frame's speed a measure of the grid's. */
  private static final double LEAST_STEP = 0.03;

  /** Later in a ramp, an error of that frequency would outweigh the step. */
  private static final double BELIEVED_SECONDS = 0.04;

  /** A reactance that seems larger than this shows that the grid has moved too. */
  private static final double IMPOSSIBLE = 1.5;

  /** So does this much ripple of the voltage before a step. */
  private static final double LARGEST_RIPPLE = 0.12;

  /** One step raises the estimate by at most this, in case a lesser event went with it. */
  private static final double LARGEST_RISE = 0.2;

  /** Below this a forming unit is in a fault. */
  private static final double LEAST_VOLTAGE = 0.85;

  /** Behind a series capacitor, a quick change meets up to this many times the reactance. */
  private static final double SPAN = 2;

  /** The highest estimate counts with this share, since it is also the noisiest. */
  private static final double SHARE_OF_HIGHEST = 0.85;

  /** The grid may have weakened since the last step, so the next starts as if X were this. */
  private static final double LEAST_REACTANCE = 0.25;

  /** Keeps a division by it finite. */
  private static final double STIFFEST = 0.001;

  /** The reactance is known once the assumption has less weight in it than this. */
  private static final double KNOWN = 0.2;

  final SwingFit forming;
  private final double leastRadians;
  private final double quick;
  private final double slow;
  private final double slower;
  private final int believed;
  private final Streak stepping = new Streak();
  private final Phasor voltage;
  private final Phasor current;
  private boolean measuring;
  private boolean started;

  /** Whether the rest of the present step is ignored. */
  private boolean doubted;

  private double frequency;

  /** The estimate when the present step began. */
  private double before = WEAKEST;

  /** The least that this step can show. */
  private double least;

  private double reactance = WEAKEST;

  /** The highest estimate since the last recording. */
  private double highest = WEAKEST;

  /** The weight that the assumption still has in the estimate. */
  private double assumed = 1;

  ReactanceMeter(TimeScale scale) {
    believed = scale.periods(BELIEVED_SECONDS);
    leastRadians = scale.period() > 0.01 ? 100 * Math.PI * scale.period() : 0;
    quick = 1.0 / scale.periods(QUICK_SECONDS);
    slow = 1.0 / scale.periods(SLOW_SECONDS);
    slower = 1.0 / scale.periods(SWING_SECONDS);
    forming = new SwingFit(scale);
    voltage = new Phasor();
    current = new Phasor();
  }

  /** Forgets the samples: the next does not follow the last. */
  void restart() {
    started = false;
  }

  /** Takes in a period, before which the unit had just moved its currents by {@code ownStep}. */
  void add(Signals signals, double halfCycle, double ownStep, boolean recording) {
    double id = signals.current.id();
    double iq = signals.current.iq();
    double vd = signals.voltage.latestVd();
    double vq = signals.outputs[VQ];
    measuring = !Double.isNaN(vd);
    if (!started || !measuring) {
      frequency = signals.frequency.offset();
      voltage.startAt(vd, vq);
      current.startAt(id, iq);
      started = measuring;
      return;
    }
    // A period may be longer than half a cycle, which the parameters do not show.
    double radians = Math.max(Math.PI / halfCycle, leastRadians);
    if (ownStep < LEAST_STEP) {
      frequency = signals.frequency.offset();
      before = reactance;
      least = isKnown() ? Math.min(LEAST_SHARE * before, before - SMALL_FALL) : 0;
    }
    boolean spoilt = ownStep < LEAST_STEP ? signals.voltage.ripple() > LARGEST_RIPPLE : doubted;
    doubted = stepping.lasts(ownStep >= LEAST_STEP, believed) || spoilt;
    double turn = radians * (signals.move[D_OMEGA] - frequency);
    voltage.add(vd, vq, turn, slow);
    current.add(id, iq, turn, slow);
    double d = current.dropD(radians);
    double q = current.dropQ(radians);
    double cause = d * d + q * q;
    double effect = voltage.changeAlong(voltage.changeD(), voltage.changeQ());
    double step = Math.min(cause, ownStep * ownStep);
    if (step > LEAST_STEP * LEAST_STEP && !doubted) {
      doubted = effect > IMPOSSIBLE * IMPOSSIBLE * cause;
      believe(Math.sqrt(effect / cause), step, recording);
    }
  }

  /** Moves the estimate towards what a step showed, as far as the step's square is telling. */
  private void believe(double shown, double step, boolean recording) {
    double largest = Math.min(WEAKEST, before + LARGEST_RISE);
    double seen = Math.max(STIFFEST, Math.min(largest, shown));
    boolean corrects = isKnown() && !recording && seen < ANOTHER_GRID * before;
    seen = corrects ? Math.max(seen, least) : seen;
    double size = corrects ? CORRECTING_STEP : TELLING_STEP;
    double telling = step / (size * size);
    double weight = doubted ? 0 : telling * telling / (1 + telling * telling);
    weight = corrects && seen < reactance ? Math.min(weight, FASTEST_FALL) : weight;
    reactance += weight * (seen - reactance);
    assumed *= 1 - weight;
    boolean afresh = recording || !isKnown();
    highest = afresh ? reactance : Math.max(reactance, Math.min(highest, SPAN * reactance));
  }

  /** Goes on to a unit that forms from now, at this speed. */
  void startForming(Signals signals, double speed) {
    voltage.startAt(signals.voltage.meanVd(), signals.voltage.vq());
    current.startAt(signals.current.id(), signals.current.iq());
    started = false;
    forming.restart(speed);
  }

  /** Takes in a period of a forming unit, with its speed and the reactance of its model. */
  void addWhileForming(Signals signals, double radians, double speed, double ofRecording) {
    double turn = radians * (signals.move[D_OMEGA] - forming.frequency());
    voltage.add(signals.voltage.latestVd(), signals.outputs[VQ], turn, slower);
    current.add(signals.current.id(), signals.current.iq(), turn, slower);
    double d = current.dropD(radians);
    double q = current.dropQ(radians);
    double effect = voltage.changeAlong(voltage.changeD(), voltage.changeQ());
    boolean sags = signals.voltage.latest() < LEAST_VOLTAGE;
    forming.add(d * d + q * q, voltage.changeAlong(d, q), effect, sags, speed, ofRecording);
    if (forming.isShocked()) {
      voltage.startAt(voltage.quickD, voltage.quickQ);
      current.startAt(current.quickD, current.quickQ);
    }
  }

  /** Returns whether steps have shown the reactance, so that it is no longer an assumption. */
  boolean isKnown() {
    return measuring && assumed < KNOWN;
  }

  CycleState.Grid state() {
    return new CycleState.Grid(reactance, highest, isKnown());
  }

  /** Takes on what another cycle has measured. */
  void recall(CycleState.Grid state) {
    reactance = state.reactance();
    before = reactance;
    highest = state.highest();
    assumed = state.known() ? 0 : 1;
  }

  /** Returns how far the present step has raised the estimate. */
  double rise() {
    return Math.max(0, reactance - before);
  }

  double reactance() {
    return reactance;
  }

  /** Returns the reactance, or 0 while it is only assumed. */
  double measured() {
    return isKnown() ? reactance : 0;
  }

  /** Returns the same for a quick change. */
  double measuredTransient() {
    return isKnown() ? transientReactance() : 0;
  }

  /** Returns the reactance that the next step must allow for. */
  double cautious() {
    return Math.max(LEAST_REACTANCE, transientReactance());
  }

  /** Returns the reactance that a quick change meets, which no series capacitor cancels. */
  private double transientReactance() {
    return Math.max(reactance, SHARE_OF_HIGHEST * highest);
  }

  /** A phasor through a quick filter, and then through a slow one. */
  private final class Phasor {
    private double quickD;
    private double quickQ;
    private double slowD;
    private double slowQ;

    /** How much the change grew in the last period. */
    private double slopeD;

    private double slopeQ;

    void startAt(double d, double q) {
      quickD = d;
      quickQ = q;
      slowD = d;
      slowQ = q;
    }

    /** Takes in a sample, from a frame that has turned by so many radians against the grid. */
    void add(double d, double q, double turn, double weight) {
      double cos = 1 - turn * turn / 2;
      double oldQuickD = cos * quickD + turn * quickQ;
      double oldQuickQ = cos * quickQ - turn * quickD;
      double oldSlowD = cos * slowD + turn * slowQ;
      double oldSlowQ = cos * slowQ - turn * slowD;
      quickD = oldQuickD + quick * (d - oldQuickD);
      quickQ = oldQuickQ + quick * (q - oldQuickQ);
      slowD = oldSlowD + weight * (quickD - oldSlowD);
      slowQ = oldSlowQ + weight * (quickQ - oldSlowQ);
      slopeD = changeD() - (oldQuickD - oldSlowD);
      slopeQ = changeQ() - (oldQuickQ - oldSlowQ);
    }

    double changeD() {
      return quickD - slowD;
    }

    double changeQ() {
      return quickQ - slowQ;
    }

    /** Returns the scalar product of the change and d + j·q. */
    double changeAlong(double d, double q) {
      return changeD() * d + changeQ() * q;
    }

    /** Returns the d part of j·Δi + (di/dt)/ωb, for a period of so many radians. */
    double dropD(double radians) {
      return slopeD / radians - changeQ();
    }

    double dropQ(double radians) {
      return slopeQ / radians + changeD();
    }
  }
}
