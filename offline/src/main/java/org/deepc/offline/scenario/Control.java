package org.deepc.offline.scenario;

import java.util.Optional;
import org.deepc.api.law.Law;
import org.deepc.api.operator.Cycle;
import org.deepc.api.operator.Outcome;
import org.deepc.api.operator.UnitStatus;
import org.deepc.api.plant.Plant;

/** The control under test in a {@link Simulation}: our own cycle, the rival, or a port of ours. */
public interface Control extends AutoCloseable {
  /** Makes the control for one run. */
  @FunctionalInterface
  interface Factory {
    /**
     * Returns a control that has not stepped yet.
     *
     * @throws IllegalArgumentException if the scenario's configuration is wrong
     */
    Control create(Scenario scenario, Plant plant);
  }

  /** Takes a command, a value or a tuning. A model that is then rejected counts as a refusal. */
  Outcome obey(Event.Action action);

  /** Takes the setpoints that a plant sends each period, per unit; one that is NaN stays. */
  default void follow(double p0, double q0) {
    throw new IllegalArgumentException("this control takes no setpoints from its plant");
  }

  /**
   * Runs one cycle: reads the plant, then writes or releases it.
   *
   * @param ended gets the state, P0, Q0 and ride-through flag of the period before this one
   * @return the cause, if this cycle tripped
   */
  Optional<String> step(long period, Cycle ended);

  /** Returns what operators would see, if this control is a unit. */
  default Optional<UnitStatus> status() {
    return Optional.empty();
  }

  /** Returns all that it runs from now, if this control is a unit. */
  default Optional<Law> law() {
    return Optional.empty();
  }

  /** Is called once, when the run ends or fails. */
  @Override
  default void close() {}
}
