package org.deepc.supervisor.onboard;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.deepc.api.config.Durations;
import org.deepc.api.control.ControllerFactory;
import org.deepc.api.control.Interval;
import org.deepc.api.control.ModelLaw;
import org.deepc.api.control.ModelRejectedException;
import org.deepc.api.data.Excitation;
import org.deepc.api.data.Experiment;
import org.deepc.api.law.CycleParameters;
import org.deepc.api.law.Law;
import org.deepc.api.law.LawFormat;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.Cycle;
import org.deepc.api.operator.Outcome;
import org.deepc.api.operator.State;
import org.deepc.supervisor.cycle.CycleStatus;
import org.deepc.supervisor.cycle.ExperimentRun.Ending;
import org.deepc.supervisor.cycle.LiveModel;
import org.deepc.supervisor.cycle.LocalLoop;
import org.deepc.supervisor.cycle.Take;
import org.deepc.supervisor.onboard.Reply.Result;
import org.jspecify.annotations.Nullable;

/**
 * The runtime's own cycle, run from a law: in Java what {@code deepc.h} is in C. One thread at a
 * time uses it, beside the one that steps the cycle.
 */
public final class DeviceCycle {
  private final LocalLoop loop;
  private final ControllerFactory method;
  private final BiFunction<Excitation, Long, Experiment> experiments;
  private CycleParameters parameters;
  private Optional<ModelLaw> modelLaw = Optional.empty();
  private @Nullable LiveModel model;
  private int law;
  private @Nullable Take take;
  private int recordings;
  private long seed;
  private List<Cycle> recordedRows = List.of();

  /**
   * Starts with no model, and cannot record until a law arrives.
   *
   * @param parameters what it runs from until then
   * @param method runs a law's model
   * @param experiments prepares one with this seed
   */
  public DeviceCycle(
      Duration period,
      CycleParameters parameters,
      ControllerFactory method,
      BiFunction<Excitation, Long, Experiment> experiments,
      Clock clock) {
    this.parameters = parameters;
    this.method = method;
    this.experiments = experiments;
    loop = new LocalLoop(period, parameters, clock, this::armed);
  }

  /** Returns the cycle. */
  public LocalLoop loop() {
    return loop;
  }

  int law() {
    return law;
  }

  boolean isSwapping() {
    return model != null && model.isUsable() && !model.isInService();
  }

  /**
   * The runtime has judged the command already, but by a status that was on its way for a while.
   */
  Result execute(Command command) {
    CycleStatus now = loop.status();
    State state = now.state();
    boolean calm = state == State.PLL && now.locked() && !now.rideThrough().isActive();
    boolean allowed =
        switch (command) {
          case ARM_EXCITATION -> calm && loop.obstacleTo(command).isEmpty();
          case ABORT_EXCITATION -> state == State.COLLECTING;
          case SWITCH_TO_DEEPC -> calm && now.plan().made();
          case SWITCH_TO_PLL -> state == State.COLLECTING || state == State.DEEPC;
          case RESET_FAULT -> state == State.FALLBACK;
          default -> false;
        };
    return allowed
        ? result(loop.execute(command, state).join())
        : Result.refused("That is not possible in this state.");
  }

  Result setPower(double p0, double q0) {
    boolean inRange =
        allows(parameters.references().p0(), p0) && allows(parameters.references().q0(), q0);
    return inRange
        ? result(loop.setPower(p0, q0).join())
        : Result.refused("A value is out of range.");
  }

  void goToSafeSetpoints() {
    loop.setPower(parameters.references().safeP0(), parameters.references().safeQ0()).join();
  }

  /** Runs from this law if it is whole and passes its tests; else the old one runs on. */
  Result load(byte[] block) {
    try {
      Law arrived = LawFormat.read(block);
      Frame.require(
          arrived.period().equals(loop.period()),
          "the law is not for a period of " + Durations.format(loop.period()));
      boolean keepsModel = arrived.model().equals(modelLaw) && model != null && model.isUsable();
      if (!keepsModel) {
        replaceModel(arrived.model());
      }
      parameters = arrived.cycle();
      loop.setParameters(parameters).join();
      loop.attach(
          (period, start) -> {
            seed = arrived.excitation().seed() + recordings;
            return experiments.apply(arrived.excitation(), seed);
          });
      law = (int) LawFormat.checksum(block);
      return Result.DONE;
    } catch (IllegalArgumentException | ModelRejectedException e) {
      return Result.refused("It says: " + e.getMessage() + ".");
    }
  }

  Reply.Recorded recorded() {
    Take latest = take;
    if (latest == null) {
      return Reply.Recorded.NONE;
    }
    Ending ending = latest.ending();
    String failure = ending == Ending.FAILED ? latest.failure() : "";
    return new Reply.Recorded(
        recordings, ending, seed, latest.rows(), latest.rowsWanted(), failure);
  }

  List<Cycle> recordedRows() {
    if (recordedRows.isEmpty() && take != null && take.ending() == Ending.COMPLETE) {
      recordedRows = RemoteRecording.rowsOf(take.recording());
    }
    return recordedRows;
  }

  private void replaceModel(Optional<ModelLaw> arrived) throws ModelRejectedException {
    if (arrived.isPresent()) {
      LiveModel loaded = new LiveModel(method.name(), method.load(arrived.get()));
      loop.offer(loaded);
      model = loaded;
    } else if (model != null) {
      model.withdraw();
      model = null;
    }
    modelLaw = arrived;
  }

  private void armed(Take armed) {
    take = armed;
    recordings++;
    recordedRows = List.of();
  }

  /** A limit itself is allowed, though it has come as a float. */
  private static boolean allows(Interval range, double value) {
    return !((float) value < (float) range.min() || (float) value > (float) range.max());
  }

  private static Result result(Outcome outcome) {
    return outcome.isAccepted() ? Result.DONE : Result.refused(outcome.message());
  }
}
