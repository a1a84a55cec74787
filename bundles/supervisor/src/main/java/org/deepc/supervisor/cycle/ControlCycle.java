package org.deepc.supervisor.cycle;

import java.time.Duration;
import org.deepc.api.config.Durations;
import org.deepc.api.law.CycleParameters;
import org.deepc.api.operator.CycleLog;
import org.deepc.api.operator.CycleStatus;
import org.deepc.api.operator.CycleStatus.Limit;
import org.deepc.api.operator.State;
import org.deepc.api.plant.Drive;
import org.deepc.api.plant.PlantAuthority;
import org.deepc.api.plant.Quality;
import org.deepc.api.plant.Sample;
import org.jspecify.annotations.Nullable;

/**
 * One unit's control cycle: read the plant, judge the period just ended, choose a move, limit it
 * and send it. Whatever fails on the way, the PLL makes the move of that same cycle; without usable
 * samples, the plant's own PLL does. The control law runs only while the plant follows it.
 *
 * <p>Other threads reach it only through its parts, which say what they may call.
 */
public final class ControlCycle {
  static final Duration HISTORY = Duration.ofSeconds(62);

  /** After a runaway the plant gets this long at least, and at most, to take its current back. */
  private static final int FEWEST_UNWINDING_PERIODS = 5;

  private static final int MOST_UNWINDING_PERIODS = 100;

  /** Whose move goes to the plant. */
  private enum Sending {
    NOTHING,
    /** The handover's, to ask for the plant. */
    CLAIM,
    /** The control law's. */
    CONTROL,
    /** The handover's, to undo a runaway before the plant is released. */
    UNWINDING
  }

  private final Duration period;
  private final PlantPort plant = new PlantPort();
  private final ModeSwitch mode = new ModeSwitch();
  private final References references = new References();
  private final ModelRunner model;
  private final CycleHealth health;
  private final CycleRing log;
  private final Regulator regulator;
  private final AuthorityRequest authorityRequest = new AuthorityRequest();
  private final Handover handover = new Handover();
  private final RunawayWatch runaway;
  private final Streak lostSamples = new Streak();
  private Sending sending = Sending.NOTHING;
  private int unwinding;
  private volatile AuthorityState authorityState = AuthorityState.OUT_OF_REACH;

  /** Until the unit first has its plant or is denied it. */
  private volatile boolean starting = true;

  private volatile CycleParameters parameters;

  /** Prepares the cycle of a unit that has no plant yet. */
  public ControlCycle(Duration period, CycleParameters parameters) {
    this(period, parameters, HISTORY);
  }

  ControlCycle(Duration period, CycleParameters parameters, Duration history) {
    TimeScale scale = new TimeScale(Durations.seconds(period));
    this.period = period;
    this.parameters = parameters;
    model = new ModelRunner(scale);
    health = new CycleHealth(scale);
    log = new CycleRing(periodsIn(history));
    regulator = new Regulator(scale, mode, references, model, log);
    runaway = new RunawayWatch(scale);
    plant.expect(parameters.moves());
  }

  /**
   * Runs one cycle.
   *
   * @param timeNanos the time that the cycle is due, in nanoseconds since the epoch
   * @param skipped how many periods passed for the plant since the last cycle, besides the usual
   *     one
   */
  public void step(long timeNanos, long skipped) {
    CycleParameters now = parameters;
    Sample sample = plant.read();
    State state = regulator.movedIn().state();
    log.append(
        timeNanos, state, rideThrough().isActive(), followedMove(), sample, references.reference());
    references.age(now.references());
    if (sample.quality.isUsable()) {
      lostSamples.clear();
      useSample(sample, skipped, now);
    } else {
      loseSample(sample.quality, skipped, now);
    }
    if (sending != Sending.CONTROL) {
      standBy();
    }
    plant.send(
        sending == Sending.CLAIM ? handover.move() : followedMove(),
        regulator.bus().drive(),
        regulator.vRef());
  }

  private double @Nullable [] followedMove() {
    return switch (sending) {
      case CONTROL -> regulator.move();
      case UNWINDING -> handover.move();
      case NOTHING, CLAIM -> null;
    };
  }

  /** Takes note of the last step's timing. */
  void timed(long nanos, boolean late, long skipped) {
    health.ran(nanos, late, skipped);
    model.timed(nanos > period.toNanos());
  }

  private void loseSample(Quality quality, long skipped, CycleParameters now) {
    if (mode.get().state() != State.OFFLINE) {
      health.missedSample();
    }
    boolean tooMany = lostSamples.lasts(true, now.trips().missedSamples());
    boolean bridged = quality == Quality.LATE && !tooMany;
    if (sending == Sending.CONTROL && bridged && authorityRequest.isWanted()) {
      regulator.coast(skipped, now);
      return;
    }
    if (sending == Sending.CONTROL) {
      leave(TripCause.of(quality), AuthorityState.WATCHING);
    }
    if (!bridged) {
      sending = Sending.NOTHING;
      authorityState = AuthorityState.OUT_OF_REACH;
      authorityRequest.denied();
      handover.reset();
    } else if (sending == Sending.CLAIM && !authorityRequest.isWanted()) {
      sending = Sending.NOTHING;
    } else {
      handover.coast(now);
    }
  }

  private void useSample(Sample sample, long skipped, CycleParameters now) {
    boolean followed = sample.authority == PlantAuthority.OURS;
    if (sending == Sending.CONTROL && followed && authorityRequest.isWanted()) {
      judge(sample, skipped, now);
    } else if (sending == Sending.CONTROL) {
      leave(
          TripCause.of(sample.authority),
          authorityState.after(sample.authority, authorityRequest.isWanted()));
    }
    if (sending == Sending.UNWINDING && followed && !isUnwound()) {
      handover.hold(sample, now);
    } else if (sending != Sending.CONTROL) {
      approach(sample, now);
    }
    if (sending == Sending.CONTROL) {
      regulator.chooseMove(now);
      health.limited(regulator.limit());
    }
  }

  private void judge(Sample sample, long skipped, CycleParameters now) {
    regulator.observe(sample, skipped, now);
    // While forming, the current is not that of the move.
    boolean excused = rideThrough().isActive() || regulator.bus().drive() == Drive.FORMING;
    TripCause cause = runaway.check(regulator.move(), sample, excused);
    if (cause == TripCause.SYNCHRONISM_LOST) {
      regulator.trip(cause, now);
    } else if (cause != null && now.trips().enabled()) {
      // The PLL would run away too, so this trip alone hands the plant back.
      mode.tripAgain(cause, log.next());
      authorityRequest.handBack();
      handover.takeBack(regulator.move(), regulator.gridFrequency());
      leave(cause, AuthorityState.WATCHING);
      sending = Sending.UNWINDING;
      unwinding = 0;
    }
  }

  private boolean isUnwound() {
    return ++unwinding
        > (handover.hasSettled() ? FEWEST_UNWINDING_PERIODS : MOST_UNWINDING_PERIODS);
  }

  /** Ends control, with a trip unless the plant was released on purpose. */
  private void leave(TripCause cause, AuthorityState next) {
    sending = Sending.NOTHING;
    authorityState = next;
    if (authorityRequest.isWanted()) {
      trip(cause);
    }
    authorityRequest.denied();
    dropSetpoints();
    handover.reset();
    health.limited(Limit.NONE);
    regulator.stop();
  }

  /** Follows a plant that runs on without us, and asks for it or takes it if it is wanted. */
  private void approach(Sample sample, CycleParameters now) {
    boolean wanted = authorityRequest.isWanted();
    handover.follow(sample, regulator.gridFrequency());
    if (starting || !authorityRequest.resumes()) {
      references.adopt(handover.p(), handover.q(), handover.isIdle());
    }
    if (wanted && sample.authority == PlantAuthority.OURS) {
      takeCharge(sample);
      return;
    }
    authorityState = authorityState.after(sample.authority, wanted);
    if (authorityState.isDenied()) {
      authorityRequest.denied();
    }
    handover.hold(sample, now);
    sending = wanted ? Sending.CLAIM : Sending.NOTHING;
  }

  /** Goes on from where the plant's own PLL has got to. */
  private void takeCharge(Sample sample) {
    boolean idle = handover.isIdle();
    references.restartFrom(idle ? 0 : handover.p(), idle ? 0 : handover.q());
    regulator.startFrom(handover.found(), sample);
    runaway.reset();
    starting = false;
    sending = Sending.CONTROL;
    authorityState = AuthorityState.IN_CHARGE;
    mode.change(Mode.OFFLINE, Mode.PLL);
  }

  private void standBy() {
    // A command may have crossed with the loss of the plant.
    if (authorityRequest.isWanted()) {
      trip(TripCause.TAKEN_OVER);
    } else {
      mode.goOffline();
    }
    if (!takesSetpoints()) {
      starting = false;
      dropSetpoints();
    }
    regulator.standBy();
  }

  private void dropSetpoints() {
    if (!authorityRequest.resumes()) {
      references.supersede();
    }
  }

  private void trip(TripCause cause) {
    mode.trip(cause, log.next());
  }

  /** Replaces the parameters from the next cycle on. */
  public void setParameters(CycleParameters parameters) {
    this.parameters = parameters;
    plant.expect(parameters.moves());
  }

  /** Returns whether the plant follows the unit's moves. */
  public boolean isInCharge() {
    return authorityState == AuthorityState.IN_CHARGE && authorityRequest.isWanted();
  }

  /** Returns how the unit stood with its plant in the latest cycle. */
  public AuthorityState authorityState() {
    return authorityState;
  }

  /** Returns whether setpoints written now would apply, at once or when a claim succeeds. */
  public boolean takesSetpoints() {
    AuthorityState now = authorityState;
    boolean soon = now == AuthorityState.OUT_OF_REACH ? starting : !now.isDenied();
    return authorityRequest.resumes()
        ? authorityRequest.policy() != AuthorityRequest.Policy.NEVER
        : soon && authorityRequest.isWanted();
  }

  /** Returns where the plant is asked for and released. */
  public AuthorityRequest authorityRequest() {
    return authorityRequest;
  }

  /** Returns whether the power is held at zero because the grid could not take it. */
  public boolean isPowerWithheld() {
    return regulator.isPowerWithheld();
  }

  /** Returns whether the grid still could not take the power that a trip has withheld. */
  public boolean isGridUnfit() {
    // Without the plant nothing judges the grid, and a refusal would never end.
    return authorityState == AuthorityState.IN_CHARGE && regulator.isGridUnfit();
  }

  /** Returns whether the frame is locked to the grid, or is itself what forms the grid. */
  public boolean isLocked() {
    return protection().isLocked() || regulator.bus().drive() == Drive.FORMING;
  }

  /** Returns how grid-forming stands. */
  public CycleStatus.Forming forming() {
    BusWatch bus = regulator.bus();
    return new CycleStatus.Forming(
        bus.readiness(parameters),
        bus.drive() == Drive.BLOCKED,
        bus.isBlockedAndDead(),
        regulator.formingReactance());
  }

  /** Returns the model's share of the latest move, from 0 to 1. */
  public double modelShare() {
    return regulator.modelShare();
  }

  /** Returns the control period. */
  public Duration period() {
    return period;
  }

  /**
   * Returns the whole periods in a time. Unlike {@link Duration#dividedBy}, it makes no garbage.
   */
  public int periodsIn(Duration time) {
    return (int) (time.toNanos() / period.toNanos());
  }

  /** Returns where the plant is attached. */
  public PlantPort plant() {
    return plant;
  }

  /** Returns where the mode is changed. */
  public ModeSwitch mode() {
    return mode;
  }

  /** Returns where setpoints are written. */
  public References references() {
    return references;
  }

  /** Returns where models are offered. */
  public ModelRunner model() {
    return model;
  }

  /** Returns the watch on the outputs. */
  public Protection protection() {
    return regulator.protection();
  }

  /** Returns the watch on the voltage. */
  public RideThrough rideThrough() {
    return regulator.rideThrough();
  }

  Regulator regulator() {
    return regulator;
  }

  /** Returns the counts and timings. */
  public CycleHealth health() {
    return health;
  }

  /** Returns the latest cycles. */
  public CycleLog log() {
    return log;
  }
}
