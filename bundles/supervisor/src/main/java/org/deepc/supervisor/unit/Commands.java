package org.deepc.supervisor.unit;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.deepc.api.law.CycleParameters.TripLevels;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.Outcome;
import org.deepc.api.operator.State;
import org.deepc.api.operator.UnitStatus.ModelStatus;
import org.deepc.supervisor.cycle.CycleStatus;
import org.deepc.supervisor.cycle.Loop;
import org.deepc.supervisor.model.ModelKeeper;

/** When each command is allowed, and who carries it out. The unit's lock guards it. */
final class Commands {
  private final Loop loop;
  private final ModelKeeper models;
  private final ChargeObstacles charge;

  Commands(Loop loop, ModelKeeper models) {
    this.loop = loop;
    this.models = models;
    charge = new ChargeObstacles(loop);
  }

  Set<Command> allowed(CycleStatus cycle, TripLevels levels) {
    Set<Command> allowed = EnumSet.allOf(Command.class);
    allowed.removeIf(command -> obstacle(command, cycle, levels).isPresent());
    return Collections.unmodifiableSet(allowed);
  }

  CompletableFuture<Outcome> execute(Command command, TripLevels levels) {
    CycleStatus cycle = loop.status();
    Optional<String> obstacle = obstacle(command, cycle, levels);
    if (obstacle.isPresent()) {
      return completedFuture(Outcome.invalidState(obstacle.get()));
    }
    if (command == Command.BUILD_HANKEL) {
      models.build();
      return completedFuture(Outcome.accepted("Building the model."));
    }
    if (command == Command.PREVIOUS_MODEL) {
      models.goBack();
      return completedFuture(Outcome.accepted("Going back to the previous model."));
    }
    return loop.execute(command, cycle.state());
  }

  private Optional<String> obstacle(Command command, CycleStatus cycle, TripLevels levels) {
    return charge
        .toAnything()
        .or(() -> ownObstacle(command, cycle, levels))
        .or(() -> loop.obstacleTo(command));
  }

  private Optional<String> ownObstacle(Command command, CycleStatus cycle, TripLevels levels) {
    State state = cycle.state();
    return switch (command) {
      case ARM_EXCITATION -> unlessOnLockedPll(cycle);
      case ABORT_EXCITATION ->
          unless(state == State.COLLECTING, "No recording is being made.").or(charge::toControl);
      case BUILD_HANKEL ->
          unless(state != State.COLLECTING, "Wait for the recording to end.")
              .or(models::obstacleToBuilding);
      case SWITCH_TO_DEEPC -> unlessOnLockedPll(cycle).or(() -> obstacleToModel(cycle, levels));
      case SWITCH_TO_PLL ->
          state == State.DEEPC || state == State.COLLECTING
              ? charge.toControl()
              : Optional.of(state == State.PLL ? "The unit is on the PLL already." : why(state));
      case RESET_FAULT ->
          unless(state == State.FALLBACK, "There is no fault to reset.").or(charge::toResetting);
      case PREVIOUS_MODEL -> models.obstacleToGoingBack();
      case TAKE_CHARGE -> charge.toTakingCharge();
      case RELEASE_PLANT -> charge.toReleasing();
    };
  }

  private Optional<String> unlessOnLockedPll(CycleStatus cycle) {
    return cycle.state() == State.PLL && loop.isInCharge()
        ? unless(!cycle.rideThrough().isActive(), "A grid fault is being ridden through.")
            .or(() -> unless(cycle.locked(), "The PLL is not locked to the grid yet."))
        : Optional.of(why(cycle.state()));
  }

  private Optional<String> obstacleToModel(CycleStatus cycle, TripLevels levels) {
    ModelStatus model = models.status();
    if (model.version() == 0 || !cycle.plan().made()) {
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

  private String why(State state) {
    return switch (state) {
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
