package org.deepc.offline.gridtest;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.deepc.api.config.Durations;
import org.deepc.api.operator.State;
import org.deepc.offline.scenario.Control;
import org.deepc.offline.scenario.Scenario;
import org.deepc.offline.scenario.Simulation;
import org.deepc.offline.scenario.Trace;
import org.deepc.offline.trace.TraceRow;

/**
 * One test: a scenario that commissions DeePC and then disturbs its grid, and what must hold.
 *
 * @param name such as {@code low-voltage-0.5}
 * @param stimulus what the grid does, in words
 * @param after the grid codes that it is modelled on
 * @param scenario disturbed from {@link #START} on
 * @param criteria for a scenario, besides running to its end under DeePC without a trip
 */
public record GridTest(
    String name,
    String stimulus,
    String after,
    Scenario scenario,
    Function<Scenario, List<Criterion>> criteria) {

  /** When the grid is first disturbed, in seconds. DeePC holds the power by then. */
  public static final double START = 1.6;

  /** Below this short-circuit ratio the rival gets the slower tuning that holds there. */
  private static final double WEAK = 2.5;

  /**
   * A test that has been played.
   *
   * @param trace what happened
   * @param response its signals
   * @param checks the criteria's figures, in their order
   */
  public record Result(Trace trace, Response response, List<Check> checks) {
    /** Returns the trips and refusals, and whether the run did not end under DeePC. */
    public List<String> incidents() {
      List<String> incidents = new ArrayList<>(trace.report().refusals());
      trace.report().trips().forEach(trip -> incidents.add("tripped " + trip));
      TraceRow last = trace.rows().get(trace.rows().size() - 1);
      if (incidents.isEmpty()
          && (last.ridingThrough() || !last.state().equals(State.DEEPC.label()))) {
        incidents.add("DeePC did not have the converter at the end");
      }
      return incidents;
    }

    /** Returns a line for each reason why the test failed. */
    public List<String> failures() {
      List<String> failures = new ArrayList<>(incidents());
      checks.stream()
          .filter(check -> !check.passed())
          .map(c -> "%s: %s, limit %s".formatted(c.name(), c.shownValue(), c.shownLimit()))
          .forEach(failures::add);
      return failures;
    }

    /** Returns whether there are no such reasons. */
    public boolean passed() {
      return failures().isEmpty();
    }
  }

  /** Returns all the tests. */
  public static List<GridTest> all() {
    return Catalogue.all();
  }

  /** Returns whether this is its name or its group's, in any case and with spaces for hyphens. */
  public boolean isCalled(String wanted) {
    String plain = wanted.strip().toLowerCase(Locale.ROOT).replaceAll("[ _]", "-");
    return name.equals(plain) || name.startsWith(plain + "-");
  }

  /** Returns this test with more keys of a unit's file. Those that it sets itself stay. */
  public GridTest with(Map<String, String> keys) {
    Scenario changed = scenario;
    for (Map<String, String> layer : List.of(keys, scenario.configuration())) {
      for (Map.Entry<String, String> key : layer.entrySet()) {
        changed = changed.with(key.getKey(), key.getValue());
      }
    }
    return new GridTest(name, stimulus, after, changed, criteria);
  }

  /**
   * Plays the test to a control, such as {@code UnitControl::new}.
   *
   * @throws IllegalArgumentException if a key is wrong
   */
  public Result run(Control.Factory control) {
    return judge(Trace.of(new Simulation(scenario, control)));
  }

  /** Plays the test to the converter's own PLL. Only the result's figures mean anything. */
  public Result runRival() {
    return judge(
        Trace.ofRival(
            Catalogue.weakestGrid(scenario) < WEAK
                ? scenario
                    .with("simulator.pll.bandwidth", 10)
                    .with("simulator.pll.voltageBandwidth", 15)
                : scenario));
  }

  private Result judge(Trace trace) {
    Response response =
        new Response(
            trace.rows(),
            Durations.seconds(scenario.period()),
            1 / scenario.plant().grid().frequency());
    return new Result(
        trace,
        response,
        criteria.apply(scenario).stream()
            .flatMap(each -> each.measure(response).stream())
            .toList());
  }
}
