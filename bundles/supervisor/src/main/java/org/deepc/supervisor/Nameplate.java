package org.deepc.supervisor;

import java.util.Map;
import org.deepc.api.config.UnitConfig;
import org.deepc.api.law.CycleParameters.MoveLimits;
import org.deepc.supervisor.settings.Derived;
import org.deepc.supervisor.settings.LiveLimits;
import org.deepc.supervisor.settings.UnitSettings;

/**
 * What a unit's keys say about its converter.
 *
 * @param unit the name, plant and period
 * @param watts 1 p.u. of power
 * @param hertz the rated frequency
 * @param dOmegaLimit the largest size of dOmega, per unit
 * @param currentLimit the largest current reference, per unit
 */
public record Nameplate(
    UnitConfig unit, double watts, double hertz, double dOmegaLimit, double currentLimit) {
  /**
   * Reads the keys of a unit's file.
   *
   * @throws org.deepc.api.config.ConfigException if the supervisor would refuse them
   */
  public static Nameplate of(String name, Map<String, ?> keys) {
    UnitSettings settings = UnitSettings.of(name, keys);
    MoveLimits limits = Derived.parameters(settings, LiveLimits.of(settings.config())).moves();
    return new Nameplate(
        settings.unit(),
        settings.config().ratings_power(),
        settings.config().ratings_frequency(),
        limits.dOmega(),
        limits.current());
  }
}
