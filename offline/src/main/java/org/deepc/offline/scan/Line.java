package org.deepc.offline.scan;

import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.deepc.engine.linear.Complex;
import org.deepc.offline.scenario.Event;
import org.deepc.offline.scenario.Scenario;
import org.deepc.simulator.Grid;

/**
 * The source and the line that a converter is scanned on.
 *
 * @param ratedHertz the base of its reactance
 */
public record Line(Grid grid, double ratedHertz) {
  /** Returns the line as a scenario's events leave it. */
  public static Line atEndOf(Scenario scenario) {
    Grid grid = scenario.plant().grid();
    for (Event event : scenario.events()) {
      if (event.action() instanceof Event.Disturbance change) {
        grid = grid.with(change.parameter(), change.value());
      }
    }
    return new Line(grid, scenario.supervisor().ratings_frequency());
  }

  /** Returns its short-circuit ratio. */
  public double scr() {
    return grid.get(Parameter.SCR);
  }

  /** Returns its impedance at a frequency in the dq frame, per unit. */
  public Dq impedance(double hertz) {
    // A tone in the frame is two in the phases, above and below the grid's frequency.
    Complex upper = inPhases(grid.frequency() + hertz);
    Complex lower = inPhases(grid.frequency() - hertz).conjugate();
    Complex direct = upper.plus(lower).times(0.5);
    Complex cross = upper.minus(lower).times(new Complex(0, -0.5));
    return new Dq(direct, cross.times(-1), cross, direct);
  }

  /** Returns the least short-circuit ratio at which such a line and source can take P + j·Q. */
  public double leastScrFor(Complex power) {
    // The load flow has a solution while E²/2 + Re(Z·conj(S)) ≥ |Z|·|S|.
    Complex z = inPhases(grid.frequency()).times(scr());
    double margin = z.abs() * power.abs() - z.times(power.conjugate()).re();
    return 2 * margin / (grid.voltage() * grid.voltage());
  }

  /** Returns the steady voltage at the terminals, for a current into the line. */
  Complex terminalVoltage(Complex current) {
    return new Complex(grid.voltage(), 0).plus(inPhases(grid.frequency()).times(current));
  }

  private Complex inPhases(double hertz) {
    double omega = hertz / ratedHertz;
    double compensation = grid.get(Parameter.SERIES_COMPENSATION);
    double capacitor = compensation == 0 ? 0 : compensation / omega;
    return new Complex(grid.resistance(), grid.inductance() * (omega - capacitor));
  }
}
