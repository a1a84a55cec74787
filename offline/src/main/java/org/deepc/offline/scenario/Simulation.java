package org.deepc.offline.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.deepc.api.config.Durations;
import org.deepc.api.operator.Cycle;
import org.deepc.api.operator.ModelState;
import org.deepc.api.operator.Outcome;
import org.deepc.api.operator.Unit;
import org.deepc.api.operator.UnitStatus;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.Plant;
import org.deepc.common.Defaults;
import org.deepc.controller.DeepcFactory;
import org.deepc.data.DataManager;
import org.deepc.offline.trace.TraceRow;
import org.deepc.simulator.SimulatedConverter;
import org.deepc.supervisor.SteppedUnit;

/**
 * Runs a scenario once, through the runtime's own supervisor, excitation and controller. A model
 * builds between two periods, so it takes no simulated time.
 */
public final class Simulation {
  /**
   * What a trace does not show. Each line starts with its time.
   *
   * @param refusals the events that were refused, and the models that were rejected
   * @param trips the cause of each trip
   * @param status the unit at the end
   */
  public record Report(List<String> refusals, List<String> trips, UnitStatus status) {
    /** Returns whether nothing was refused and nothing tripped. */
    public boolean isClean() {
      return refusals.isEmpty() && trips.isEmpty();
    }
  }

  private final Scenario scenario;
  private final SimulatedConverter converter;
  private final SteppedUnit stepped;
  private final Unit unit;
  private final List<String> refusals = new ArrayList<>();
  private final List<String> trips = new ArrayList<>();
  private final Cycle logged = new Cycle();
  private int nextEvent;

  /**
   * Sets up the unit and its plant.
   *
   * @throws IllegalArgumentException if the scenario's configuration is wrong
   */
  public Simulation(Scenario scenario) {
    this.scenario = scenario;
    Map<String, String> keys = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    keys.put("excitation.seed", Long.toString(scenario.plant().seed()));
    keys.putAll(scenario.configuration());
    keys.put("period", Durations.format(scenario.plant().period()));
    converter = new SimulatedConverter(scenario.plant());
    Plant plant = new LossyPlant(converter, scenario.lostSamples(), scenario.plant().seed());
    stepped =
        new SteppedUnit(
            Defaults.UNIT, keys, DeepcFactory.forSimulation(), plant, DataManager.collector(keys));
    unit = stepped.unit();
  }

  /** Runs to the scenario's end, and hands over one row for each period. */
  public Report run(Consumer<TraceRow> rows) {
    long periods = scenario.periodsBefore(scenario.duration());
    step(0);
    for (long period = 0; period < periods; period++) {
      double[] inputs = new double[Converter.INPUTS];
      double[] outputs = new double[Converter.OUTPUTS];
      Arrays.setAll(inputs, converter::appliedInput);
      Arrays.setAll(outputs, converter::trueOutput);
      // The unit logs a period's state and references at the start of the next.
      step(period + 1);
      unit.cycles().read(period + 1, logged);
      rows.accept(
          new TraceRow(
              nanos(period) / 1e9, logged.state.label(), inputs, outputs, logged.p0, logged.q0));
    }
    return new Report(List.copyOf(refusals), List.copyOf(trips), unit.status());
  }

  private void step(long period) {
    List<Event> events = scenario.events();
    while (nextEvent < events.size()
        && scenario.periodsBefore(events.get(nextEvent).at()) <= period) {
      play(events.get(nextEvent++), period);
    }
    stepped.step(nanos(period));
    if (stepped.trips() > trips.size()) {
      trips.add(at(period) + unit.status().diagnostics().faultReason());
    }
  }

  private void play(Event event, long period) {
    String before = rejection();
    Outcome outcome = event.action().apply(unit, converter);
    String after = rejection();
    if (!outcome.isAccepted()) {
      refusals.add(at(period) + event.name() + " was refused: " + outcome.message());
    } else if (!after.isEmpty() && !after.equals(before)) {
      refusals.add(at(period) + after);
    }
  }

  private String rejection() {
    UnitStatus.ModelStatus model = unit.status().model();
    return model.state() == ModelState.REJECTED ? model.message() : "";
  }

  private long nanos(long period) {
    return period * scenario.plant().period().toNanos();
  }

  private String at(long period) {
    return "at " + nanos(period) / 1e9 + " s: ";
  }
}
