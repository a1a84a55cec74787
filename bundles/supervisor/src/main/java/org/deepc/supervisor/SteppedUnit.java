package org.deepc.supervisor;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Optional;
import org.deepc.api.control.ControllerFactory;
import org.deepc.api.data.DataCollector;
import org.deepc.api.law.Law;
import org.deepc.api.operator.Unit;
import org.deepc.api.plant.Plant;
import org.deepc.supervisor.model.Controllers;
import org.deepc.supervisor.settings.UnitSettings;
import org.deepc.supervisor.unit.SupervisedUnit;

/**
 * The runtime's own unit, stepped by its caller on a simulated clock. It has no thread and no
 * store, and builds a model within the call that asks for one.
 */
public final class SteppedUnit {
  private final SupervisedUnit unit;

  /**
   * Sets up a unit with the keys of a unit's file.
   *
   * @throws org.deepc.api.config.ConfigException if a key is wrong
   */
  public SteppedUnit(
      String name,
      Map<String, ?> keys,
      ControllerFactory method,
      Plant plant,
      DataCollector collector) {
    Controllers controllers = new Controllers();
    controllers.add(method);
    Clock epoch = Clock.fixed(Instant.EPOCH, ZoneOffset.UTC);
    unit = new SupervisedUnit(UnitSettings.of(name, keys), controllers, Runnable::run, epoch);
    unit.attachPlant(plant);
    unit.attachCollector(collector);
  }

  /** Returns the unit as an operator has it. */
  public Unit unit() {
    return unit;
  }

  /** Runs the control cycle that is due at this time, in nanoseconds from the start. */
  public void step(long nanos) {
    unit.cycle().step(nanos, 0);
  }

  /** Sets the setpoints, per unit, each held within its limits. One that is NaN stays. */
  public void follow(double p0, double q0) {
    unit.follow(p0, q0);
  }

  /** Returns how often the unit has tripped. Unlike its status, this allocates nothing. */
  public long trips() {
    return unit.cycle().mode().trips();
  }

  /** Returns all that the cycle runs from now; empty if the collector cannot say how it records. */
  public Optional<Law> law() {
    return unit.law();
  }
}
