package org.deepc.benchmarks.control;

import static org.deepc.api.plant.SimulatedGrid.Parameter.FAULT;
import static org.deepc.api.plant.SimulatedGrid.Parameter.FAULT_PHASES;
import static org.deepc.api.plant.SimulatedGrid.Parameter.FAULT_VOLTAGE;
import static org.deepc.api.plant.SimulatedGrid.Parameter.FREQUENCY;
import static org.deepc.api.plant.SimulatedGrid.Parameter.FREQUENCY_RAMP;
import static org.deepc.api.plant.SimulatedGrid.Parameter.NEIGHBOUR_POWER;
import static org.deepc.api.plant.SimulatedGrid.Parameter.PHASE_JUMP;
import static org.deepc.api.plant.SimulatedGrid.Parameter.SCR;
import static org.deepc.api.plant.SimulatedGrid.Parameter.VOLTAGE;

import java.util.ArrayList;
import java.util.List;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.Setting;
import org.deepc.offline.scenario.Event;
import org.deepc.offline.scenario.Scenario;

/**
 * A case on the switched converter: it records, builds, switches to DeePC and takes up its load,
 * and then something happens at {@link #EVENT}.
 *
 * @param group the row of the table that it belongs to
 * @param name what tells it from the others in its group
 * @param scenario the run, on the default design
 */
record GridCase(String group, String name, Scenario scenario) {
  /** When the event happens, in seconds. */
  static final double EVENT = 1.4;

  /** When the errors stop being counted, in seconds. */
  static final double END = EVENT + 0.3;

  /** How long a fault lasts, in seconds. */
  static final double FAULT_SECONDS = 0.15;

  private static final double[] STRENGTHS = {20, 10, 5, 3, 2, 1.5};
  private static final String GRID = "simulator.grid.";
  private static final String SENSORS = "simulator.sensors.";

  /** Returns the cases without a fault. */
  static List<GridCase> outsideFaults() {
    List<GridCase> cases = new ArrayList<>();
    for (double scr : STRENGTHS) {
      double load = load(scr);
      cases.add(of("Step of P", scr, 0, p0(load)));
      cases.add(of("Step of P", scr, load - 0.3, p0(load)).named("by 0.3"));
      cases.add(of("Step of P", scr, load, p0(0)).named("down"));
      cases.add(of("Step of Q", scr, load / 2, Event.set(EVENT, Setting.Q0, scr > 3 ? 0.3 : 0.1)));
      for (int degrees : new int[] {20, -20, 60, -60}) {
        Event jump = Event.grid(EVENT, PHASE_JUMP, degrees);
        cases.add(of("Jump of ±" + Math.abs(degrees) + "°", scr, load, jump).named(degrees + "°"));
      }
    }
    for (double scr : new double[] {10, 3}) {
      cases.addAll(imperfectSteps(scr));
      Event ramp = Event.grid(EVENT, FREQUENCY_RAMP, 5);
      cases.add(of("Ramp of 5 Hz/s", scr, 0.8, ramp, Event.grid(EVENT, FREQUENCY, 48)));
      cases.add(of("Voltage falls by 5 %", scr, 0.8, Event.grid(EVENT, VOLTAGE, 0.95)));
    }
    for (double[] change : new double[][] {{20, 2}, {10, 3}, {2, 20}, {3, 10}}) {
      String group = change[0] > change[1] ? "Grid weakens" : "Grid strengthens";
      cases.add(of(group, change[0], 0.7, Event.grid(EVENT, SCR, change[1])));
      Event earlier = Event.grid(1, SCR, change[1]);
      cases.add(of("Step under a stale model", change[0], 0.3, earlier, p0(0.7)));
    }
    return cases;
  }

  /** Returns small steps after the grid has weakened at a load too light for that to show. */
  static List<GridCase> unnoticedWeakening() {
    return List.of(
        of("Small step", 20, 0, Event.grid(1, SCR, 2), p0(0.2)),
        of("Small step", 20, 0.2, Event.grid(1.2, SCR, 2), p0(0.4)));
  }

  private static List<GridCase> imperfectSteps(double scr) {
    return List.of(
        step("harmonics", scr).with(GRID + "harmonic5", 0.03).with(GRID + "harmonic7", 0.02),
        step("unbalance", scr).with(GRID + "negativeSequence", 0.02),
        step("sensor errors, dead time", scr)
            .with(SENSORS + "offset", 0.01)
            .with(SENSORS + "gainError", 0.02)
            .with("simulator.bridge.deadTime", 2e-6),
        step("averaged measurements", scr).with(SENSORS + "averaged", true),
        step("a period of delay", scr).with("simulator.delay", 1),
        step("60 Hz", scr).with("ratings.frequency", 60),
        of("Step with a neighbour", scr, 0, Event.grid(1, NEIGHBOUR_POWER, 0.4), p0(0.6))
            .with("simulator.neighbours", 1));
  }

  /** Returns the cases with a fault. */
  static List<GridCase> faults() {
    List<GridCase> cases = new ArrayList<>();
    double[][] kinds = {{3, 0}, {3, 0.2}, {3, 0.5}, {3, 0.7}, {3, 1.2}, {2, 0}, {1, 0}, {1, 0.6}};
    for (double scr : STRENGTHS) {
      for (double[] kind : kinds) {
        cases.add(
            of(
                "%.0f-phase fault to %s".formatted(kind[0], kind[1]),
                scr,
                load(scr),
                Event.grid(EVENT, FAULT_PHASES, kind[0]),
                Event.grid(EVENT, FAULT_VOLTAGE, kind[1]),
                Event.grid(EVENT, FAULT, FAULT_SECONDS)));
      }
    }
    return cases;
  }

  /** At SCR 1.5 the line cannot carry much more than 0.75 p.u. without reactive power. */
  private static double load(double scr) {
    return scr < 2 ? 0.6 : 0.8;
  }

  private static Event p0(double value) {
    return Event.set(EVENT, Setting.P0, value);
  }

  private static GridCase step(String imperfection, double scr) {
    return of("Step with " + imperfection, scr, 0, p0(0.6));
  }

  private static GridCase of(String group, double scr, double load, Event... events) {
    Scenario loaded =
        Scenario.switched(
            END,
            Event.command(0.25, Command.ARM_EXCITATION),
            Event.command(0.8, Command.BUILD_HANKEL),
            Event.command(0.95, Command.SWITCH_TO_DEEPC),
            Event.set(1.05, Setting.P0, load));
    return new GridCase(
        group, "SCR " + scr, loaded.followedBy(END + 0.1, events).with(GRID + "scr", scr));
  }

  private GridCase named(String detail) {
    return new GridCase(group, name + ", " + detail, scenario);
  }

  /** Returns this case with one key of its configuration set. */
  GridCase with(String key, Object value) {
    return new GridCase(group, name, scenario.with(key, value));
  }

  /** Returns the scenario without the operator's commands, so that the unit stays on its PLL. */
  Scenario withoutDeePC() {
    return scenario.withEvents(
        scenario.duration(),
        scenario.events().stream()
            .filter(each -> !(each.action() instanceof Event.Order))
            .toList());
  }
}
