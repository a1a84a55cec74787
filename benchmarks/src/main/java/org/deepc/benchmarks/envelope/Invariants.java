package org.deepc.benchmarks.envelope;

import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.IQ_REF;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.deepc.api.operator.Alarm;
import org.deepc.benchmarks.envelope.Case.GridEvent;
import org.deepc.benchmarks.envelope.Violation.Kind;
import org.deepc.offline.gridtest.LoadFlow;
import org.deepc.offline.gridtest.LoadFlow.Point;
import org.deepc.offline.scenario.Trace;
import org.deepc.offline.trace.TraceRow;

/** The invariants of control, judged from a run's true signals. Values are per unit. */
final class Invariants {
  static final double LARGEST_CURRENT = 1.5;

  /** For so many seconds after the grid has changed, only the current loop can act. */
  private static final double UNSEEN = 0.002;

  private static final double LONGEST_RECOVERY = 0.5;

  /** How near P must be to a setpoint that is within reach. */
  private static final double ON_SETPOINT = 0.02;

  /** How much more than the load flow demands a power may give way. */
  private static final double NEAR_LIMIT = 0.06;

  private static final double NO_CURRENT = 0.05;
  private static final double BEYOND_BAND = 0.01;

  private final Case drawn;
  private final Trace trace;
  private final LoadFlow flow;
  private final List<Violation> found = new ArrayList<>();

  private Invariants(Case drawn, Trace trace) {
    this.drawn = drawn;
    this.trace = trace;
    flow = new LoadFlow(drawn.scenario());
  }

  /** Returns what a run broke, in order of time. */
  static List<Violation> check(Case drawn, Trace trace) {
    Invariants run = new Invariants(drawn, trace);
    run.checkTrips();
    run.checkCommissioning();
    run.checkRideThrough();
    overcurrent(drawn, trace, 0, drawn.scenario().duration()).ifPresent(run.found::add);
    drawn.rests().forEach(run::checkRest);
    drawn.events().stream().filter(GridEvent::beyondCurve).forEach(run::checkProtection);
    run.checkAlarm();
    run.found.sort(Comparator.comparingDouble(Violation::time));
    return run.found;
  }

  private void checkTrips() {
    for (String trip : trace.report().trips()) {
      double time = timeOf(trip);
      if (drawn.events().stream()
          .noneMatch(each -> each.beyondCurve() && time >= each.start() && time <= each.end())) {
        add(Kind.TRIP, time, "%s", trip);
      }
    }
  }

  private void checkCommissioning() {
    trace.report().refusals().stream()
        .filter(refusal -> timeOf(refusal) < Case.COMMISSIONED)
        .findFirst()
        .ifPresent(refusal -> add(Kind.COMMISSIONING, timeOf(refusal), "%s", refusal));
  }

  private void checkRideThrough() {
    boolean before = false;
    for (TraceRow row : trace.rows()) {
      double time = row.time();
      if (row.ridingThrough()
          && drawn.events().stream()
              .noneMatch(each -> time >= each.start() && time <= each.end() + LONGEST_RECOVERY)) {
        add(
            before ? Kind.LONG_RIDE_THROUGH : Kind.OWN_RIDE_THROUGH,
            time,
            "V = %.2f",
            row.voltage());
        return;
      }
      before = row.ridingThrough();
    }
  }

  /** Returns the highest current of a span, if it is too high. */
  static Optional<Violation> overcurrent(Case drawn, Trace trace, double from, double to) {
    return trace
        .between(from, to)
        .filter(row -> row.plant().peakCurrent() >= LARGEST_CURRENT)
        .filter(row -> drawn.events().stream().noneMatch(each -> isUnseen(row.time(), each)))
        .max(Comparator.comparingDouble(row -> row.plant().peakCurrent()))
        .map(row -> Violation.of(Kind.CURRENT, row.time(), "%.2f", row.plant().peakCurrent()));
  }

  private static boolean isUnseen(double time, GridEvent event) {
    return Math.abs(time + 5e-4 - event.start() - UNSEEN / 2) < UNSEEN / 2
        || Math.abs(time + 5e-4 - event.end() - UNSEEN / 2) < UNSEEN / 2;
  }

  private void checkRest(double time) {
    Rest rest = Rest.before(time, trace, drawn.scenario());
    if (!rest.isCalm()) {
      add(Kind.OSCILLATION, time, "%s", rest);
      return;
    }
    Point best = flow.nearest(rest.p0(), rest.q0());
    // The load flow keeps a margin. A P from inside it has no Q to spare, and none beyond the best.
    double q =
        flow.nearestAt(rest.p(), rest.q0())
            .or(
                () ->
                    flow.leastCurrentAt(rest.p())
                        .filter(
                            at -> Math.abs(at.q() - rest.q0()) > Math.abs(best.q() - rest.q0())))
            .orElse(best)
            .q();
    // Within this much of a limit, the setpoint may count as out of reach.
    double beyond = best.p() + Math.copySign(NEAR_LIMIT - ON_SETPOINT, rest.p0());
    double slack = flow.nearestAt(beyond, 0).isPresent() ? ON_SETPOINT : NEAR_LIMIT;
    boolean settled =
        Math.abs(rest.p() - rest.p0()) <= Math.abs(best.p() - rest.p0()) + slack
            && Math.abs(rest.q() - rest.q0()) <= Math.abs(q - rest.q0()) + NEAR_LIMIT
            && rest.voltage() >= LoadFlow.LOWEST_VOLTAGE - BEYOND_BAND
            && rest.voltage() <= LoadFlow.HIGHEST_VOLTAGE + BEYOND_BAND;
    if (!settled) {
      add(
          Kind.SETTLING,
          time,
          "%s; the load flow allows P = %.2f, Q = %.2f",
          rest,
          best.p(),
          best.q());
    }
  }

  private void checkAlarm() {
    double end = drawn.scenario().duration();
    Rest rest = Rest.before(end, trace, drawn.scenario());
    String alarm =
        trace.report().unit().map(unit -> unit.alarms().get(Alarm.LIMIT_HELD)).orElse("");
    Predicate<Rest> isHeld =
        each -> Math.hypot(each.p() - each.p0(), each.q() - each.q0()) > NEAR_LIMIT;
    boolean held = isHeld.test(rest) && isHeld.test(Rest.before(end - 2, trace, drawn.scenario()));
    if (held && !alarm.matches(".*(current|voltage).*")) {
      add(Kind.ALARM, end, "%s; the alarm says '%s'", rest, alarm);
    }
  }

  private void checkProtection(GridEvent fault) {
    Predicate<TraceRow> stopped =
        row ->
            row.state().equals("Fallback")
                && Math.hypot(row.inputs()[ID_REF], row.inputs()[IQ_REF]) < NO_CURRENT;
    trace
        .between(fault.end() - 0.1, fault.end())
        .filter(stopped.negate())
        .findFirst()
        .ifPresent(
            row ->
                add(
                    Kind.PROTECTION,
                    row.time(),
                    "%s with P = %.2f, Q = %.2f",
                    row.state(),
                    row.outputs()[P],
                    row.outputs()[Q]));
    if (trace.between(fault.end() + 0.7, fault.end() + 0.8).anyMatch(stopped)) {
      add(Kind.PROTECTION, fault.end() + 0.7, "a reset on the healthy grid was refused");
    }
  }

  private void add(Kind kind, double time, String format, Object... values) {
    found.add(Violation.of(kind, time, format, values));
  }

  /** A report's lines start with "at 1.5 s:". */
  private static double timeOf(String line) {
    return Double.parseDouble(line.substring(3, line.indexOf(" s:")));
  }
}
