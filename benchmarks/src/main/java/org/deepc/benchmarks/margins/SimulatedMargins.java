package org.deepc.benchmarks.margins;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.deepc.api.control.Model;
import org.deepc.api.control.ModelRejectedException;
import org.deepc.api.control.ModelReport;
import org.deepc.api.control.ModelRequest;
import org.deepc.api.operator.Command;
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
  private final BuiltOnce method;
  private final Trace unchanged;

  /** Draws a case, whose build is given its request after a change. */
  SimulatedMargins(long seed, UnaryOperator<ModelRequest> change) {
    method = new BuiltOnce(change);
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

  /** A loop that fails at one step may settle again at a later one, so no step is passed over. */
  private static int firstToFail(IntPredicate holds) {
    return IntStream.range(1, STEPS).filter(holds.negate()).findFirst().orElse(STEPS);
  }

  /** Returns whether the unchanged plant ends as that of another build does. */
  boolean settlesLike(SimulatedMargins other) {
    return other.endsAsUnchanged(unchanged);
  }

  /** Returns what the unit asked the build for, once it has. */
  ModelRequest request() {
    return Objects.requireNonNull(method.request);
  }

  /** Returns how far Vq swings from that of the unchanged plant at a gain, per unit. */
  double swing(double gain) {
    Trace changed = run(gain, 0);
    return IntStream.range(0, changed.rows().size())
        .mapToDouble(
            row ->
                changed.rows().get(row).outputs()[Converter.VQ]
                    - unchanged.rows().get(row).outputs()[Converter.VQ])
        .map(Math::abs)
        .max()
        .orElseThrow();
  }

  private boolean settles(double gain, int delay) {
    return endsAsUnchanged(run(gain, delay));
  }

  private boolean endsAsUnchanged(Trace changed) {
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
