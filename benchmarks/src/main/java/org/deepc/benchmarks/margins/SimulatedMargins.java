package org.deepc.benchmarks.margins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.deepc.api.control.Model;
import org.deepc.api.control.ModelRejectedException;
import org.deepc.api.control.ModelReport;
import org.deepc.api.control.ModelRequest;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.Setting;
import org.deepc.api.operator.State;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.deepc.benchmarks.envelope.Case;
import org.deepc.offline.scenario.DeepcVariant;
import org.deepc.offline.scenario.Event;
import org.deepc.offline.scenario.Scenario;
import org.deepc.offline.scenario.Simulation;
import org.deepc.offline.scenario.Trace;
import org.deepc.offline.scenario.UnitControl;
import org.jspecify.annotations.Nullable;

/**
 * Finds the margins of the whole cycle on a drawn converter, at the load that it was recorded at.
 * The plant changes, the grid's phase jumps a little and P0 dips briefly. The loop has failed if
 * its answer outgrows that disturbance or lasts, even where the PLL then takes over and calms it.
 */
final class SimulatedMargins {
  private static final double BUILT = 1.6;
  private static final double CHANGED = 2.1;
  private static final double WATCHED = 1.2;

  /** So many seconds later, the change meets other noise and the harmonics at another phase. */
  private static final double LATER = 0.053;

  private static final double JUMP_DEGREES = 2;

  /** In noise the jump may not raise the estimator's gains. A pulse of P0, per unit, does. */
  private static final double PULSE = 0.04;

  private static final double PULSE_SECONDS = 0.02;

  /** The answer is judged by its root mean square over spans of so many periods. */
  private static final int SPAN = 100;

  /**
   * It may be as large as the disturbance in so many first spans, and must then have settled; per
   * unit.
   */
  private static final int FIRST_SPANS = 3;

  private static final double GROWN = 0.05;
  private static final double SETTLED = 0.02;

  /** A run that stays this near to the unchanged one needs no undisturbed run. */
  private static final double ALIKE = 0.01;

  /** Gains are tried in steps of 9 % up to 16, and delays in periods up to 32. */
  private static final double[] GAINS =
      IntStream.rangeClosed(1, 32).mapToDouble(step -> Math.pow(2, step / 8.0)).toArray();

  private static final double[] DELAYS =
      DoubleStream.iterate(0.25, d -> d <= 32, d -> d + (d < 2 ? 0.25 : d < 4 ? 0.5 : 1)).toArray();

  private final long seed;
  private final double changed;
  private final Scenario calm;
  private final Scenario scenario;
  private final BuiltOnce method;
  private final Trace unchanged;

  /** Draws a case, whose build is given its request after a change. */
  SimulatedMargins(long seed, UnaryOperator<ModelRequest> change) {
    this(seed, new BuiltOnce(change), CHANGED);
  }

  private SimulatedMargins(long seed, BuiltOnce method, double changed) {
    this.seed = seed;
    this.method = method;
    this.changed = changed;
    Scenario drawn = Case.drawn(seed).scenario();
    List<Event> events = new ArrayList<>(drawn.events());
    events.removeIf(event -> event.at() > BUILT);
    events.add(Event.command(BUILT + 0.1, Command.SWITCH_TO_DEEPC));
    calm = drawn.withEvents(changed + WATCHED, List.copyOf(events));
    events.add(Event.grid(changed, Parameter.PHASE_JUMP, JUMP_DEGREES));
    double p0 = lastP0(events);
    events.add(Event.set(changed, Setting.P0, p0 - Math.copySign(PULSE, p0)));
    events.add(Event.set(changed + PULSE_SECONDS, Setting.P0, p0));
    scenario = drawn.withEvents(changed + WATCHED, events);
    unchanged = run(scenario, 1, 0);
  }

  /** Returns the same case with the same law, whose plant changes a little later. */
  SimulatedMargins later() {
    return new SimulatedMargins(seed, method, changed + LATER);
  }

  private static double lastP0(List<Event> events) {
    double p0 = 0;
    for (Event event : events) {
      if (event.action() instanceof Event.NewValue change && change.setting() == Setting.P0) {
        p0 = change.value();
      }
    }
    return p0;
  }

  /** Returns the build's report, if the unit recorded, built and then stayed on DeePC. */
  Optional<ModelReport> report() {
    return unchanged.report().status().state() == State.DEEPC
        ? Optional.of(unchanged.report().status().model().report())
        : Optional.empty();
  }

  /** Returns what was refused and what tripped on the unchanged plant. */
  String trouble() {
    return unchanged.report().refusals() + " " + unchanged.report().trips();
  }

  /** Returns the least gain that was found to fail. */
  double gain() {
    return firstToFail(GAINS, gain -> holds(gain, 0));
  }

  /** Returns the least delay that was found to fail, in periods. */
  double delay() {
    return firstToFail(DELAYS, periods -> holds(1, periods));
  }

  /** A loop that fails at one step may hold again at a later one, so no step is passed over. */
  private static double firstToFail(double[] steps, DoublePredicate holds) {
    return Arrays.stream(steps).filter(holds.negate()).findFirst().orElse(steps[steps.length - 1]);
  }

  /** Returns whether the unchanged plant runs as that of another build does. */
  boolean settlesLike(SimulatedMargins other) {
    return staysNear(unchanged, other.unchanged, GROWN, SETTLED);
  }

  /** Returns what the unit asked the build for, once it has. */
  ModelRequest request() {
    return Objects.requireNonNull(method.request);
  }

  /** The answer is the distance from an undisturbed run, which has the same noise. */
  boolean holds(double gain, double delay) {
    Trace disturbed = run(scenario, gain, delay);
    return staysNear(disturbed, unchanged, ALIKE, ALIKE)
        || staysNear(disturbed, run(calm, gain, delay), GROWN, SETTLED);
  }

  private boolean staysNear(Trace one, Trace other, double atFirst, double later) {
    int first = (int) scenario.periodsBefore(changed);
    return one.report().trips().isEmpty()
        && other.report().trips().isEmpty()
        && IntStream.range(0, (one.rows().size() - first) / SPAN)
            .allMatch(
                span ->
                    distance(one, other, first + span * SPAN)
                        < (span < FIRST_SPANS ? atFirst : later));
  }

  private static double distance(Trace one, Trace other, int first) {
    double[] squares = new double[Converter.OUTPUTS];
    for (int row = first; row < first + SPAN; row++) {
      for (int i = 0; i < squares.length; i++) {
        squares[i] +=
            Math.pow(one.rows().get(row).outputs()[i] - other.rows().get(row).outputs()[i], 2);
      }
    }
    return Math.sqrt(Arrays.stream(squares).max().orElseThrow() / SPAN);
  }

  private Trace run(Scenario played, double gain, double delay) {
    long from = played.periodsBefore(changed);
    return Trace.of(
        new Simulation(
            played,
            (same, plant) ->
                new UnitControl(same, new ChangedPlant(plant, from, gain, delay), method)));
  }

  /** Every run records the same rows, so one build serves them all. */
  private static final class BuiltOnce extends DeepcVariant {
    private final UnaryOperator<ModelRequest> change;
    private @Nullable ModelRequest request;
    private @Nullable Model built;

    BuiltOnce(UnaryOperator<ModelRequest> change) {
      this.change = change;
    }

    @Override
    public Model build(ModelRequest asked) throws ModelRejectedException {
      if (built == null) {
        request = asked;
        built = deepc.build(change.apply(asked));
      }
      return new Model(deepc.load(built.controller().law().orElseThrow()), built.report());
    }
  }
}
