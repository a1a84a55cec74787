package org.deepc.benchmarks.margins;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.deepc.api.config.Tuning;
import org.deepc.api.control.ControllerFactory;
import org.deepc.api.control.Model;
import org.deepc.api.control.ModelRejectedException;
import org.deepc.api.control.ModelReport;
import org.deepc.api.control.ModelRequest;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.State;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.deepc.benchmarks.envelope.Case;
import org.deepc.controller.DeepcFactory;
import org.deepc.offline.scenario.Event;
import org.deepc.offline.scenario.Scenario;
import org.deepc.offline.scenario.Simulation;
import org.deepc.offline.scenario.Trace;
import org.deepc.offline.scenario.UnitControl;
import org.jspecify.annotations.Nullable;

/**
 * Finds the margins of the whole cycle on a drawn converter, at the load that it was recorded at.
 * The plant changes, the grid's phase jumps a little, and a second later the outputs must be those
 * of the unchanged plant.
 */
final class SimulatedMargins {
  private static final double BUILT = 1.6;
  private static final double CHANGED = 2.1;
  private static final double JUDGED = 3.1;
  private static final double END = 3.3;
  private static final double JUMP_DEGREES = 2;

  /** The root mean square by which a settled output may differ; per unit. */
  private static final double SETTLED = 0.02;

  /** Gains are tried in steps of this factor, up to 16, and delays up to so many periods. */
  private static final double GAIN_STEP = Math.pow(2, 1.0 / 8);

  private static final int STEPS = 32;

  private final Scenario scenario;
  private final BuiltOnce method = new BuiltOnce();
  private final Trace unchanged;

  SimulatedMargins(long seed) {
    Scenario drawn = Case.drawn(seed).scenario();
    List<Event> events = new ArrayList<>(drawn.events());
    events.removeIf(event -> event.at() > BUILT);
    events.add(Event.command(BUILT + 0.1, Command.SWITCH_TO_DEEPC));
    events.add(Event.grid(CHANGED, Parameter.PHASE_JUMP, JUMP_DEGREES));
    scenario = drawn.withEvents(END, events);
    unchanged = run(1, 0);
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

  /** Returns the least gain that was found not to settle. */
  double gain() {
    return Math.pow(GAIN_STEP, firstToFail(step -> settles(Math.pow(GAIN_STEP, step), 0)));
  }

  /** Returns the least delay that was found not to settle, in periods. */
  int delay() {
    return firstToFail(periods -> settles(1, periods));
  }

  private static int firstToFail(IntPredicate holds) {
    int good = 0;
    int bad = STEPS;
    while (bad - good > 1) {
      int middle = (good + bad) / 2;
      if (holds.test(middle)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return bad;
  }

  private boolean settles(double gain, int delay) {
    Trace changed = run(gain, delay);
    int first = (int) scenario.periodsBefore(JUDGED);
    double[] squares = new double[Converter.OUTPUTS];
    for (int row = first; row < changed.rows().size(); row++) {
      for (int i = 0; i < squares.length; i++) {
        squares[i] +=
            Math.pow(
                changed.rows().get(row).outputs()[i] - unchanged.rows().get(row).outputs()[i], 2);
      }
    }
    double worst = Math.max(squares[0], Math.max(squares[1], squares[2]));
    return changed.report().trips().isEmpty()
        && Math.sqrt(worst / (changed.rows().size() - first)) < SETTLED;
  }

  private Trace run(double gain, int delay) {
    long from = scenario.periodsBefore(CHANGED);
    return Trace.of(
        new Simulation(
            scenario,
            (same, plant) ->
                new UnitControl(same, new ChangedPlant(plant, from, gain, delay), method)));
  }

  /** Every run records the same rows, so one build serves them all. */
  private static final class BuiltOnce implements ControllerFactory {
    private final DeepcFactory deepc = DeepcFactory.forSimulation();
    private @Nullable Model built;

    @Override
    public String name() {
      return deepc.name();
    }

    @Override
    public Tuning defaults() {
      return deepc.defaults();
    }

    @Override
    public void check(Tuning tuning) {
      deepc.check(tuning);
    }

    @Override
    public Model build(ModelRequest request) throws ModelRejectedException {
      if (built == null) {
        built = deepc.build(request);
      }
      return new Model(deepc.load(built.controller().law().orElseThrow()), built.report());
    }
  }
}
