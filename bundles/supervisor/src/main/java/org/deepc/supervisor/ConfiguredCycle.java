package org.deepc.supervisor;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.deepc.api.config.ConfigException;
import org.deepc.api.config.Tuning;
import org.deepc.api.control.ControllerFactory;
import org.deepc.api.control.CycleRig;
import org.deepc.api.control.Limits;
import org.deepc.api.data.Store;
import org.deepc.api.law.CycleParameters;
import org.deepc.supervisor.cycle.CycleCopy;
import org.deepc.supervisor.model.Tunings;
import org.deepc.supervisor.settings.Derived;
import org.deepc.supervisor.settings.LiveLimits;
import org.deepc.supervisor.settings.UnitSettings;

/**
 * What a unit's keys say about its control cycle.
 *
 * @param period the control period
 * @param ratedFrequency the grid's, in hertz
 * @param parameters what the cycle runs with
 * @param planningLimits what a model is built for
 */
public record ConfiguredCycle(
    Duration period, double ratedFrequency, CycleParameters parameters, Limits planningLimits) {
  /**
   * Reads the keys of a unit's file, and over them the limits written to it, as a restart does.
   *
   * @throws org.deepc.api.config.ConfigException if the supervisor would refuse the keys
   * @throws IOException if the limits cannot be read
   */
  public static ConfiguredCycle of(String name, Map<String, ?> keys, Store store)
      throws IOException {
    UnitSettings settings = UnitSettings.of(name, keys);
    return of(settings, LiveLimits.of(settings.config(), store.loadLimits(name)));
  }

  /** Reads the keys of a unit that has no store. */
  public static ConfiguredCycle of(String name, Map<String, ?> keys) {
    UnitSettings settings = UnitSettings.of(name, keys);
    return of(settings, LiveLimits.of(settings.config()));
  }

  /**
   * Returns the whole tuning that a unit's keys give its control method.
   *
   * @throws ConfigException if they name another method, or this one refuses them
   */
  public static Tuning tuning(String name, Map<String, ?> keys, ControllerFactory method) {
    UnitSettings settings = UnitSettings.of(name, keys);
    if (!settings.config().controller().equals(method.name())) {
      throw new ConfigException(
          "controller = %s needs a runtime; leave that key out"
              .formatted(settings.config().controller()));
    }
    return Tunings.configured(method, settings.tuning());
  }

  /** Returns the cycle for a build to try, on a converter that measures Vd or does not. */
  public CycleRig rig(boolean measuresVd) {
    return new CycleCopy(period, parameters, measuresVd, Optional.empty());
  }

  private static ConfiguredCycle of(UnitSettings settings, LiveLimits limits) {
    CycleParameters parameters = Derived.parameters(settings, limits);
    return new ConfiguredCycle(
        settings.unit().period(),
        settings.config().ratings_frequency(),
        parameters,
        Derived.planningLimits(parameters));
  }
}
