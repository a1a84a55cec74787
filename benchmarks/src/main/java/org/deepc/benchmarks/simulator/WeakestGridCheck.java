package org.deepc.benchmarks.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.deepc.api.operator.Setting;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.deepc.offline.bench.Bench;
import org.deepc.offline.gridtest.Signal;
import org.deepc.offline.scan.Admittance;
import org.deepc.offline.scan.Scan;
import org.deepc.offline.scan.WeakestGrid;
import org.deepc.offline.scenario.Event;
import org.deepc.offline.scenario.Scenario;
import org.deepc.offline.scenario.Trace;
import org.deepc.offline.trace.TraceRow;

/** Compares the weakest grid that a scan gives with the weakest on which a simulation holds. */
public final class WeakestGridCheck {
  private static final double RAMP_SECONDS = 2;
  private static final double HOLD_SECONDS = 2;
  private static final int BISECTIONS = 6;

  /** A swing of P or Q above this is an oscillation, rms. */
  private static final double LARGEST_SWING = 0.03;

  /** A voltage that runs away stops at the unit's ceiling, which is less than 0.1 above it. */
  private static final double LARGEST_DRIFT = 0.05;

  private WeakestGridCheck() {}

  /** Prints a row for each case. */
  public static void main(String[] args) {
    System.out.println(
        "| Scanned at SCR | P0 | Other keys | DeePC: scan | Simulation | Rival: scan | Simulation |");
    System.out.println("|---|---|---|---|---|---|---|");
    row(5, 0.8, Map.of());
    row(10, 0.8, Map.of());
    row(3, 0.8, Map.of());
    row(2, 0.8, Map.of());
    row(5, 0.4, Map.of());
    row(5, -0.8, Map.of());
    row(5, 0.8, Map.of("simulator.delay", "1"));
    row(5, 0.8, Map.of("simulator.filter.c", "0.1"));
    row(5, 0.8, Map.of("ratings.frequency", "60"));
  }

  private static void row(double scr, double power, Map<String, String> keys) {
    Scenario scenario =
        Scenario.switched(2, Event.set(1.3, Setting.P0, power)).with("simulator.grid.scr", scr);
    for (Map.Entry<String, String> key : keys.entrySet()) {
      scenario = scenario.with(key.getKey(), key.getValue());
    }
    Scan scan = Scan.of(scenario, Bench.BUILT_IN);
    System.out.printf(
        Locale.ROOT,
        "| %.0f | %.1f | %s | %s | %s |%n",
        scr,
        power,
        keys.isEmpty() ? "" : keys,
        pair(scan, false),
        pair(scan, true));
  }

  private static String pair(Scan scan, boolean rival) {
    Admittance admittance = scan.measure(rival);
    double predicted =
        WeakestGrid.of(admittance, scan.line()).map(WeakestGrid::scr).orElse(WeakestGrid.LEAST_SCR);
    double holds = scan.line().scr();
    double fails = WeakestGrid.LEAST_SCR;
    for (int i = 0; i < BISECTIONS; i++) {
      double scr = Math.sqrt(holds * fails);
      if (holds(scan, admittance, rival, scr)) {
        holds = scr;
      } else {
        fails = scr;
      }
    }
    return String.format(Locale.ROOT, "%.2f | %.2f", predicted, Math.sqrt(holds * fails));
  }

  /**
   * Lengthens the line slowly, and moves the source so that the terminals stay as they were. The
   * cycle that was scanned holds if it does not oscillate, trip or change the model's share.
   */
  static boolean holds(Scan scan, Admittance at, boolean rival, double scr) {
    Scenario start = scan.scenario();
    double r = scan.line().grid().resistance();
    double x = scan.line().grid().inductance();
    double id = at.power().re() / at.voltage();
    double iq = -at.power().im() / at.voltage();
    int steps = (int) (1000 * RAMP_SECONDS);
    List<Event> events = new ArrayList<>();
    double before = Math.atan2(-x * id - r * iq, at.voltage() - r * id + x * iq);
    for (int step = 1; step <= steps; step++) {
      double time = start.duration() + RAMP_SECONDS * step / steps;
      double longer = 1 + (scan.line().scr() / scr - 1) * step / steps;
      // E = V − Z·I
      double d = at.voltage() - longer * (r * id - x * iq);
      double q = -longer * (x * id + r * iq);
      if (!Parameter.VOLTAGE.accepts(Math.hypot(d, q))) {
        return false;
      }
      events.add(Event.grid(time, Parameter.SCR, scan.line().scr() / longer));
      events.add(Event.grid(time, Parameter.VOLTAGE, Math.hypot(d, q)));
      events.add(Event.grid(time, Parameter.PHASE_JUMP, Math.toDegrees(Math.atan2(q, d) - before)));
      before = Math.atan2(q, d);
    }
    double end = start.duration() + RAMP_SECONDS + HOLD_SECONDS;
    Scenario weakened = start.followedBy(end, events.toArray(Event[]::new));
    Trace trace =
        rival ? Trace.ofRival(weakened.withRivalFor(scan.line().scr())) : Trace.of(weakened);
    Signal power = Signal.of(trace.rows(), 0.001, row -> row.outputs()[Converter.P]);
    Signal voltage = Signal.of(trace.rows(), 0.001, TraceRow::voltage);
    return trace.report().isClean()
        && power.swing(end - 0.5, end) < LARGEST_SWING
        && voltage.swing(end - 0.5, end) < LARGEST_SWING
        && Math.abs(voltage.mean(end - 0.5, end) - at.voltage()) < LARGEST_DRIFT
        && trace
            .report()
            .unit()
            .map(unit -> unit.diagnostics().cycle().plan().share() > at.modelShare() - 0.1)
            .orElse(true);
  }
}
