package org.deepc.supervisor;

import java.time.Duration;
import java.util.Map;
import org.deepc.api.control.Limits;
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
   * Reads the keys of a unit's file.
   *
   * @throws org.deepc.api.config.ConfigException if the supervisor would refuse them
   */
  public static ConfiguredCycle of(String name, Map<String, ?> keys) {
    UnitSettings settings = UnitSettings.of(name, keys);
    CycleParameters parameters = Derived.parameters(settings, LiveLimits.of(settings.config()));
    return new ConfiguredCycle(
        settings.unit().period(), parameters, Derived.planningLimits(parameters));
  }
}
