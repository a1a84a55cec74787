package org.deepc.benchmarks.forming;

import static org.deepc.offline.gridtest.GridTest.WATCHED;

import java.util.List;
import java.util.stream.Stream;
import org.deepc.offline.forming.RivalGains;
import org.deepc.offline.forming.RivalMachine;
import org.deepc.offline.gridtest.Check;
import org.deepc.offline.gridtest.FormingCriteria;
import org.deepc.offline.gridtest.Response;
import org.deepc.offline.scenario.Event;
import org.deepc.offline.scenario.Scenario;
import org.deepc.offline.scenario.Simulation;
import org.deepc.offline.scenario.Trace;

/**
 * One event that a forming unit is scored on. It comes 1.6 s before the scenario's end.
 *
 * @param seed that it was drawn from
 * @param kind of the event
 * @param judge of that scenario
 */
record ScoredCase(long seed, CaseDraw.Kind kind, Scenario scenario, FormingCriteria judge) {
  /**
   * What a run came to.
   *
   * @param deviation from the ideal machine, per unit
   * @param held whether it stayed in step and came to rest near that machine, without a trip
   */
  record Score(double deviation, boolean held) {}

  ScoredCase(long seed, CaseDraw.Kind kind, Scenario scenario) {
    this(seed, kind, scenario, new FormingCriteria(scenario, scenario.duration() - WATCHED));
  }

  /** Returns the case without its first seconds, in which a rival has nothing to do. */
  ScoredCase earlierBy(double seconds) {
    List<Event> events =
        scenario.events().stream()
            .map(each -> new Event(Math.max(0, each.at() - seconds), each.name(), each.action()))
            .toList();
    return new ScoredCase(seed, kind, scenario.withEvents(scenario.duration() - seconds, events));
  }

  Score ofUnit() {
    return score(Trace.of(scenario));
  }

  /** Scores a unit that has neither recorded nor built. */
  Score ofUnitWithoutModel() {
    List<Event> events =
        scenario.events().stream()
            .filter(each -> !List.of("ArmExcitation", "BuildHankel").contains(each.name()))
            .toList();
    return score(Trace.of(scenario.withEvents(scenario.duration(), events)));
  }

  Score ofRival(RivalGains gains) {
    Simulation fast =
        new Simulation(scenario.withPeriod(RivalMachine.PERIOD), RivalMachine.with(gains));
    return score(Trace.of(fast, scenario.period()));
  }

  private Score score(Trace trace) {
    Response run = Response.of(trace.rows(), scenario);
    boolean held =
        Stream.of(judge.inStep(), judge.steady())
            .flatMap(criterion -> criterion.measure(run).stream())
            .allMatch(Check::passed);
    return new Score(judge.deviation(run), held && trace.report().trips().isEmpty());
  }
}
