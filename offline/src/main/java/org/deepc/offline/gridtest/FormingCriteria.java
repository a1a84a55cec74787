package org.deepc.offline.gridtest;

import static org.deepc.api.plant.Converter.D_OMEGA;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.deepc.api.law.CycleParameters.FormingRules;
import org.deepc.api.operator.Setting;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.deepc.offline.scenario.Event;
import org.deepc.offline.scenario.Scenario;
import org.deepc.offline.trace.TraceRow;

/** The demands on a forming unit in a scenario. Times are in seconds, signals per unit. */
public final class FormingCriteria {
  /** A run's end is judged by its means over this long. */
  private static final double REST = 0.2;

  /** The current loop alone answers for this long after the grid has changed. */
  private static final double FIRST_PEAK = 0.005;

  /** The answer to a phase jump peaks within this time. */
  private static final double JUMP_SECONDS = 0.05;

  /** The places of P and Q among a peer's cells in a row. */
  private static final int PEERS_P = 2;

  private static final int PEERS_Q = 3;

  private final Scenario scenario;
  private final Ideal ideal;
  private final FormingRules rules;
  private final double start;
  private final double end;
  private final double ratedHertz;

  /** Judges a scenario from a time on. */
  public FormingCriteria(Scenario scenario, double start) {
    this.scenario = scenario;
    this.start = start;
    ideal = new Ideal(scenario);
    rules = scenario.forming();
    end = scenario.duration();
    ratedHertz = scenario.supervisor().ratings_frequency();
  }

  /** Returns a run's {@link Ideal#deviation} from the start to the end. */
  public double deviation(Response run) {
    return ideal.deviation(run, start, end);
  }

  /** No phase carries more than 1.9 just after a change of the grid, and 1.5 otherwise. */
  public Criterion current() {
    List<Double> edges = new ArrayList<>();
    boolean unbalanced = false;
    for (Event event : scenario.events()) {
      if (event.action() instanceof Event.Disturbance change) {
        edges.add(event.at());
        edges.add(event.at() + (change.parameter() == Parameter.FAULT ? change.value() : 0));
        unbalanced |= change.parameter() == Parameter.FAULT_PHASES && change.value() < 3;
      }
    }
    double limit = unbalanced ? 1.6 : 1.5;
    return run -> {
      Signal later =
          run.signal(row -> isJustAfter(edges, row.time()) ? 0 : row.plant().peakCurrent());
      return List.of(
          new Check("Peak current", run.peakCurrent().peak(start, end), 1.9, "p.u."),
          new Check("Peak current after an event's 5 ms", later.peak(start, end), limit, "p.u."));
    };
  }

  private static boolean isJustAfter(List<Double> edges, double time) {
    return edges.stream().anyMatch(edge -> time > edge - 1e-6 && time < edge + FIRST_PEAK - 1e-6);
  }

  /** It slips no pole. */
  public Criterion inStep() {
    return run ->
        one("Angle from the ideal machine's", ideal.largestAngle(run, start), 180, "degrees");
  }

  /** In the end nothing swings, and P and the voltage are near the ideal machine's. */
  public Criterion steady() {
    return run -> {
      double swing = run.power().smoothed(run.cycle() / 2).swing(end - REST, end);
      double power = atEnd(ideal.off(run, row -> row.outputs()[P]));
      double voltage = atEnd(ideal.off(run, TraceRow::voltage));
      return List.of(
          new Check("Remaining swing of P (rms)", swing, 0.03, "p.u."),
          new Check("P ends off the ideal by", Math.abs(power), 0.1, "p.u."),
          new Check("Voltage ends off the ideal by", Math.abs(voltage), 0.05, "p.u."));
    };
  }

  /** P opposes a phase jump: it starts within 5 ms, and has 0.2 and 90 % of its peak in 15. */
  Criterion opposes(double degrees) {
    return run -> {
      double before = before(run.power());
      Signal against = run.signal(row -> Math.signum(degrees) * (before - row.outputs()[P]));
      double peak = DoubleStream.of(against.values(start, start + JUMP_SECONDS)).max().orElse(0);
      return List.of(
          reaches("Opposing P starts after", against, p -> p >= 0.05, 5),
          reaches("Opposing P at 0.2 after", against, p -> p >= 0.2, 15),
          reaches("Opposing P at 90 % after", against, p -> p >= 0.9 * peak, 15));
    };
  }

  /** Late in a ramp of so many hertz a second, P beyond the droop is 0.8 to 1.2 of −2H·dω/dt. */
  Criterion inertia(double rate, double until) {
    return run -> {
      double slope = rate / ratedHertz;
      double ofDroop = -slope * (until - REST / 2 - start) / rules.droop();
      double given = run.power().mean(until - REST, until) - before(run.power()) - ofDroop;
      double share = given / (-2 * rules.inertia() * slope);
      return one("Inertial power off 2H·df/dt by", 100 * Math.abs(share - 1), 20, "%");
    };
  }

  /** The voltage is outside 0.8 to 1.1 for 0.1 s at most. */
  Criterion holdsVoltage() {
    return run -> {
      double[] voltages = run.signal(TraceRow::voltage).values(start, end);
      double outside = DoubleStream.of(voltages).filter(v -> v < 0.8 || v > 1.1).count();
      double seconds = (end - start) * outside / voltages.length;
      return one("Voltage outside 0.8 to 1.1 for", 1000 * seconds, 100, "ms");
    };
  }

  /** An island ends on both droops, with V0 = 1. */
  Criterion onDroops() {
    return run -> {
      Signal speed = run.signal(row -> row.inputs()[D_OMEGA] + rules.droop() * row.error(P));
      return List.of(
          new Check("Frequency off its droop by", ratedHertz * Math.abs(atEnd(speed)), 0.02, "Hz"),
          new Check("Voltage off its droop by", Math.abs(atEnd(drooped(run)) - 1), 0.005, "p.u."));
    };
  }

  /** The first peer ends with the P and the Q that the droops give it, with V0 = 1 for both. */
  public Criterion shares() {
    FormingRules peers = scenario.with(scenario.peers().get(0).configuration()).forming();
    return run -> {
      double p = peersP0() + atEnd(run.powerError()) * rules.droop() / peers.droop();
      double q =
          atEnd(run.signal(row -> row.outputs()[Q])) * rules.voltageDroop() / peers.voltageDroop();
      return List.of(
          new Check("Second unit off its share of P by", peersOff(run, PEERS_P, p), 0.01, "p.u."),
          new Check("Second unit off its share of Q by", peersOff(run, PEERS_Q, q), 0.02, "p.u."));
    };
  }

  private double peersOff(Response run, int cell, double due) {
    return Math.abs(
        atEnd(run.signal(row -> Double.parseDouble(row.plant().copied().get(cell)))) - due);
  }

  private double peersP0() {
    double p0 = 0;
    for (Event event : scenario.events()) {
      if (event.action() instanceof Event.OnPeer onPeer
          && onPeer.unit() == 2
          && onPeer.action() instanceof Event.NewValue change
          && change.setting() == Setting.P0) {
        p0 = change.value();
      }
    }
    return p0;
  }

  /** After each of these times P is back within 10 % of P0 in 1 s, and stays so long in all. */
  Criterion powerBack(double stays, double... times) {
    return run -> {
      double slowest =
          DoubleStream.of(times).map(time -> run.powerBack(time, time + stays)).max().orElseThrow();
      return one("Power back after", 1000 * slowest, 1000, "ms");
    };
  }

  /** In a sag, it adds within 30 ms 90 % of the reactive current that the ideal has added then. */
  Criterion supports() {
    Signal model = ideal.response().reactiveCurrent();
    double wanted = model.mean(start + 0.028, start + 0.03) - before(model);
    return run -> {
      Signal current = run.reactiveCurrent();
      double before = before(current);
      return List.of(
          reaches("Reactive current at 90 % after", current, i -> i - before >= 0.9 * wanted, 30));
    };
  }

  /** P stays within 10 % of a step of P0 after 0.3 s. */
  Criterion followsPower(double step) {
    return run -> settles(run, run.powerError(), 0, step, 300);
  }

  /** The voltage, with its droop, stays within 10 % of a step of V0 from 1 after 0.5 s. */
  Criterion followsVoltage(double v0) {
    return run -> settles(run, drooped(run), v0, v0 - 1, 500);
  }

  /** P stays within 0.1 of P0. */
  Criterion noBump() {
    return run -> one("P moves by", run.powerError().peak(start, end), 0.1, "p.u.");
  }

  private List<Check> settles(Response run, Signal signal, double goal, double step, int limit) {
    double seconds =
        signal
            .smoothed(run.cycle() / 2)
            .timeToStay(start, end, value -> Math.abs(value - goal) <= 0.1 * Math.abs(step));
    return one("Within 10 % of the step after", 1000 * seconds, limit, "ms");
  }

  private Signal drooped(Response run) {
    return run.signal(row -> row.voltage() + rules.voltageDroop() * row.outputs()[Q]);
  }

  private Check reaches(String name, Signal signal, DoublePredicate condition, int milliseconds) {
    return new Check(
        name, Math.rint(1e4 * signal.timeTo(start, end, condition)) / 10, milliseconds, "ms");
  }

  private double before(Signal signal) {
    return signal.mean(start - 0.04, start);
  }

  private double atEnd(Signal signal) {
    return signal.mean(end - REST, end);
  }

  private static List<Check> one(String name, double value, double limit, String unit) {
    return List.of(new Check(name, value, limit, unit));
  }
}
