package org.deepc.offline.scenario;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.deepc.api.config.Durations;
import org.deepc.api.control.ControllerFactory;
import org.deepc.api.law.Law;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.Cycle;
import org.deepc.api.operator.ModelState;
import org.deepc.api.operator.Outcome;
import org.deepc.api.operator.Unit;
import org.deepc.api.operator.UnitStatus;
import org.deepc.api.plant.Plant;
import org.deepc.common.Defaults;
import org.deepc.controller.DeepcFactory;
import org.deepc.data.DataManager;
import org.deepc.supervisor.SteppedUnit;

/**
 * The runtime's own supervisor, excitation and controller. A model builds between two periods, so
 * it takes no simulated time.
 */
public final class UnitControl implements Control {
  private final SteppedUnit stepped;
  private final Unit unit;
  private final long periodNanos;
  private long trips;

  /** Sets up the unit with the scenario's configuration. Its builds report no margins. */
  public UnitControl(Scenario scenario, Plant plant) {
    this(scenario, plant, DeepcFactory.withoutMargins());
  }

  /** Does the same with another control method. */
  public UnitControl(Scenario scenario, Plant plant, ControllerFactory method) {
    Map<String, String> keys = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    keys.put("excitation.seed", Long.toString(scenario.plant().seed()));
    keys.putAll(scenario.configuration());
    keys.put("period", Durations.format(scenario.period()));
    stepped = new SteppedUnit(Defaults.UNIT, keys, method, plant, DataManager.collector(keys));
    unit = stepped.unit();
    periodNanos = scenario.period().toNanos();
  }

  /**
   * Sets up a unit that starts with a law's model. All its other settings are the scenario's.
   *
   * @throws IllegalArgumentException if the law is for another period
   */
  public static UnitControl startingWith(Law law, Scenario scenario, Plant plant) {
    if (!law.period().equals(scenario.period())) {
      throw new IllegalArgumentException(
          "the period is %s, but the law is for %s; set \"period\" to that"
              .formatted(Durations.format(scenario.period()), Durations.format(law.period())));
    }
    UnitControl control =
        new UnitControl(scenario, plant, new LawMethod(law.model().orElseThrow()));
    Outcome loaded = control.obey(new Event.Order(Command.BUILD_HANKEL));
    if (!loaded.isAccepted()) {
      throw new IllegalArgumentException("the law cannot run: " + loaded.message());
    }
    return control;
  }

  /** Returns the unit that runs. */
  public SteppedUnit stepped() {
    return stepped;
  }

  @Override
  public Outcome obey(Event.Action action) {
    String before = rejection();
    Outcome outcome = request(action);
    String after = rejection();
    return outcome.isAccepted() && !after.isEmpty() && !after.equals(before)
        ? Outcome.invalidState(after)
        : outcome;
  }

  @Override
  public void follow(double p0, double q0) {
    stepped.follow(p0, q0);
  }

  @Override
  public Optional<String> step(long period, Cycle ended) {
    stepped.step(period * periodNanos);
    unit.cycles().read(period, ended);
    if (stepped.trips() == trips) {
      return Optional.empty();
    }
    trips++;
    return Optional.of(unit.status().diagnostics().faultReason());
  }

  @Override
  public Optional<UnitStatus> status() {
    return Optional.of(unit.status());
  }

  @Override
  public Optional<Law> law() {
    return stepped.law();
  }

  private Outcome request(Event.Action action) {
    if (action instanceof Event.Order order) {
      return unit.execute(order.command());
    }
    if (action instanceof Event.NewValue change) {
      return unit.set(change.setting(), change.value());
    }
    Event.NewTuning tuning = (Event.NewTuning) action;
    return unit.tune(tuning.key(), tuning.value());
  }

  private String rejection() {
    UnitStatus.ModelStatus model = unit.status().model();
    return model.state() == ModelState.REJECTED ? model.message() : "";
  }
}
