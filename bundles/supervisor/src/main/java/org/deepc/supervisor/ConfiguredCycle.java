package org.deepc.supervisor;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.deepc.api.control.Limits;
import org.deepc.api.data.Store;
import org.deepc.api.law.CycleParameters;
import org.deepc.supervisor.settings.Derived;
import org.deepc.supervisor.settings.LiveLimits;
import org.deepc.supervisor.settings.UnitSettings;

/**
 * What a unit's keys say about its control cycle.
 *
 * @param period the control period
 * @param parameters what the cycle runs with
 * @param planningLimits what a model is built for
 */
public record ConfiguredCycle(Duration period, CycleParameters parameters, Limits planningLimits) {
  /**
   * Reads the keys of a unit's file, and over them the limits written to it, as a restart does.
   *
   * @throws org.deepc.api.config.ConfigException if the supervisor would refuse the keys
   * @throws IOException if the limits cannot be read
   */
  public static ConfiguredCycle of(String name, Map<String, ?> keys, Store store)
      throws IOException {
    UnitSettings settings = UnitSettings.of(name, keys);
    LiveLimits limits = LiveLimits.of(settings.config(), store.loadLimits(name));
    CycleParameters parameters = Derived.parameters(settings, limits);
    return new ConfiguredCycle(
        settings.unit().period(), parameters, Derived.planningLimits(parameters));
  }
}
