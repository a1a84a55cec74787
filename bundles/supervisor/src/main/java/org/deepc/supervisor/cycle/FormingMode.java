package org.deepc.supervisor.cycle;

import static org.deepc.api.plant.Converter.D_OMEGA;
import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.IQ_REF;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;
import static org.deepc.api.plant.Converter.VQ;

import org.deepc.api.law.CycleParameters;
import org.deepc.api.operator.CycleStatus.Limit;
import org.deepc.api.plant.Converter;
import org.jspecify.annotations.Nullable;

/**
 * A virtual machine. Its rotor is the frame, and its voltage E lies behind the impedance Z of the
 * virtual admittance in the converter's firmware. With w its speed, and Xg the grid's reactance:
 *
 * <pre>
 * 2H·dw/dt = P0 − P − w/droop        dE/dt = kv·(V0 − |v| − voltageDroop·Q)
 * </pre>
 *
 * <p>The current references u are only a way in and out: they fade after the start, and take over
 * the whole current before the end, while E and the frame move so that the sum stays. Per unit.
 */
final class FormingMode implements ControlMode {
  /** How fast Q goes from its droop to Q0 afterwards, per second. A step would move P too. */
  static final double HANDED_Q_RATE = 3;

  /** Z = R + jX, and the current to which the firmware shortens its reference. */
  private static final double R = 0.05;

  private static final double X = 0.25;
  private static final double FIRMWARE_LIMIT = 1.2;

  /** Twice the damping ratio of the swing. */
  private static final double SWING_DAMPING = 1.4;

  /** The lags with which P follows P0, |v| follows V0, and u follows its target. */
  private static final double POWER_SECONDS = 0.05;

  private static final double VOLTAGE_SECONDS = 0.1;
  private static final double FADE_SECONDS = 0.05;

  /**
   * While P0 moves and for about this long after, an error of P turns the frame by the next gain.
   */
  private static final double HASTE_SECONDS = 0.1;

  private static final double HASTE_GAIN = 0.07;

  /** Lasts while E moves to its droop after the start, which would move P too. */
  private static final double ENTERING_HASTE = 3;

  /** E leads by what it takes to change the current in this: X, and the admittance's damping. */
  private static final double LEAD = 0.35;

  /** The swing freezes as the voltage falls through the band above this. */
  private static final double FROZEN_VOLTAGE = 0.8;

  private static final double FREEZING_BAND = 0.1;

  /** Beyond this active current, which falls in a sag to the next, the rotor is pulled back. */
  private static final double MOST_ACTIVE = 1.14;

  private static final double MOST_ACTIVE_IN_SAG = 0.8;
  private static final double ACTIVE_PER_SAG = 3;

  /** With less current than this in all, P still grows with the angle, and nothing pulls. */
  private static final double LEAST_PULLED = 1.18;

  private static final double PULL_GAIN = 4.5;
  private static final double MOST_PULL = 2;

  /** The pull turns the frame by this gain, and slows the rotor as if H were at most the next. */
  private static final double PULL_TURN = 0.035;

  private static final double PULLED_INERTIA = 0.6;
  private static final double TURN_PER_REACTANCE = 1.5;

  /** A shock of 1/this is a phase jump or a fault, and is forgotten within the next. */
  private static final double JUMP_PER_SHOCK = 20;

  private static final double JUMP_SECONDS = 1;

  /** While the rotor is pulled by 1/this, Q gives way to P, down to the line's need and a spare. */
  private static final double PRESSED_PER_PULL = 15;

  private static final double PRESSED_SECONDS = 0.05;
  private static final double SPARE_Q = 0.1;

  private static final double MOST_SPEED = 0.05;
  private static final double MOST_D_OMEGA = 0.07;
  private static final double MOST_VOLTAGE_ERROR = 0.1;
  private static final double MOST_E = 1.4;

  /** The error of the voltage that is allowed for each unit of Q left before a limit. */
  private static final double ERROR_PER_Q = 0.3;

  /** The limits on Q give way this far from the rated voltage, or a dead bus could not rise. */
  private static final double HELD_BAND = 0.1;

  /** Leaving takes this long. The model starts afresh once u is nearly the whole current. */
  private static final double LEAVING_SECONDS = 0.25;

  private static final double MODEL_SECONDS = 0.15;

  /**
   * Ride-through is not armed yet, so a following mode gets no voltage further than this from 1.
   */
  private static final double NORMAL_BAND = 0.15;

  private final TimeScale scale;
  private final References references;
  private final ModelRunner model;
  private final GridProbe probe;
  private final FormingWatch watch;
  private final double[] wanted = new double[Converter.INPUTS];
  private double followedP;
  private double haste;
  private double jumped;
  private double pressed;
  private double speed;

  /** The frame's speed without and with the turn for a new P0. */
  private double course;

  private double omega;
  private double emf;
  private double lead;
  private boolean leaving;
  private int left;
  private Limit limit = Limit.NONE;

  FormingMode(TimeScale scale, References references, ModelRunner model) {
    this.scale = scale;
    this.references = references;
    this.model = model;
    probe = new GridProbe(scale);
    watch = new FormingWatch(scale);
  }

  @Override
  public void enter(Signals signals) {
    boolean dead = signals.voltage.magnitude() < BusWatch.DEAD;
    signals.frequency.startFrom(dead ? 0 : signals.frequency.offset());
    speed = clip(signals.frequency.offset(), MOST_SPEED);
    course = speed;
    omega = speed;
    emf = signals.voltage.meanVd();
    followedP = signals.outputs[P];
    haste = dead ? 0 : ENTERING_HASTE;
    jumped = 0;
    pressed = 0;
    left = 0;
    probe.reset(followedP);
    watch.reset();
    signals.grid.startForming(signals, speed);
  }

  /** Says whether it is to hand the converter back. Once it has begun to, it goes on. */
  ControlMode leaving(boolean asked) {
    leaving = asked;
    return this;
  }

  @Override
  public boolean step(Signals signals, CycleParameters now) {
    if ((leaving || left > 0) && left < scale.periods(LEAVING_SECONDS)) {
      if (++left == scale.periods(MODEL_SECONDS)) {
        model.reset();
      }
    }
    signals.grid.addWhileForming(signals, baseAdvance(now), course, model.gridReactance());
    lead = 0;
    limit = Limit.NONE;
    double current = unlimitedCurrent(signals, signals.voltage.latestVd(), signals.outputs[VQ]);
    double unlimitedP = signals.outputs[P] * Math.max(1, current / FIRMWARE_LIMIT);
    if (probe.probes(unlimitedP, signals.voltage.magnitude(), left > 0)) {
      wanted[D_OMEGA] = omega + probe.detuning();
    } else {
      swing(signals, now);
      excite(signals, now, current > FIRMWARE_LIMIT);
      wanted[D_OMEGA] = omega;
    }
    signals.frequency.add(clip(wanted[D_OMEGA], MOST_D_OMEGA));
    fade(signals, now);
    // The guard on the current would take the admittance's share for an error.
    boolean limited = MoveLimiter.apply(now.moves(), wanted, signals.move);
    signals.settle();
    limit = limited && limit == Limit.NONE ? Limit.PLANNED : limit;
    return limit != Limit.NONE;
  }

  private void swing(Signals signals, CycleParameters now) {
    double twoH = 2 * now.forming().inertia();
    double perSpeed = 1 / now.forming().droop();
    double baseOmega = baseAdvance(now) / signals.period;
    double reactance = X + gridReactance(signals);
    double kp = SWING_DAMPING * Math.sqrt(reactance / (twoH * baseOmega));

    double rate = (allowedP(signals.reference[P], signals, now) - followedP) / POWER_SECONDS;
    double urge = left > 0 ? 1 : Math.min(1, 2 * Math.abs(rate));
    haste = Math.max(haste * (1 - signals.period / HASTE_SECONDS), urge);
    double asked = followedP - perSpeed * speed;
    followedP += signals.period * rate;
    // A droop that asked for more than the firmware gives would leave no pull for a ramp.
    double allowed = clip(allowedP(asked, signals, now), FIRMWARE_LIMIT);
    // It freezes at once, but thaws only after the surge of power with which a sag ends.
    double voltage = Math.min(signals.voltage.latest(), signals.voltage.magnitude());
    double thawed = MoveLimiter.share((voltage - FROZEN_VOLTAGE) / FREEZING_BAND);
    double error = thawed * (allowed - signals.outputs[P]) / (1 + kp * perSpeed);

    double pull = pull(signals, signals.voltage.latestVd(), signals.outputs[VQ]);
    // A heavier rotor would fall behind a steep ramp, so the pull grows with its inertia.
    double heavier = Math.max(1, now.forming().inertia() / PULLED_INERTIA);
    // After a jump only the angle is wrong, and a change of speed would have to be undone.
    double shock = MoveLimiter.share(JUMP_PER_SHOCK * signals.voltage.shock());
    jumped = Math.max(jumped - signals.period / JUMP_SECONDS, shock);
    // The peaks of harmonics would brake it well short of the limit.
    double meanPull = pull(signals, signals.voltage.meanVd(), signals.voltage.vq());
    double braking = (1 - jumped) * heavier * meanPull;
    double held = Math.abs(braking) + (1 - jumped) * Math.abs(pull);
    double pressure = MoveLimiter.share(PRESSED_PER_PULL * thawed * held);
    pressed += signals.period * (pressure - pressed) / PRESSED_SECONDS;
    // On a weak grid a turn moves Vd as well, which adds to the pull's gain.
    course = speed + kp * error - PULL_TURN * pull / (1 + TURN_PER_REACTANCE * (reactance - X));
    omega = course + HASTE_GAIN * Math.min(1, haste) * error + reactance * rate / baseOmega;
    lead = (LEAD + reactance - X) * rate / baseOmega;
    speed = clip(speed + signals.period * (error - braking) / twoH, MOST_SPEED);
    limit = allowed == asked ? limit : Limit.PLANNED;
    limit = pull == 0 ? limit : Limit.CURRENT;
  }

  /** At the firmware's limit P no longer grows with the angle, but the unlimited current does. */
  private double pull(Signals signals, double vd, double vq) {
    double active = signals.move[ID_REF] - vq / X;
    double most = Math.max(MOST_ACTIVE_IN_SAG, MOST_ACTIVE + ACTIVE_PER_SAG * Math.min(0, vd - 1));
    double excess = Math.max(0, unlimitedCurrent(signals, vd, vq) - LEAST_PULLED);
    return clip(PULL_GAIN * clip(active - clip(active, most), excess), MOST_PULL);
  }

  private void excite(Signals signals, CycleParameters now, boolean saturated) {
    double q = signals.outputs[Q];
    double grid = gridReactance(signals);
    // The line's share of the lead shows at the terminals, and is no error.
    double voltage = signals.voltage.latest() - lead * grid / (LEAD + grid);
    double droop = now.forming().voltageDroop();
    double asked = clip(references.v0() - voltage - droop * q, MOST_VOLTAGE_ERROR);
    double needed = FIRMWARE_LIMIT * FIRMWARE_LIMIT * grid + SPARE_Q;
    double yielding = Math.max(2 * (grid + droop) * (needed - q), 1 - HELD_BAND - voltage);
    asked += pressed * Math.min(0, clip(yielding, MOST_VOLTAGE_ERROR) - asked);
    double apparent = apparentPower(signals, now);
    double room =
        Math.sqrt(Math.max(0, apparent * apparent - signals.outputs[P] * signals.outputs[P]));
    double up = Math.max(ERROR_PER_Q * (now.references().q().max() - q), 1 - HELD_BAND - voltage);
    double down = Math.min(ERROR_PER_Q * (now.references().q().min() - q), 1 + HELD_BAND - voltage);
    double highest = Math.min(up, ERROR_PER_Q * (room - q));
    double lowest = Math.max(down, ERROR_PER_Q * (-room - q));
    double error = clip(Math.max(lowest, Math.min(highest, asked)), MOST_VOLTAGE_ERROR);

    if (!saturated || error * dropD(signals, signals.voltage.latestVd()) <= 0) {
      emf += signals.period * error * (X + grid) / (VOLTAGE_SECONDS * (grid + droop));
    }
    limit = error == asked || limit != Limit.NONE ? limit : Limit.PLANNED;
    limit = saturated ? Limit.CURRENT : limit;
  }

  /** Returns |n|, where n = u + (E − v)/Z is the current before the firmware's limit. */
  private double unlimitedCurrent(Signals signals, double vd, double vq) {
    double d = dropD(signals, vd);
    double q = R * signals.move[IQ_REF] + X * signals.move[ID_REF] - vq;
    return Math.sqrt((d * d + q * q) / (R * R + X * X));
  }

  /** Returns Re(Z·n). */
  private double dropD(Signals signals, double vd) {
    return R * signals.move[ID_REF] - X * signals.move[IQ_REF] + emf - vd;
  }

  /** Moves u, and moves E and the frame so that E + Z·u stays where it is. */
  private void fade(Signals signals, CycleParameters now) {
    // Leaving, u goes most of its way at an even pace: the admittance lags behind a quick start.
    double even = FADE_SECONDS / 2 + Math.max(0, MODEL_SECONDS - left * signals.period);
    double weight = signals.period / (left > 0 ? even : FADE_SECONDS);
    double stepD = weight * ((left > 0 ? signals.current.id() : 0) - signals.move[ID_REF]);
    double stepQ = weight * ((left > 0 ? signals.current.iq() : 0) - signals.move[IQ_REF]);
    wanted[ID_REF] = signals.move[ID_REF] + stepD;
    wanted[IQ_REF] = signals.move[IQ_REF] + stepQ;
    double turn = R * stepQ + X * stepD;
    emf += turn * (R * wanted[IQ_REF] + X * wanted[ID_REF]) - (R * stepD - X * stepQ);
    emf = Math.max(0, Math.min(MOST_E, emf));
    lead -= LEAD * stepD / baseAdvance(now);
    wanted[D_OMEGA] = clip(wanted[D_OMEGA] - turn / baseAdvance(now), MOST_D_OMEGA);
  }

  private static double allowedP(double p, Signals signals, CycleParameters now) {
    return clip(now.references().p().clamp(p), apparentPower(signals, now));
  }

  /** The firmware keeps to its own limit at once. A lower one is kept here, in the steady state. */
  private static double apparentPower(Signals signals, CycleParameters now) {
    double current = now.moves().current();
    // With the voltage of a dead bus there would be no room to raise it.
    double voltage = Math.max(FROZEN_VOLTAGE, signals.voltage.magnitude());
    return current < FIRMWARE_LIMIT ? current * voltage : Double.POSITIVE_INFINITY;
  }

  /** Returns ωb·T, in radians. */
  private static double baseAdvance(CycleParameters now) {
    return Math.PI / now.halfCycle();
  }

  private static double clip(double value, double largest) {
    return MoveLimiter.towards(0, value, largest);
  }

  /** Takes in a period whose move it made, and returns why the unit must trip, or null. */
  @Nullable TripCause check(Signals signals) {
    TripCause cause = watch.check(signals, limit != Limit.NONE);
    return probe.foundNoGrid() ? TripCause.NO_GRID : cause;
  }

  /** Returns whether u has become the whole current, so that a following mode can go on. */
  boolean hasLeft(Signals signals) {
    return left == scale.periods(LEAVING_SECONDS)
        && Math.abs(signals.voltage.magnitude() - 1) < NORMAL_BAND;
  }

  /** Returns the grid's reactance that it is tuned for. */
  double gridReactance(Signals signals) {
    return signals.grid.forming.reactance(model.gridReactance());
  }

  /** Returns the firmware's VRef. */
  double vRef() {
    return Math.max(0, Math.min(MOST_E, emf + lead));
  }

  Limit limit() {
    return limit;
  }
}
