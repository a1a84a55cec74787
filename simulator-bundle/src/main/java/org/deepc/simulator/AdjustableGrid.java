package org.deepc.simulator;

import java.util.Optional;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.deepc.simulator.switched.Design;

/** A model's grid, which any thread may change while another steps the model. */
final class AdjustableGrid {
  private final Model model;
  private final Optional<Design> switched;
  private volatile Grid grid;
  private volatile double allJumps;
  private volatile int allFaults;
  private double jumpsTaken;
  private int faultsTaken;

  AdjustableGrid(Model model, SimulatorSettings settings) {
    this.model = model;
    this.switched = settings.switched();
    this.grid = settings.grid();
  }

  double get(Parameter parameter) {
    return grid.get(parameter);
  }

  synchronized void set(Parameter parameter, double value) {
    Grid changed = grid.with(parameter, value);
    changed.requireFits(switched);
    grid = changed;
    if (parameter == Parameter.PHASE_JUMP) {
      allJumps += value;
      return;
    }
    model.setGrid(changed);
    if (parameter == Parameter.FAULT) {
      allFaults++;
    }
  }

  /** Passes on the jumps and faults since the last period. For the thread that steps the model. */
  void startPeriod() {
    double jumps = allJumps;
    if (jumps != jumpsTaken) {
      model.jump(Math.toRadians(jumps - jumpsTaken));
      jumpsTaken = jumps;
    }
    int faults = allFaults;
    if (faults != faultsTaken) {
      model.startFault();
      faultsTaken = faults;
    }
  }
}
