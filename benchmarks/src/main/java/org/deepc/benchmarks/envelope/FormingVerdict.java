package org.deepc.benchmarks.envelope;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.deepc.api.operator.State;
import org.deepc.offline.bench.Bench;
import org.deepc.offline.gridtest.Check;
import org.deepc.offline.gridtest.Criterion;
import org.deepc.offline.gridtest.FormingCriteria;
import org.deepc.offline.gridtest.Response;
import org.deepc.offline.gridtest.Signal;
import org.deepc.offline.scenario.Scenario;
import org.deepc.offline.scenario.ScenarioText;
import org.deepc.offline.scenario.Trace;
import org.deepc.offline.trace.TraceRow;

/**
 * What a forming unit's case came to.
 *
 * @param broken the first invariant that the unit broke, in their order
 * @param detail what was seen
 * @param beyondRival whether the rival broke that one too, or an earlier one, or no controller
 *     could have kept it
 */
record FormingVerdict(
    Scenario scenario, Optional<Invariant> broken, String detail, boolean beyondRival) {
  /** Peaks of the current that differ by less are the same, but for noise; per unit. */
  private static final double TIE = 0.02;

  /** Unbalance and harmonics repeat after so many seconds, at 50 Hz and at 60. */
  private static final double REPEATS = 0.05;

  /** A voltage resonates if it is this far from repeating, for most of the next in seconds. */
  private static final double SHAKEN = 0.05;

  private static final double BEFORE_TRIP = 0.25;

  /** The invariants, as the words for a run that breaks one. */
  enum Invariant {
    START("Could not start to form"),
    SLIP("Slipped a pole"),
    REST("Tripped, or did not come to rest near the ideal machine"),
    SHARE("Two units did not share by their droops"),
    CURRENT("Passed its bound on the current");

    final String words;

    Invariant(String words) {
      this.words = words;
    }
  }

  static FormingVerdict of(Scenario scenario) {
    return of(scenario, Trace.of(scenario));
  }

  /** Judges a unit's trace, and plays the rival only if that has broken something. */
  static FormingVerdict of(Scenario scenario, Trace own) {
    FormingCriteria judge = new FormingCriteria(scenario, Case.COMMISSIONED);
    Map<Invariant, List<String>> broken = broken(scenario, judge, own);
    if (broken.isEmpty()) {
      return new FormingVerdict(scenario, Optional.empty(), "", false);
    }
    Invariant first = broken.keySet().iterator().next();
    boolean beyond = Resonance.ringsByItself(scenario) || rivalBreaks(first, scenario, judge, own);
    return new FormingVerdict(scenario, Optional.of(first), broken.values().toString(), beyond);
  }

  private static boolean rivalBreaks(
      Invariant first, Scenario scenario, FormingCriteria judge, Trace own) {
    Trace rival =
        Bench.BUILT_IN.play(scenario, true, List.of(), run -> Trace.of(run, scenario.period()));
    if (broken(scenario, judge, rival).keySet().stream()
        .anyMatch(each -> each.compareTo(first) <= 0)) {
      return true;
    }
    if (first == Invariant.REST) {
      return resonatesAtTrip(Response.of(rival.rows(), scenario), own);
    }
    List<Check> ours = judge.current().measure(Response.of(own.rows(), scenario));
    List<Check> theirs = judge.current().measure(Response.of(rival.rows(), scenario));
    return first == Invariant.CURRENT
        && IntStream.range(0, ours.size())
            .allMatch(
                i -> ours.get(i).passed() || ours.get(i).value() < theirs.get(i).value() + TIE);
  }

  /** The rival has no trips, so it comes to rest if a later change of the line ends a resonance. */
  private static boolean resonatesAtTrip(Response rival, Trace own) {
    Signal voltage = rival.signal(TraceRow::voltage);
    return own.rows().stream()
        .filter(row -> row.state().equals(State.FALLBACK.label()))
        .findFirst()
        .filter(
            trip -> {
              double from = trip.time() - BEFORE_TRIP;
              double[] now = voltage.values(from, trip.time());
              double[] earlier = voltage.values(from - REPEATS, trip.time());
              long shaken =
                  IntStream.range(0, now.length)
                      .filter(i -> Math.abs(now[i] - earlier[i]) > SHAKEN)
                      .count();
              return 2 * shaken > now.length;
            })
        .isPresent();
  }

  private static Map<Invariant, List<String>> broken(
      Scenario scenario, FormingCriteria judge, Trace trace) {
    Map<Invariant, List<String>> broken = new EnumMap<>(Invariant.class);
    Response run = Response.of(trace.rows(), scenario);
    broken.put(
        Invariant.START,
        trace.report().refusals().stream().filter(line -> line.contains("StartForming")).toList());
    // A blocked bridge's frame no longer follows a rotor, so a trip is not taken for a slip.
    List<String> trips = trace.report().trips();
    broken.put(
        Invariant.SLIP,
        trips.isEmpty()
            ? failed(judge.inStep(), run)
            : trips.stream().filter(trip -> trip.contains("Synchronism")).toList());
    List<String> restless = new ArrayList<>(trips);
    restless.addAll(failed(judge.steady(), run));
    broken.put(Invariant.REST, restless);
    if (!scenario.peers().isEmpty()) {
      broken.put(Invariant.SHARE, failed(judge.shares(), run));
    }
    broken.put(Invariant.CURRENT, failed(judge.current(), run));
    broken.values().removeIf(List::isEmpty);
    return broken;
  }

  private static List<String> failed(Criterion criterion, Response run) {
    return criterion.measure(run).stream()
        .filter(check -> !check.passed())
        .map(FormingVerdict::words)
        .toList();
  }

  private static String words(Check check) {
    return check.name() + ": " + check.shownValue();
  }

  boolean failed() {
    return broken.isPresent() && !beyondRival;
  }

  /** Returns the verdict, and on a second line the scenario that {@code simulate} replays. */
  @Override
  public String toString() {
    return "seed %s: %s %s%s%n%s"
        .formatted(
            scenario.plant().seed(),
            broken.map(each -> each.words).orElse("Held"),
            detail,
            beyondRival ? " (so does the rival)" : "",
            ScenarioText.of(scenario));
  }
}
