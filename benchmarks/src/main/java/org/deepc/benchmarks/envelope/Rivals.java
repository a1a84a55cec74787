package org.deepc.benchmarks.envelope;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.deepc.api.operator.Setting;
import org.deepc.offline.gridtest.LoadFlow;
import org.deepc.offline.gridtest.LoadFlow.Point;
import org.deepc.offline.scenario.Event;
import org.deepc.offline.scenario.Scenario;
import org.deepc.offline.scenario.Trace;

/**
 * Asks whether the converter's own control, at 10 kHz, holds what the unit did not. It is given
 * every help: several tunings, setpoints that the load flow allows, and a slow ramp to them.
 */
final class Rivals {
  /** The bandwidths of the PLL and of the voltage's filter, in hertz. */
  private static final double[][] TUNINGS = {{2, 2}, {5, 10}, {10, 15}, {20, 40}};

  private static final int RAMP_STEPS = 50;
  private static final double RAMP_SECONDS = 0.5;

  /** The rival has settled this many seconds after its ramp began. */
  private static final double SETTLED = 1.5;

  /** A peak this many seconds from the unit's belongs to the same edge of a fault. */
  private static final double SAME_PEAK = 0.01;

  private Rivals() {}

  /** Returns whether every tuning breaks this invariant too. */
  static boolean breakToo(Case drawn, Trace own, Violation violation) {
    return Stream.of(TUNINGS)
        .map(tuning -> tuned(drawn, tuning))
        .allMatch(
            tuned ->
                violation.kind() == Violation.Kind.CURRENT
                    ? passesCurrent(drawn, tuned, own, violation.time())
                    : cannotRest(drawn, tuned, own, violation.time()));
  }

  private static Scenario tuned(Case drawn, double[] tuning) {
    return drawn
        .scenario()
        .with("simulator.pll.bandwidth", tuning[0])
        .with("simulator.pll.voltageBandwidth", tuning[1]);
  }

  /** Meets the same grid event, from the power that the unit gave before it. */
  private static boolean passesCurrent(Case drawn, Scenario tuned, Trace own, double time) {
    double start =
        drawn.events().stream()
            .mapToDouble(Case.GridEvent::start)
            .filter(each -> each <= time)
            .max()
            .orElse(time);
    Rest before = Rest.before(start, own, tuned);
    List<Event> events = ramp(new Point(before.p(), before.q()));
    tuned.events().stream()
        .filter(each -> each.action() instanceof Event.Disturbance && each.at() == start)
        .forEach(events::add);
    events.sort(Comparator.comparingDouble(Event::at));
    Trace rival = Trace.ofRival(tuned.withEvents(time + SAME_PEAK, events));
    return Invariants.overcurrent(drawn, rival, time - SAME_PEAK, time + SAME_PEAK).isPresent();
  }

  /** Only has to stay at the operating point, on an undisturbed grid. */
  private static boolean cannotRest(Case drawn, Scenario tuned, Trace own, double time) {
    var row = own.between(time - 0.002, time + 0.002).findFirst().orElseThrow();
    Point goal = new LoadFlow(drawn.scenario()).nearest(row.p0(), row.q0());
    Trace rival = Trace.ofRival(tuned.withEvents(SETTLED, ramp(goal)));
    return !Rest.before(SETTLED, rival, tuned).isCalm();
  }

  private static List<Event> ramp(Point goal) {
    List<Event> events = new ArrayList<>();
    for (int step = 1; step <= RAMP_STEPS; step++) {
      double share = step / (double) RAMP_STEPS;
      events.add(Event.set(share * RAMP_SECONDS, Setting.P0, share * goal.p()));
      events.add(Event.set(share * RAMP_SECONDS, Setting.Q0, share * goal.q()));
    }
    return events;
  }
}
