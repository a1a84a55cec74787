package org.deepc.supervisor.unit;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.deepc.api.data.DataCollector;
import org.deepc.api.data.Store;
import org.deepc.api.law.CycleParameters.TripLevels;
import org.deepc.api.law.Law;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.CycleLog;
import org.deepc.api.operator.Outcome;
import org.deepc.api.operator.Setting;
import org.deepc.api.operator.State;
import org.deepc.api.operator.Unit;
import org.deepc.api.operator.UnitStatus;
import org.deepc.api.operator.UnitStatus.ChargeStatus;
import org.deepc.api.operator.UnitStatus.DataStatus;
import org.deepc.api.operator.UnitStatus.Diagnostics;
import org.deepc.api.operator.UnitStatus.LastCommand;
import org.deepc.api.operator.UnitStatus.ModelStatus;
import org.deepc.api.operator.UnitStatus.Ratings;
import org.deepc.api.operator.UnitStatus.RideThroughStatus;
import org.deepc.api.plant.Plant;
import org.deepc.supervisor.cycle.ControlCycle;
import org.deepc.supervisor.cycle.Mode;
import org.deepc.supervisor.cycle.RideThrough;
import org.deepc.supervisor.cycle.TripCause;
import org.deepc.supervisor.model.Archive;
import org.deepc.supervisor.model.Controllers;
import org.deepc.supervisor.model.ModelKeeper;
import org.deepc.supervisor.model.RecordingKeeper;
import org.deepc.supervisor.settings.SupervisorConfig;
import org.deepc.supervisor.settings.UnitSettings;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One converter under supervision. It has no thread of its own: its owner steps {@link #cycle} once
 * a period and calls {@link #doChores} now and then, on real clocks or simulated ones.
 *
 * <p>Its lock orders the operators' requests. The control thread never takes it, and it is never
 * held during a build or while the disk is used.
 */
public final class SupervisedUnit implements Unit {
  private static final Logger LOG = LoggerFactory.getLogger(SupervisedUnit.class);
  private static final Duration STORE_POLL = Duration.ofMillis(500);
  private static final int LONGEST_MESSAGE = 1000;

  private final String name;
  private final Controllers controllers;
  private final Adjustments adjustments;
  private final ControlCycle cycle;
  private final Archive archive;
  private final RecordingKeeper recordings;
  private final ModelKeeper models;
  private final Commands commands;
  private final TripRecorder trips;
  private final Alarms alarms;
  private final ChargeObstacles charge;
  private LastCommand lastCommand = new LastCommand("", true, "", 0);
  private State loggedState = State.OFFLINE;
  private String loggedObstacle = "";
  private boolean plantFailureLogged;
  private volatile long nextPoll;
  private volatile double stepMicrosP99;

  /**
   * Creates a unit with no plant, collector or store yet.
   *
   * @param controllers the control methods; call {@link #controllersChanged} when they change
   * @param builds runs model builds; a simulation runs them at once, on the caller's thread
   * @param clock dates the recordings
   * @throws ConfigException if the configured control method refuses the tuning
   */
  public SupervisedUnit(
      UnitSettings settings, Controllers controllers, Executor builds, Clock clock) {
    ModelKeeper.check(settings, controllers);
    this.controllers = controllers;
    name = settings.unit().name();
    adjustments = new Adjustments(settings);
    cycle = adjustments.cycle();
    archive = new Archive(name);
    recordings = new RecordingKeeper(name, archive);
    models =
        new ModelKeeper(
            settings,
            adjustments.planningLimits(),
            cycle,
            controllers,
            archive,
            recordings,
            builds);
    commands = new Commands(cycle, recordings, models, clock);
    trips = new TripRecorder(name, cycle, archive);
    alarms = new Alarms(cycle);
    charge = new ChargeObstacles(cycle);
    models.reconcile();
  }

  /** Returns the part that runs on the control thread. */
  public ControlCycle cycle() {
    return cycle;
  }

  /** Replaces the plant; null for none. One with another period than the unit's counts as none. */
  public void attachPlant(@Nullable Plant plant) {
    cycle.plant().attach(plant != null && plant.period().equals(cycle.period()) ? plant : null);
  }

  /** Replaces what makes the experiments; null for none. */
  public synchronized void attachCollector(@Nullable DataCollector collector) {
    commands.attach(collector);
  }

  /** Replaces the store; null for none, which leaves everything in memory. */
  public void attachStore(@Nullable Store store) {
    archive.attach(store);
    nextPoll = 0;
  }

  /** Drops or rebuilds the model after a control method came, went or changed its defaults. */
  public void controllersChanged() {
    models.reconcile();
  }

  /**
   * Applies an edited configuration with the same period.
   *
   * @throws ConfigException if the configured control method refuses the tuning; nothing changes
   */
  public synchronized void configure(UnitSettings edited) {
    ModelKeeper.check(edited, controllers);
    adjustments.configure(edited);
    models.configure(edited, adjustments.planningLimits());
  }

  /** Keeps what operators have changed in the unit that this one replaces. */
  public synchronized void succeed(SupervisedUnit before) {
    synchronized (before) {
      adjustments.succeed(before.adjustments);
    }
    models.configure(adjustments.settings(), adjustments.planningLimits());
  }

  /** Does what the control thread must not: logging and storing. One thread at a time calls it. */
  public void doChores() {
    boolean captured = trips.capture(false);
    logChanges();
    long cycles = cycle.log().next();
    if (captured || cycles >= nextPoll || recordings.hasChanged()) {
      nextPoll = cycles + cycle.periodsIn(STORE_POLL);
      stepMicrosP99 = cycle.health().stepMicrosP99();
      synchronise();
    }
  }

  /** Returns all that the cycle runs from now; empty while nothing says how to record. */
  public synchronized Optional<Law> law() {
    return commands
        .excitation()
        .map(how -> new Law(cycle.period(), adjustments.parameters(), how, models.law()));
  }

  /** Saves what is still unsaved, once the cycle has stopped. */
  public void finish() {
    trips.capture(true);
    synchronise();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public CycleLog cycles() {
    return cycle.log();
  }

  @Override
  public synchronized UnitStatus status() {
    Mode mode = cycle.mode().get();
    TripLevels levels = adjustments.parameters().trips();
    SupervisorConfig config = adjustments.settings().config();
    DataStatus data = recordings.status();
    ModelStatus model = models.status();
    Diagnostics diagnostics = diagnostics(mode);
    return new UnitStatus(
        mode.state(),
        commands.allowed(mode, levels),
        adjustments.values(),
        new Ratings(config.ratings_power(), config.ratings_frequency(), cycle.period()),
        lastCommand,
        data,
        model,
        diagnostics,
        alarms.active(mode.state(), model, diagnostics, levels),
        rideThrough(config),
        new ChargeStatus(
            cycle.isInCharge() && !cycle.health().standsStill(), charge.toSetpoints().isEmpty()));
  }

  @Override
  public synchronized Outcome execute(Command command) {
    return noted(command.label(), commands.execute(command, adjustments.parameters().trips()));
  }

  @Override
  public synchronized Outcome setPower(double p0, double q0) {
    return noted("SetPower", adjustments.setPower(p0, q0));
  }

  @Override
  public synchronized Outcome set(Setting setting, double value) {
    Outcome outcome = adjustments.set(setting, value);
    if (outcome.isAccepted() && setting != Setting.P0 && setting != Setting.Q0) {
      models.configure(adjustments.settings(), adjustments.planningLimits());
    }
    return noted(setting.label(), outcome);
  }

  @Override
  public synchronized Outcome tune(String key, String value) {
    String tag = key.isEmpty() ? "" : Character.toUpperCase(key.charAt(0)) + key.substring(1);
    return noted("Tuning." + tag, models.tune(key, value));
  }

  @Override
  public synchronized Outcome selectController(String controller) {
    return noted("Model.Controller", models.selectController(controller));
  }

  @Override
  public synchronized Outcome selectRecordings(List<String> names) {
    return noted("Data.Selected", recordings.select(names));
  }

  @Override
  public synchronized void note(String request, boolean accepted, String message) {
    int count = (lastCommand.count() + 1) & Integer.MAX_VALUE;
    lastCommand = new LastCommand(shortened(request), accepted, shortened(message), count);
  }

  private Outcome noted(String request, Outcome outcome) {
    note(request, outcome.isAccepted(), outcome.message());
    return outcome;
  }

  private static String shortened(String text) {
    return text.length() <= LONGEST_MESSAGE ? text : text.substring(0, LONGEST_MESSAGE) + "...";
  }

  private Diagnostics diagnostics(Mode mode) {
    return new Diagnostics(
        cycle.log().next(),
        cycle.health().overruns(),
        cycle.health().missedSamples(),
        cycle.mode().trips(),
        stepMicrosP99,
        cycle.model().activeConstraints(),
        cycle.model().limitsSoftened(),
        cycle.protection().isLocked(),
        cycle.references().isExpired(),
        faultReason(mode.cause()),
        trips.lastSaved(),
        cycle.plant().link());
  }

  private RideThroughStatus rideThrough(SupervisorConfig config) {
    RideThrough watch = cycle.rideThrough();
    RideThrough.Phase phase = watch.phase();
    String message =
        switch (phase) {
          case OFF ->
              config.rideThrough_enabled()
                  ? "Ride-through is off: it needs a period of 2 ms or less."
                  : "Ride-through is off: rideThrough.enabled is false.";
          case UNMEASURED -> "Ride-through is off: the plant offers no Vd.";
          case WAITING -> "Ride-through waits for a locked frame and a normal Vd.";
          case ARMED -> "Ride-through is on.";
          case FAULT, RECOVERY -> "Riding through a grid fault.";
        };
    boolean enabled = phase != RideThrough.Phase.OFF && phase != RideThrough.Phase.UNMEASURED;
    return new RideThroughStatus(
        enabled, phase.isActive(), message, watch.faults(), trips.lastFaultSaved());
  }

  private String faultReason(@Nullable TripCause cause) {
    if (cause == null) {
      return "";
    }
    String link = cycle.isInCharge() ? "" : " (" + cycle.plant().link().detail() + ")";
    String withheld = cycle.isPowerWithheld() ? " Power stays at zero until the reset." : "";
    String who =
        cause == TripCause.CONTROLLER_HUNG ? ": '" + cycle.model().hungController() + "'" : "";
    return cause.description() + who + link + "." + withheld;
  }

  private void synchronise() {
    recordings.synchronise();
    models.synchronise();
    trips.save();
  }

  private void logChanges() {
    State state = cycle.mode().get().state();
    if (state != loggedState) {
      LOG.info("{}: {} -> {}", name, loggedState.label(), state.label());
      loggedState = state;
    }
    String obstacle = charge.toAnything().or(charge::alarm).orElse("");
    if (!obstacle.equals(loggedObstacle) && !obstacle.isEmpty()) {
      LOG.warn("{}: {}", name, obstacle);
    }
    loggedObstacle = obstacle;
    Throwable failure = cycle.plant().failure();
    if (failure != null && !plantFailureLogged) {
      plantFailureLogged = true;
      LOG.error("{}: the plant's driver threw", name, failure);
    }
  }
}
