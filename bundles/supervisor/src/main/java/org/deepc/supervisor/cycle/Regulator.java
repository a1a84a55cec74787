package org.deepc.supervisor.cycle;

import static org.deepc.api.plant.Converter.D_OMEGA;
import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.IQ_REF;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;

import org.deepc.api.law.CycleParameters;
import org.deepc.api.operator.CycleLog;
import org.deepc.api.operator.CycleStatus.Limit;
import org.deepc.api.operator.CycleStatus.Phase;
import org.deepc.api.operator.CycleStatus.Readiness;
import org.deepc.api.operator.State;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.Drive;
import org.deepc.api.plant.Sample;
import org.jspecify.annotations.Nullable;

/**
 * The control law of a unit that has its plant: it judges each period, limits the reference, and
 * picks the {@link ControlMode} that makes the next move.
 */
@SuppressWarnings("ReferenceEquality") // Each mode is one object.
final class Regulator {
  /** The most periods that the model and the experiment are told of after a gap. */
  private static final int LONGEST_GAP = 50;

  /** Whether the setpoints apply. */
  private enum Power {
    /** They do. */
    DELIVERED,
    /** No current flows until the frame is locked again. */
    RESYNCHRONISING,
    /** No current flows until the trip is reset: the grid could not take it. */
    WITHHELD
  }

  private final ModeSwitch mode;
  private final References references;
  private final ModelRunner model;
  private final CycleLog log;
  private final Signals signals;
  private final Protection protection;
  private final VoltageProtection voltageProtection;
  private final RideThrough rideThrough;
  private final PowerLimiter limiter;
  private final OwnSteps steps;
  private final Droops droops;

  private final ControlMode onPll;
  private final RecordingMode recording;
  private final DeepcMode onModel;
  private final RideThroughMode ridingThrough;
  private final ControlMode zeroCurrent;
  private final FormingMode forming;
  private final BusWatch bus;

  private final double[] coasting = new double[Converter.INPUTS];
  private @Nullable ControlMode mover;
  private Mode movedIn = Mode.OFFLINE;
  private Limit limit = Limit.NONE;
  private volatile double modelShare;
  private volatile Power power = Power.DELIVERED;

  Regulator(
      TimeScale scale, ModeSwitch mode, References references, ModelRunner model, CycleLog log) {
    this.mode = mode;
    this.references = references;
    this.model = model;
    this.log = log;
    signals = new Signals(scale);
    protection = new Protection(scale);
    voltageProtection = new VoltageProtection(scale);
    rideThrough = new RideThrough(scale);
    limiter = new PowerLimiter(scale, signals);
    steps = new OwnSteps(scale, signals);
    droops = new Droops(scale);
    onPll = new PllMode(scale);
    recording = new RecordingMode();
    onModel = new DeepcMode(scale, model);
    ridingThrough = new RideThroughMode(scale, rideThrough);
    zeroCurrent = new ZeroCurrentMode(scale);
    forming = new FormingMode(scale, references, model);
    bus = new BusWatch(scale);
  }

  /** Goes on from the inputs that the plant runs on, which give the present reference. */
  void startFrom(double[] inputs, Sample sample) {
    stop();
    signals.startFrom(inputs, sample);
    bus.add(sample, signals.voltage.magnitude());
    restartFrom(references.reference()[P], references.reference()[Q]);
  }

  /** Makes these powers, which the converter is giving, the reference. */
  private void restartFrom(double p, double q) {
    signals.reference[P] = p;
    signals.reference[Q] = q;
    limiter.restart();
    steps.restart();
  }

  /** Forgets all that was observed, because the plant runs on without this unit. */
  void stop() {
    model.reset();
    protection.reset();
    rideThrough.disarm();
    droops.reset();
    power = bus.drive() == Drive.FORMING ? Power.WITHHELD : power;
    bus.stop();
    mover = null;
    modelShare = 0;
    limit = Limit.NONE;
  }

  /** Takes in the period just ended, and trips the unit if it must. */
  void observe(Sample sample, long skipped, CycleParameters now) {
    VoltageMeter voltage = signals.voltage;
    boolean recorded = mover == recording;
    boolean wasActive = rideThrough.isActive();
    signals.add(sample, recorded, now.halfCycle());
    bus.add(sample, voltage.magnitude());
    if (mover == forming || bus.isBlockedAndDead()) {
      passOn(skipped, sample);
      judgeOwnBus(now);
      return;
    }
    if (!wasActive) {
      steps.observe(recorded, now.halfCycle());
      limiter.observe(steps.ofP());
    }
    double ownSwing = wasActive ? 0 : steps.swing();
    boolean mayArm = protection.isLocked() && power == Power.DELIVERED;
    rideThrough.update(now.rideThrough(), voltage, ownSwing, mayArm, log.next());
    if (rideThrough.isActive()) {
      keepFaultOutOfData();
      if (!wasActive) {
        limiter.undoAnswer();
      }
    } else if (wasActive) {
      protection.resume(signals);
      double v = signals.likelyVoltage();
      restartFrom(v * signals.steady[ID_REF], -v * signals.steady[IQ_REF]);
    }
    // A test signal swings the voltage as it likes.
    TripCause cause = judge(recorded ? 1 : ownSwing, now);
    passOn(skipped, sample);
    if (cause != null) {
      trip(cause, now);
    }
  }

  /** Judges a period in which the unit made its own voltage, or waited on a dead bus. */
  private void judgeOwnBus(CycleParameters now) {
    rideThrough.disarm();
    rideThrough.update(now.rideThrough(), signals.voltage, 0, false, log.next());
    if (mover != forming) {
      protection.reset();
      voltageProtection.reset();
      return;
    }
    protection.observe(signals);
    TripCause cause = judgeAlways(forming.check(signals), 0, now);
    if (cause != null) {
      trip(cause, now);
    }
  }

  private @Nullable TripCause judge(double ownSwing, CycleParameters now) {
    TripCause cause;
    if (rideThrough.isActive()) {
      cause = rideThrough.isHunting() ? TripCause.OSCILLATION : null;
    } else {
      protection.observe(signals);
      boolean modelMoved = movedIn.state() == State.DEEPC;
      cause = protection.check(now.trips(), modelMoved, unexplainedError());
      // A model that gives way on an output limit is at the current limit on purpose.
      if (protection.isPinned(signals, now, modelMoved && !model.limitsSoftened())) {
        cause = TripCause.MODEL_RAN_AWAY;
      }
    }
    return judgeAlways(cause, ownSwing, now);
  }

  /** Adds the trips that nothing suspends, which come before a cause that was found already. */
  private @Nullable TripCause judgeAlways(
      @Nullable TripCause found, double ownSwing, CycleParameters now) {
    TripCause lasting = protection.checkAlways(now.trips(), signals, ownSwing);
    TripCause cause = lasting == null ? found : lasting;
    TripCause ofVoltage = voltageProtection.check(now.rideThrough(), signals.voltage.magnitude());
    return ofVoltage == null ? cause : ofVoltage;
  }

  /**
   * No model predicts the ripple of unbalance and harmonics, so that part is not held against it.
   */
  private double unexplainedError() {
    return model.predictionError() - 2 * signals.voltage.ripple();
  }

  private void keepFaultOutOfData() {
    ExperimentRun run = mode.get().run();
    if (run != null) {
      run.end(ExperimentRun.Ending.GRID_FAULT);
    }
    if (rideThrough.phase() == Phase.FAULT) {
      model.reset();
    }
  }

  /** The PLL may hold on where the model could not. Otherwise the grid cannot take this power. */
  void trip(TripCause cause, CycleParameters now) {
    if (!now.trips().enabled() || power == Power.WITHHELD) {
      return;
    }
    boolean modelMoved = movedIn.state() == State.DEEPC;
    boolean ofVoltage = cause == TripCause.UNDERVOLTAGE || cause == TripCause.OVERVOLTAGE;
    if (power == Power.DELIVERED) {
      mode.tripAgain(cause, log.next());
    } else {
      mode.trip(cause, log.next());
    }
    protection.reset();
    if (ofVoltage || !modelMoved || cause == TripCause.SYNCHRONISM_LOST) {
      power = modelMoved && !ofVoltage ? Power.RESYNCHRONISING : Power.WITHHELD;
      rideThrough.disarm();
    }
  }

  /** Gives the model and the experiment the periods since the last cycle. */
  private void passOn(long skipped, @Nullable Sample latest) {
    ExperimentRun run = movedIn.run();
    for (long i = Math.min(skipped, LONGEST_GAP); i >= 0; i--) {
      Sample sample = i == 0 ? latest : null;
      onModel.observe(signals, mover == onModel, sample != null);
      if (run != null) {
        run.record(
            signals.move,
            sample == null || sample.mistimed ? null : sample.outputs,
            signals.voltage.latestVd());
      }
    }
  }

  /** Makes the move for a period whose sample was lost: the same currents, at the grid's speed. */
  void coast(long skipped, CycleParameters now) {
    passOn(skipped, null);
    if (mover == forming) {
      return;
    }
    System.arraycopy(signals.move, 0, coasting, 0, coasting.length);
    // Held, a correction of the angle would go on turning the frame.
    coasting[D_OMEGA] = signals.steady[D_OMEGA];
    signals.send(coasting, now);
  }

  /** Makes the coming period's move. */
  void chooseMove(CycleParameters now) {
    Mode current = endFinishedMode();
    advanceReference(current, now);
    boolean modelsTurn = current.state() == State.DEEPC && !rideThrough.isActive();
    boolean planned = model.plan(signals.reference, modelsTurn);
    TripCause loss = current.state() == State.DEEPC && !planned ? model.loss() : null;
    if (loss != null) {
      mode.trip(loss, log.next());
      current = mode.get();
    }
    ControlMode next = pick(current, modelsTurn && planned, now);
    if (next != mover) {
      next.enter(signals);
      mover = next;
    }
    boolean limited = next.step(signals, now);
    Limit held = next == forming ? forming.limit() : limiter.limit();
    limit = limited && held == Limit.NONE ? Limit.PLANNED : held;
    bus.chooseDrive(next == forming, power == Power.DELIVERED, now);
    modelShare = next == onModel ? onModel.share() : 0;
    movedIn = current;
  }

  /** The modes, in their order of right. */
  private ControlMode pick(Mode current, boolean modelsTurn, CycleParameters now) {
    ExperimentRun run = current.run();
    if (current.state() == State.FORMING) {
      return forming.leaving(current.leaving() || bus.readiness(now) != Readiness.READY);
    }
    if (power != Power.DELIVERED) {
      return zeroCurrent;
    }
    if (rideThrough.isActive()) {
      return ridingThrough;
    }
    if (modelsTurn) {
      return onModel;
    }
    return run == null ? onPll : recording.of(run);
  }

  private Mode endFinishedMode() {
    Mode current = mode.get();
    Mode next = current.next();
    if (next != null
        && mover == forming
        && forming.hasLeft(signals)
        && mode.change(current, next)) {
      double v = signals.likelyVoltage();
      references.restartFrom(v * signals.steady[ID_REF], -v * signals.steady[IQ_REF]);
      references.easeQ(FormingMode.HANDED_Q_RATE * signals.period);
      restartFrom(references.reference()[P], references.reference()[Q]);
      return next;
    }
    ExperimentRun run = current.run();
    if (run != null && run.ending() != null) {
      mode.change(current, Mode.PLL);
      return mode.get();
    }
    return current;
  }

  private void updatePower(State state, CycleParameters now) {
    if (power == Power.WITHHELD ? state != State.FALLBACK : bus.isAwaited(now)) {
      power = Power.RESYNCHRONISING;
    }
    boolean followable = protection.isLocked() && bus.canBeFollowed(now);
    if (power == Power.RESYNCHRONISING && (followable || state == State.FORMING)) {
      power = Power.DELIVERED;
    }
  }

  private void advanceReference(Mode current, CycleParameters now) {
    double[] reference = signals.reference;
    System.arraycopy(reference, 0, signals.lastReference, 0, reference.length);
    updatePower(current.state(), now);
    if (current.state() == State.FORMING) {
      droops.reset();
      references.advance(now.references(), 0, 0);
      reference[P] = references.reference()[P];
      return;
    }
    if (power != Power.DELIVERED) {
      references.restartFrom(0, 0);
      restartFrom(0, 0);
      // Else a recording that is armed with the reset would hold the power from before the trip.
      recording.follow(references.reference(), reference, false);
      return;
    }
    if (!rideThrough.isActive() && current.run() == null) {
      droops.update(now, signals.frequency.offset(), signals.voltage.magnitude());
    }
    references.advance(now.references(), droops.p(), droops.q());
    double[] wanted = references.reference();
    if (rideThrough.isActive()) {
      ridingThrough.lowerReference(signals, now.references().p().clamp(wanted[P]));
      return;
    }
    double[] goal = recording.follow(wanted, reference, current.run() != null);
    steps.ask(goal[P], goal[Q]);
    limiter.apply(goal[P], goal[Q], current.state() == State.DEEPC, now);
  }

  /** Returns the latest move, after the limits. The array is reused. */
  double[] move() {
    return signals.move;
  }

  /** Returns the limit that held the latest move back. */
  Limit limit() {
    return limit;
  }

  /** Returns the model's share of the latest move, from 0 to 1. */
  double modelShare() {
    return modelShare;
  }

  /** Returns the mode in which the latest move was made. */
  Mode movedIn() {
    return movedIn;
  }

  /** Takes note of a period for which no move was made. */
  void standBy() {
    movedIn = mode.get();
  }

  /** Returns the grid's estimated offset from its rated frequency, per unit. */
  double gridFrequency() {
    return signals.frequency.offset();
  }

  boolean isPowerWithheld() {
    return power == Power.WITHHELD;
  }

  /** Returns whether the power is withheld, and the grid could not take it now either. */
  boolean isGridUnfit() {
    return isPowerWithheld()
        && !bus.isBlockedAndDead()
        && (voltageProtection.isBeyondCurve() || !protection.isLocked());
  }

  /** Returns the latest move's VRef, per unit; 0 unless it forms. */
  double vRef() {
    return bus.drive() == Drive.FORMING ? forming.vRef() : 0;
  }

  /** Returns the grid's reactance that forming is tuned for, per unit. */
  double formingReactance() {
    return forming.gridReactance(signals);
  }

  Signals signals() {
    return signals;
  }

  Droops droops() {
    return droops;
  }

  BridgeWatch bridge() {
    return limiter.bridge();
  }

  BusWatch bus() {
    return bus;
  }

  Protection protection() {
    return protection;
  }

  RideThrough rideThrough() {
    return rideThrough;
  }
}
