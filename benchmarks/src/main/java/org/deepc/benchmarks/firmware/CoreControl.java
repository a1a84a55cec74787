package org.deepc.benchmarks.firmware;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import org.deepc.api.law.Law;
import org.deepc.api.operator.Cycle;
import org.deepc.api.operator.Outcome;
import org.deepc.api.operator.Setting;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.Plant;
import org.deepc.api.plant.Sample;
import org.deepc.benchmarks.firmware.Core.Reply;
import org.deepc.offline.scenario.Control;
import org.deepc.offline.scenario.Event;
import org.deepc.offline.scenario.Scenario;
import org.deepc.offline.scenario.Simulation;
import org.deepc.offline.scenario.UnitControl;

/**
 * The C core in charge of a scenario's plant. The core cannot build a model, so the runtime plays
 * the scenario first, and the core gets each law that it had, at the same event.
 */
final class CoreControl implements Control {
  /** The values of {@code deepc_trip}. */
  private static final List<String> TRIPS =
      List.of(
          "none",
          "lost samples",
          "bad sample",
          "synchronism",
          "prediction",
          "oscillation",
          "model failed",
          "model gone",
          "undervoltage",
          "overvoltage",
          "P",
          "Q");

  /** How the runtime stood after an event. */
  private record Answer(Outcome outcome, Law law, Map<Setting, Double> settings) {}

  private final Core core;
  private final Plant plant;
  private final Consumer<Core> afterStep;
  private final Queue<Answer> answers = new ArrayDeque<>();
  private final Sample sample = new Sample();
  private Law law;
  private double trips;

  private CoreControl(Core core, Plant plant, Consumer<Core> afterStep, Law first) {
    this.core = core;
    this.plant = plant;
    this.afterStep = afterStep;
    law = first;
  }

  /** Returns controls that restart this core, one at a time, and show it after each period. */
  static Control.Factory on(Core core, Consumer<Core> afterStep) {
    return (scenario, plant) -> {
      Law first = new UnitControl(scenario, plant).law().orElseThrow();
      CoreControl control = new CoreControl(core, plant, afterStep, first);
      control.rehearse(scenario);
      core.restart(scenario.period());
      core.load(first);
      return control;
    };
  }

  private void rehearse(Scenario scenario) {
    double lastRequest =
        scenario.events().stream()
            .filter(event -> !(event.action() instanceof Event.Disturbance))
            .mapToDouble(Event::at)
            .max()
            .orElse(0);
    Scenario shortened = scenario.withEvents(lastRequest, scenario.events());
    new Simulation(shortened, (same, twin) -> new Rehearsal(new UnitControl(same, twin)))
        .run(row -> {});
  }

  @Override
  public Outcome obey(Event.Action action) {
    Answer answer = answers.remove();
    if (action instanceof Event.Order order && Core.COMMANDS.contains(order.command())) {
      return outcome(core.execute(order.command()));
    }
    if (action instanceof Event.NewValue change
        && (change.setting() == Setting.P0 || change.setting() == Setting.Q0)) {
      return outcome(
          core.setPower(value(Setting.P0, change, answer), value(Setting.Q0, change, answer)));
    }
    if (!answer.law().equals(law)) {
      law = answer.law();
      core.load(law);
    }
    return answer.outcome();
  }

  private static double value(Setting setting, Event.NewValue change, Answer answer) {
    return setting == change.setting()
        ? change.value()
        : answer.settings().getOrDefault(setting, Double.NaN);
  }

  private Outcome outcome(boolean accepted) {
    return accepted
        ? Outcome.accepted("The core accepts it.")
        : Outcome.invalidState("deepc_result " + (int) core.get(Reply.RESULT));
  }

  @Override
  public Optional<String> step(long period, Cycle ended) {
    ended.state = core.movedIn();
    ended.p0 = core.get(Reply.P_REFERENCE);
    ended.q0 = core.get(Reply.Q_REFERENCE);
    ended.ridingThrough = core.get(Reply.RIDING_THROUGH) == 1;
    plant.read(sample);
    if (core.step(sample)) {
      plant.write(core.values(Converter.INPUTS));
    } else {
      plant.release();
    }
    afterStep.accept(core);
    double before = trips;
    trips = core.get(Reply.TRIPS);
    return trips == before
        ? Optional.empty()
        : Optional.of(TRIPS.get((int) core.get(Reply.LAST_TRIP)));
  }

  /** The runtime's own unit, whose answers are kept. */
  private final class Rehearsal implements Control {
    private final UnitControl unit;

    Rehearsal(UnitControl unit) {
      this.unit = unit;
    }

    @Override
    public Outcome obey(Event.Action action) {
      Outcome outcome = unit.obey(action);
      answers.add(
          new Answer(outcome, unit.law().orElseThrow(), unit.status().orElseThrow().settings()));
      return outcome;
    }

    @Override
    public Optional<String> step(long period, Cycle ended) {
      return unit.step(period, ended);
    }
  }
}
