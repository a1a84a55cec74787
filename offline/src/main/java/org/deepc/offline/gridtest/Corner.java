package org.deepc.offline.gridtest;

import static org.deepc.api.plant.Converter.Q;
import static org.deepc.offline.gridtest.GridTest.START;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.deepc.api.operator.Alarm;
import org.deepc.offline.gridtest.LoadFlow.Point;
import org.deepc.offline.scenario.Scenario;
import org.deepc.offline.scenario.Simulation;
import org.deepc.offline.trace.TraceRow;
import org.deepc.supervisor.settings.SupervisorConfig;

/**
 * A corner of the setpoints' range, where the invariants of control must hold. Values are per unit.
 *
 * @param name such as {@code pmax-qzero}
 */
record Corner(String name, double p0, double q0) {
  /** How long the setpoints are held. The alarm for a limit needs 2 s. */
  static final double SECONDS = 3;

  /** The converter is at rest for so many seconds at the end. */
  private static final double REST = 0.2;

  /** How near P must be to a setpoint that is within reach. */
  private static final double ON_SETPOINT = 0.02;

  /** How much more than the load flow demands a power may give way. */
  private static final double NEAR_LIMIT = 0.06;

  private static final double BEYOND_BAND = 0.01;
  private static final double LARGEST_SWING = 0.03;

  /** Returns each pair of the lowest setpoint, zero and the highest. */
  static List<Corner> all(SupervisorConfig limits) {
    List<String> names = List.of("min", "zero", "max");
    double[] p = {limits.limits_p0Min(), 0, limits.limits_p0Max()};
    double[] q = {limits.limits_q0Min(), 0, limits.limits_q0Max()};
    List<Corner> corners = new ArrayList<>();
    for (int i = 0; i < p.length; i++) {
      for (int j = 0; j < q.length; j++) {
        corners.add(
            new Corner(
                "p" + names.get(i) + "-q" + names.get(j),
                clamp(p[i], p[0], p[2]),
                clamp(q[j], q[0], q[2])));
      }
    }
    return corners;
  }

  /** Returns what must hold in a run that has stepped to a corner. */
  static List<Criterion> criteria(Scenario scenario, Simulation.Report report) {
    return criteria(
        scenario, report.unit().map(unit -> unit.alarms().getOrDefault(Alarm.LIMIT_HELD, "")));
  }

  /** Takes the alarm's text at the end, which is absent for a control that has no alarms. */
  static List<Criterion> criteria(Scenario scenario, Optional<String> alarm) {
    double end = scenario.duration();
    return List.of(
        Criterion.current(START, end),
        Criterion.noRideThrough(START, end),
        response -> atRest(response, scenario, alarm));
  }

  private static List<Check> atRest(Response response, Scenario scenario, Optional<String> alarm) {
    double to = scenario.duration();
    double from = to - REST;
    Signal reactive = response.signal(row -> row.outputs()[Q]);
    double p = response.power().mean(from, to);
    double q = reactive.mean(from, to);
    double v = response.voltage().mean(from, to);
    double askedP = response.signal(TraceRow::p0).mean(from, to);
    double askedQ = response.signal(TraceRow::q0).mean(from, to);
    SupervisorConfig limits = scenario.supervisor();
    double p0 = clamp(askedP, limits.limits_pMin(), limits.limits_pMax());
    double q0 = clamp(askedQ, limits.limits_qMin(), limits.limits_qMax());

    LoadFlow flow = new LoadFlow(scenario);
    Point best = flow.nearest(p0, q0);
    double bestQ = flow.nearestAt(p, q0).orElse(best).q();
    double slack = best.p() == p0 ? ON_SETPOINT : NEAR_LIMIT;
    double swing = Math.max(response.power().swing(from, to), reactive.swing(from, to));
    List<Check> checks = new ArrayList<>();
    checks.add(check("P held back needlessly by", needless(p, best.p(), p0), slack));
    checks.add(check("Q held back needlessly by", needless(q, bestQ, q0), NEAR_LIMIT));
    checks.add(check("Voltage outside its band by", -LoadFlow.roomInBand(v), BEYOND_BAND));
    checks.add(check("Remaining swing of P or Q (rms)", swing, LARGEST_SWING));
    if (alarm.isPresent()) {
      // Without an alarm, nothing but the setpoints may be holding the converter.
      double room = Math.hypot(p - askedP, q - askedQ);
      String text = alarm.get();
      if (text.contains("bridge")) {
        room = flow.roomOfBridge(p, q, v);
      } else if (text.contains("current")) {
        room = flow.roomForCurrent(p, q, v);
      } else if (text.contains("voltage")) {
        room = LoadFlow.roomInBand(v);
      } else if (!text.isEmpty()) {
        room =
            Math.min(
                room(p, limits.limits_pMin(), limits.limits_pMax()),
                room(q, limits.limits_qMin(), limits.limits_qMax()));
      }
      checks.add(check("Off the setpoints or the alarm's limit by", room, NEAR_LIMIT));
    }
    return checks;
  }

  /** Returns how much further from its setpoint a power is than it has to be. */
  private static double needless(double power, double best, double setpoint) {
    return Math.abs(power - setpoint) - Math.abs(best - setpoint);
  }

  private static Check check(String name, double excess, double limit) {
    return new Check(name, Math.max(0, excess), limit, "p.u.");
  }

  private static double room(double value, double lowest, double highest) {
    return Math.min(value - lowest, highest - value);
  }

  private static double clamp(double value, double lowest, double highest) {
    return Math.max(lowest, Math.min(highest, value));
  }
}
