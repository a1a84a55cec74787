package org.deepc.supervisor.model;

import java.util.Map;
import java.util.Set;
import org.deepc.api.config.ConfigException;
import org.deepc.api.config.Tuning;
import org.deepc.api.control.ControllerFactory;

/** Checks tunings against the control method that they are meant for. */
public final class Tunings {
  private Tunings() {}

  /**
   * Returns the key as the method spells it.
   *
   * @throws IllegalArgumentException if the method has no such key
   */
  static String key(ControllerFactory factory, String typed) {
    Set<String> known = factory.defaults().values().keySet();
    return known.stream()
        .filter(typed::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "%s has no parameter '%s'; it has %s"
                        .formatted(
                            factory.name(),
                            typed,
                            known.isEmpty() ? "none" : String.join(", ", known))));
  }

  /**
   * Returns the method's defaults with a unit's overrides applied.
   *
   * @throws ConfigException if the method does not accept them
   */
  public static Tuning configured(ControllerFactory factory, Tuning overrides) {
    try {
      Tuning tuning = factory.defaults();
      for (Map.Entry<String, String> override : overrides.values().entrySet()) {
        tuning = tuning.with(key(factory, override.getKey()), override.getValue());
      }
      factory.check(tuning);
      return tuning;
    } catch (IllegalArgumentException e) {
      throw new ConfigException("in the tuning keys, " + e.getMessage());
    }
  }
}
