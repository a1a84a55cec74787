package org.deepc.supervisor.cycle;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.deepc.api.config.Durations;
import org.deepc.api.control.CycleState;
import org.deepc.api.data.DataCollector;
import org.deepc.api.law.CycleParameters;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.CycleLog;
import org.deepc.api.operator.CycleStatus;
import org.deepc.api.operator.CycleStatus.Faults;
import org.deepc.api.operator.CycleStatus.Health;
import org.deepc.api.operator.CycleStatus.Plan;
import org.deepc.api.operator.CycleStatus.Power;
import org.deepc.api.operator.CycleStatus.Trips;
import org.deepc.api.operator.Outcome;
import org.deepc.api.operator.State;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.LinkStatus;
import org.deepc.supervisor.cycle.ExperimentRun.Ending;
import org.deepc.supervisor.cycle.References.Setpoints;
import org.jspecify.annotations.Nullable;

/** A cycle that runs in this process. One thread at a time may change it. */
public final class LocalLoop implements Loop {
  private static final Duration TIMING_REFRESH = Duration.ofMillis(500);

  private final ControlCycle cycle;
  private final Clock clock;
  private final Consumer<Take> onRecording;
  private @Nullable DataCollector collector;
  private long nextRefresh;
  private volatile CycleParameters parameters;
  private volatile double stepMicrosP99;

  /**
   * Prepares a cycle that has no plant yet.
   *
   * @param clock dates the recordings
   * @param onRecording told of each recording that is armed
   */
  public LocalLoop(
      Duration period, CycleParameters parameters, Clock clock, Consumer<Take> onRecording) {
    cycle = new ControlCycle(period, parameters);
    this.parameters = parameters;
    this.clock = clock;
    this.onRecording = onRecording;
  }

  /** Returns the part that runs on the control thread. */
  public ControlCycle cycle() {
    return cycle;
  }

  @Override
  public Duration period() {
    return cycle.period();
  }

  @Override
  public CycleLog log() {
    return cycle.log();
  }

  @Override
  public CycleStatus status() {
    ModeSwitch modes = cycle.mode();
    Mode mode = modes.get();
    RideThrough rideThrough = cycle.rideThrough();
    CycleHealth health = cycle.health();
    Setpoints setpoints = setpoints();
    return new CycleStatus(
        mode.state(),
        cycle.isLocked(),
        cycle.authorityState() != AuthorityState.OUT_OF_REACH,
        new Power(
            setpoints.p0(),
            setpoints.q0(),
            cycle.references().v0(),
            cycle.references().isExpired(),
            cycle.isPowerWithheld(),
            cycle.isGridUnfit(),
            health.limit()),
        plan(),
        trips(modes, mode),
        rideThrough.phase(),
        rideThrough.faults() == 0
            ? CycleStatus.UNKNOWN.faults()
            : new Faults(rideThrough.faults(), rideThrough.lastFaultCycle()),
        cycle.forming(),
        new Health(
            cycle.log().next(),
            health.overruns(),
            health.missedSamples(),
            health.lateShare(),
            stepMicrosP99,
            health.isLimitHeld()));
  }

  @Override
  public Optional<CycleState> state() {
    State mode = cycle.mode().get().state();
    boolean follows = (mode == State.PLL || mode == State.DEEPC) && !cycle.rideThrough().isActive();
    return Optional.of(CycleCopy.stateOf(cycle, parameters))
        .filter(state -> follows && state.grid().known());
  }

  @Override
  public LinkStatus link() {
    return cycle.plant().link();
  }

  @Override
  public AuthorityRequest authorityRequest() {
    return cycle.authorityRequest();
  }

  @Override
  public AuthorityState authorityState() {
    return cycle.authorityState();
  }

  @Override
  public boolean isInCharge() {
    return cycle.isInCharge();
  }

  @Override
  public boolean takesSetpoints() {
    return cycle.takesSetpoints();
  }

  @Override
  public boolean standsStill() {
    return cycle.health().standsStill();
  }

  @Override
  public Optional<String> obstacleTo(Command command) {
    if (command != Command.ARM_EXCITATION) {
      return Optional.empty();
    }
    Duration roundTrip = link().roundTrip();
    if (roundTrip.compareTo(period()) > 0) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "The plant's round trip of %.1f ms is longer than the period of %s. Set a longer period.",
              roundTrip.toNanos() / 1e6,
              Durations.format(period())));
    }
    return collector == null ? Optional.of("The data manager is not running.") : Optional.empty();
  }

  @Override
  public CompletableFuture<Outcome> execute(Command command, State judgedIn) {
    Mode mode = cycle.mode().get();
    boolean anyState = command == Command.TAKE_CHARGE || command == Command.RELEASE_PLANT;
    return completedFuture(
        anyState || mode.state() == judgedIn ? carryOut(command, mode) : outcome(false, ""));
  }

  @Override
  public CompletableFuture<Outcome> setPower(double p0, double q0) {
    Setpoints before = setpoints();
    cycle
        .references()
        .write(
            new Setpoints(
                Double.isNaN(p0) ? before.p0() : p0,
                Double.isNaN(q0) ? before.q0() : q0,
                before.writes() + 1));
    return completedFuture(Outcome.accepted(""));
  }

  @Override
  public CompletableFuture<Outcome> setVoltage(double v0) {
    cycle.references().writeV0(v0);
    return completedFuture(Outcome.accepted(""));
  }

  @Override
  public CompletableFuture<Boolean> setParameters(CycleParameters changed) {
    Setpoints before = setpoints();
    parameters = changed;
    cycle.setParameters(changed);
    Setpoints clamped = setpoints();
    if (!clamped.equals(before)) {
      // Kept, so that widening the limit again does not make the power jump back.
      cycle.references().write(clamped);
    }
    return completedFuture(true);
  }

  /** Without a collector, a recording under way ends. */
  @Override
  public void attach(@Nullable DataCollector replacement) {
    collector = replacement;
    if (replacement == null) {
      stopRecording(cycle.mode().get(), Ending.WITHDRAWN);
    }
  }

  @Override
  public void offer(LiveModel model) {
    cycle.model().offer(model);
  }

  @Override
  public void doHousekeeping() {
    if (log().next() >= nextRefresh) {
      nextRefresh = log().next() + periodsIn(TIMING_REFRESH);
      stepMicrosP99 = cycle.health().stepMicrosP99();
    }
  }

  private Setpoints setpoints() {
    return cycle.references().current(parameters.references());
  }

  private Trips trips(ModeSwitch modes, Mode mode) {
    // A trip changes the mode before it is counted.
    if (modes.trips() == 0 && mode.cause() == null) {
      return CycleStatus.UNKNOWN.trips();
    }
    TripCause cause = Objects.requireNonNullElse(mode.cause(), modes.lastCause());
    return new Trips(modes.trips(), modes.lastTripCycle(), describe(cause));
  }

  private String describe(TripCause cause) {
    return cause == TripCause.CONTROLLER_HUNG
        ? cause.description() + ": '" + cycle.model().hungController() + "'"
        : cause.description();
  }

  private Plan plan() {
    ModelRunner model = cycle.model();
    if (!model.isPlanning()) {
      return CycleStatus.UNKNOWN.plan();
    }
    return new Plan(
        true,
        model.predictionError(),
        model.activeConstraints(),
        model.limitsSoftened(),
        List.of(
            model.plannedInput(Converter.D_OMEGA),
            model.plannedInput(Converter.ID_REF),
            model.plannedInput(Converter.IQ_REF)),
        cycle.modelShare());
  }

  private Outcome carryOut(Command command, Mode mode) {
    return switch (command) {
      case ARM_EXCITATION -> arm(mode);
      case ABORT_EXCITATION -> outcome(stopRecording(mode, Ending.ABORTED), "Recording aborted.");
      case SWITCH_TO_DEEPC -> outcome(cycle.mode().change(mode, Mode.DEEPC), "Switched to DeePC.");
      case SWITCH_TO_PLL ->
          mode.state() == State.FORMING ? stopForming(mode, Mode.PLL) : switchToPll(mode);
      case START_FORMING ->
          outcome(cycle.mode().change(mode, Mode.forming(mode, false)), "Forming the grid.");
      case STOP_FORMING -> stopForming(mode, mode.next());
      case RESET_FAULT -> reset(mode);
      case TAKE_CHARGE -> {
        cycle.authorityRequest().take();
        yield Outcome.accepted("Taking charge of the plant.");
      }
      case RELEASE_PLANT -> {
        cycle.authorityRequest().release();
        yield Outcome.accepted("The plant is released to its own PLL.");
      }
      default -> throw new IllegalArgumentException(command + " is no command to the cycle");
    };
  }

  private Outcome switchToPll(Mode mode) {
    return outcome(
        mode.run() == null
            ? cycle.mode().change(mode, Mode.PLL)
            : stopRecording(mode, Ending.ABORTED),
        "Switched to the PLL.");
  }

  private Outcome stopForming(Mode mode, @Nullable Mode next) {
    return outcome(cycle.mode().change(mode, Mode.forming(next, true)), LEAVING_FORMING);
  }

  private Outcome reset(Mode mode) {
    if (cycle.isInCharge()) {
      return outcome(cycle.mode().change(mode, Mode.PLL), "Fault reset. The unit is on the PLL.");
    }
    boolean done = cycle.mode().change(mode, Mode.OFFLINE);
    cycle.authorityRequest().faultReset();
    String next =
        cycle.authorityRequest().isWanted() ? "Taking charge." : "The plant stays released.";
    return outcome(done, "Fault reset. " + next);
  }

  private Outcome arm(Mode mode) {
    ExperimentRun run =
        new ExperimentRun(Objects.requireNonNull(collector).prepare(period(), clock.instant()));
    boolean armed = cycle.mode().change(mode, Mode.collecting(run));
    if (armed) {
      onRecording.accept(run);
    }
    return outcome(armed, "Excitation armed: recording " + run.rowsWanted() + " rows.");
  }

  private boolean stopRecording(Mode mode, Ending how) {
    ExperimentRun run = mode.run();
    if (run == null || !run.end(how)) {
      return false;
    }
    cycle.mode().change(mode, Mode.PLL);
    return true;
  }

  private Outcome outcome(boolean done, String message) {
    return done
        ? Outcome.accepted(message)
        : Outcome.invalidState(
            "The unit has just changed to " + cycle.mode().get().state().label() + ".");
  }
}
