package org.deepc.simulator;

import org.deepc.api.plant.SimulatedGrid;

/**
 * A grid that any thread may change. The thread that changes it also solves the circuit anew, so
 * the thread that steps the converter only picks up a reference.
 */
final class AdjustableGrid implements SimulatedGrid {
  private final String name;
  private final String unit;
  private final double stepSeconds;
  private volatile Transition transition;
  private volatile double lastJump;
  private volatile double allJumps;

  AdjustableGrid(String name, String unit, Grid grid, double stepSeconds) {
    this.name = name;
    this.unit = unit;
    this.stepSeconds = stepSeconds;
    this.transition = new Transition(grid, stepSeconds);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String unit() {
    return unit;
  }

  @Override
  public double get(Parameter parameter) {
    Grid grid = transition.grid();
    return switch (parameter) {
      case VOLTAGE -> grid.voltage();
      case FREQUENCY -> grid.frequency();
      case INDUCTANCE -> grid.inductance();
      case RESISTANCE -> grid.resistance();
      case PHASE_JUMP -> lastJump;
    };
  }

  @Override
  public synchronized void set(Parameter parameter, double value) {
    Grid.require(parameter, value);
    if (parameter == Parameter.PHASE_JUMP) {
      lastJump = value;
      allJumps += value;
      return;
    }
    Grid old = transition.grid();
    Grid changed =
        new Grid(
            parameter == Parameter.VOLTAGE ? value : old.voltage(),
            parameter == Parameter.FREQUENCY ? value : old.frequency(),
            parameter == Parameter.INDUCTANCE ? value : old.inductance(),
            parameter == Parameter.RESISTANCE ? value : old.resistance());
    transition = new Transition(changed, stepSeconds);
  }

  Transition transition() {
    return transition;
  }

  /** Returns the sum of all phase jumps so far, in degrees. */
  double allJumps() {
    return allJumps;
  }
}
