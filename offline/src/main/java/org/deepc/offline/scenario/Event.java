package org.deepc.offline.scenario;

import org.deepc.api.operator.Command;
import org.deepc.api.operator.Outcome;
import org.deepc.api.operator.Setting;
import org.deepc.api.operator.Unit;
import org.deepc.api.plant.SimulatedGrid;

/**
 * Something that an operator or the grid does during a scenario.
 *
 * @param at the time in seconds; it acts on the first period that starts then or later
 * @param name what it is called in a message
 * @param action what happens
 */
public record Event(double at, String name, Action action) {
  /** Acts on the unit or on its grid. */
  public interface Action {
    /** Acts, and returns whether that was accepted. */
    Outcome apply(Unit unit, SimulatedGrid grid);
  }

  /** An operator's command. */
  public static Event command(double at, Command command) {
    return new Event(at, command.label(), (unit, grid) -> unit.execute(command));
  }

  /** A new setpoint or limit. */
  public static Event set(double at, Setting setting, double value) {
    return new Event(at, setting.label(), (unit, grid) -> unit.set(setting, value));
  }

  /** A change of tuning, which rebuilds the model. */
  public static Event tune(double at, String key, String value) {
    return new Event(at, key, (unit, grid) -> unit.tune(key, value));
  }

  /** A change in the grid. */
  public static Event grid(double at, SimulatedGrid.Parameter parameter, double value) {
    return new Event(
        at,
        parameter.name(),
        (unit, grid) -> {
          grid.set(parameter, value);
          return Outcome.accepted("the grid has changed");
        });
  }
}
