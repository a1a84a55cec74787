package org.deepc.supervisor.unit;

import java.time.Clock;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.deepc.api.config.Durations;
import org.deepc.api.data.DataCollector;
import org.deepc.api.data.Excitation;
import org.deepc.api.data.Experiment;
import org.deepc.api.law.CycleParameters.TripLevels;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.Outcome;
import org.deepc.api.operator.State;
import org.deepc.api.operator.UnitStatus.ModelStatus;
import org.deepc.supervisor.cycle.ControlCycle;
import org.deepc.supervisor.cycle.ExperimentRun;
import org.deepc.supervisor.cycle.ExperimentRun.Ending;
import org.deepc.supervisor.cycle.Mode;
import org.deepc.supervisor.model.ModelKeeper;
import org.deepc.supervisor.model.RecordingKeeper;
import org.jspecify.annotations.Nullable;

/** When each command is allowed, and what it does. The unit's lock guards it. */
final class Commands {
  private final ControlCycle cycle;
  private final RecordingKeeper recordings;
  private final ModelKeeper models;
  private final ChargeObstacles charge;
  private final Clock clock;
  private @Nullable DataCollector collector;

  Commands(ControlCycle cycle, RecordingKeeper recordings, ModelKeeper models, Clock clock) {
    this.cycle = cycle;
    this.recordings = recordings;
    this.models = models;
    this.clock = clock;
    charge = new ChargeObstacles(cycle);
  }

  /** Replaces the collector; null for none, which ends a recording under way. */
  void attach(@Nullable DataCollector replacement) {
    collector = replacement;
    if (replacement == null) {
      stopRecording(cycle.mode().get(), Ending.WITHDRAWN);
    }
  }

  Optional<Excitation> excitation() {
    return Optional.ofNullable(collector).flatMap(present -> present.excitation(cycle.period()));
  }

  Set<Command> allowed(Mode mode, TripLevels levels) {
    Set<Command> allowed = EnumSet.allOf(Command.class);
    allowed.removeIf(command -> obstacle(command, mode, levels).isPresent());
    return Collections.unmodifiableSet(allowed);
  }

  Outcome execute(Command command, TripLevels levels) {
    Mode mode = cycle.mode().get();
    return obstacle(command, mode, levels)
        .map(Outcome::invalidState)
        .orElseGet(() -> carryOut(command, mode));
  }

  private Optional<String> obstacle(Command command, Mode mode, TripLevels levels) {
    return charge.toAnything().or(() -> ownObstacle(command, mode, levels));
  }

  private Optional<String> ownObstacle(Command command, Mode mode, TripLevels levels) {
    State state = mode.state();
    return switch (command) {
      case ARM_EXCITATION -> unlessOnLockedPll(mode).or(this::obstacleToRecording);
      case ABORT_EXCITATION -> unless(state == State.COLLECTING, "No recording is being made.");
      case BUILD_HANKEL ->
          unless(state != State.COLLECTING, "Wait for the recording to end.")
              .or(models::obstacleToBuilding);
      case SWITCH_TO_DEEPC -> unlessOnLockedPll(mode).or(() -> obstacleToModel(levels));
      case SWITCH_TO_PLL ->
          state == State.DEEPC || state == State.COLLECTING
              ? Optional.empty()
              : Optional.of(state == State.PLL ? "The unit is on the PLL already." : why(mode));
      case RESET_FAULT ->
          unless(state == State.FALLBACK, "There is no fault to reset.").or(charge::toResetting);
      case PREVIOUS_MODEL -> models.obstacleToGoingBack();
      case TAKE_CHARGE -> charge.toTakingCharge();
      case RELEASE_PLANT -> charge.toReleasing();
    };
  }

  private Outcome carryOut(Command command, Mode mode) {
    return switch (command) {
      case ARM_EXCITATION -> arm(mode);
      case ABORT_EXCITATION -> outcome(stopRecording(mode, Ending.ABORTED), "Recording aborted.");
      case BUILD_HANKEL -> {
        models.build();
        yield Outcome.accepted("Building the model.");
      }
      case SWITCH_TO_DEEPC -> outcome(cycle.mode().change(mode, Mode.DEEPC), "Switched to DeePC.");
      case SWITCH_TO_PLL ->
          outcome(
              mode.run() == null
                  ? cycle.mode().change(mode, Mode.PLL)
                  : stopRecording(mode, Ending.ABORTED),
              "Switched to the PLL.");
      case RESET_FAULT -> reset(mode);
      case TAKE_CHARGE -> {
        cycle.mandate().take();
        yield Outcome.accepted("Taking charge of the plant.");
      }
      case RELEASE_PLANT -> {
        cycle.mandate().release();
        yield Outcome.accepted("The plant is released to its own PLL.");
      }
      case PREVIOUS_MODEL -> {
        models.goBack();
        yield Outcome.accepted("Going back to the previous model.");
      }
    };
  }

  private Outcome reset(Mode mode) {
    if (cycle.isInCharge()) {
      return outcome(cycle.mode().change(mode, Mode.PLL), "Fault reset. The unit is on the PLL.");
    }
    boolean done = cycle.mode().change(mode, Mode.OFFLINE);
    cycle.mandate().faultReset();
    String next = cycle.mandate().isWanted() ? "Taking charge." : "The plant stays released.";
    return outcome(done, "Fault reset. " + next);
  }

  private Outcome arm(Mode mode) {
    Experiment experiment =
        Objects.requireNonNull(collector).prepare(cycle.period(), clock.instant());
    ExperimentRun run = new ExperimentRun(experiment);
    boolean armed = cycle.mode().change(mode, Mode.collecting(run));
    if (armed) {
      recordings.follow(run);
    }
    return outcome(armed, "Excitation armed: recording " + experiment.rowsWanted() + " rows.");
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

  private Optional<String> unlessOnLockedPll(Mode mode) {
    return mode.state() == State.PLL && cycle.isInCharge()
        ? unless(!cycle.rideThrough().isActive(), "A grid fault is being ridden through.")
            .or(
                () ->
                    unless(cycle.protection().isLocked(), "The PLL is not locked to the grid yet."))
        : Optional.of(why(mode));
  }

  private Optional<String> obstacleToRecording() {
    Duration roundTrip = cycle.plant().link().roundTrip();
    if (roundTrip.compareTo(cycle.period()) > 0) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "The plant's round trip of %.1f ms is longer than the period of %s. Set a longer period.",
              roundTrip.toNanos() / 1e6,
              Durations.format(cycle.period())));
    }
    return unless(collector != null, "The data manager is not running.");
  }

  private Optional<String> obstacleToModel(TripLevels levels) {
    ModelStatus model = models.status();
    if (model.version() == 0 || !cycle.model().isPlanning()) {
      return Optional.of("No model is ready. " + model.message());
    }
    if (levels.enabled() && model.predictionError() > levels.predictionError()) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "The model's prediction error of %.3f p.u. would trip the unit. Record and build again.",
              model.predictionError()));
    }
    return Optional.empty();
  }

  private String why(Mode mode) {
    return switch (mode.state()) {
      case OFFLINE, PLL -> charge.toControl().orElse("The unit has only just taken charge.");
      case COLLECTING -> "A recording is being made. Wait for it, or abort it.";
      case DEEPC -> "The unit is on DeePC. Switch to the PLL first.";
      case FALLBACK -> "The unit has tripped to the PLL. Reset the fault first.";
    };
  }

  private static Optional<String> unless(boolean allowed, String obstacle) {
    return allowed ? Optional.empty() : Optional.of(obstacle);
  }
}
