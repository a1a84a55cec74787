package org.deepc.supervisor.cycle;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.deepc.api.control.CycleState;
import org.deepc.api.data.DataCollector;
import org.deepc.api.law.CycleParameters;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.CycleLog;
import org.deepc.api.operator.CycleStatus;
import org.deepc.api.operator.Notice;
import org.deepc.api.operator.Outcome;
import org.deepc.api.operator.State;
import org.deepc.api.plant.DeviceIdentity;
import org.deepc.api.plant.LinkStatus;
import org.jspecify.annotations.Nullable;

/**
 * A unit's control cycle as the rest of the unit has it, whether it runs in this process or on the
 * converter. No call blocks. A future is complete at once if the cycle runs here, and else when the
 * device has answered.
 */
public interface Loop {
  /** The answer to a request that went out to a device, if nothing came back. */
  Outcome UNCONFIRMED =
      new Outcome(
          Outcome.Kind.UNCONFIRMED,
          "The device has not answered. Once it does, the journal says whether this was carried out.");

  /** The answer to a command that ends forming. */
  String LEAVING_FORMING =
      "Forming ends within a quarter of a second. If there is no grid to follow, the unit trips and its bus goes dead.";

  /**
   * A trip, and where its cycles are.
   *
   * @param cause in an operator's words
   * @param log the cycles around it
   * @param cycle the number there of the first period after it
   */
  record LoggedTrip(String cause, CycleLog log, long cycle) {}

  /** Returns the control period. */
  Duration period();

  /** Returns the whole periods in a time. */
  default int periodsIn(Duration time) {
    return (int) (time.toNanos() / period().toNanos());
  }

  /** Returns the latest cycles. */
  CycleLog log();

  /** Returns how the cycle stands. */
  CycleStatus status();

  /** Returns the state of a cycle in this process that follows a grid which it has measured. */
  default Optional<CycleState> state() {
    return Optional.empty();
  }

  /** Returns the state of the connection to the converter. */
  LinkStatus link();

  /** Returns what a device that runs the cycle last told of itself. */
  default Optional<DeviceIdentity> device() {
    return Optional.empty();
  }

  /** Returns the name that such a device's models go by; empty until one has been served. */
  default String converter() {
    return "";
  }

  /** Returns whether such a device's last word is stale, though the link is not given up yet. */
  default boolean isOverdue() {
    return false;
  }

  /** Returns why such a device does not get the unit's limits, and what follows from that. */
  default Optional<String> whyLimitsNotInForce() {
    return Optional.empty();
  }

  /** Returns, once, what has been learnt from such a device. */
  default List<Notice> takeNotices() {
    return List.of();
  }

  /** Returns whether the unit is to have the converter. */
  AuthorityRequest authorityRequest();

  /** Returns how the unit stands with the converter. */
  AuthorityState authorityState();

  /** Returns whether the converter follows this unit. */
  boolean isInCharge();

  /** Returns whether setpoints given now would apply. */
  boolean takesSetpoints();

  /** Returns whether the cycle has stopped in this process. */
  default boolean standsStill() {
    return false;
  }

  /** Returns what rules a command out because of where the cycle runs. */
  Optional<String> obstacleTo(Command command);

  /** Returns why other parameters could not take effect now, if they could not. */
  default Optional<String> obstacleToParameters() {
    return Optional.empty();
  }

  /** Returns how far the model and the parameters have come, while they are on their way. */
  default Optional<String> transfer() {
    return Optional.empty();
  }

  /** Carries out a command to the cycle that was found allowed in this state. */
  CompletableFuture<Outcome> execute(Command command, State judgedIn);

  /** Sets the setpoints, per unit; one that is NaN stays as it is. */
  CompletableFuture<Outcome> setPower(double p0, double q0);

  /** Sets the voltage wanted while forming, per unit. */
  CompletableFuture<Outcome> setVoltage(double v0);

  /** Replaces the parameters, and tells whether they apply already. */
  CompletableFuture<Boolean> setParameters(CycleParameters parameters);

  /** Replaces what says how to record; null for none. */
  void attach(@Nullable DataCollector collector);

  /** Offers the model that should be in use. */
  void offer(LiveModel model);

  /** Does what has to be done now and then. One thread at a time calls it. */
  void doHousekeeping();

  /** Returns, once, a trip whose cycles are not in the loop's own log. */
  default Optional<LoggedTrip> takePastTrip() {
    return Optional.empty();
  }
}
