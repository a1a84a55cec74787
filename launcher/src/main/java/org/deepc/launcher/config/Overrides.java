package org.deepc.launcher.config;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.deepc.api.config.ConfigException;
import org.deepc.api.config.Durations;
import org.deepc.api.config.UnitConfig;
import org.deepc.common.CommandException;
import org.jspecify.annotations.Nullable;

/**
 * The keys that the command line overrides, for this run only.
 *
 * @param port the operators' TCP port
 * @param plant the plant of the home's only unit
 * @param period the control period of every unit
 * @param onBoard true if that plant runs the cycle itself; false leaves it as configured
 */
public record Overrides(
    @Nullable Integer port, @Nullable String plant, @Nullable Duration period, boolean onBoard) {
  static final String SERVER_PID = "deepc.server";
  private static final int HIGHEST_PORT = 65_535;

  /**
   * Refuses a wrong value in the terms of the command line, so that the error does not name a file.
   */
  public Overrides {
    if (port != null && (port < 0 || port > HIGHEST_PORT)) {
      throw CommandException.badInput("--port " + port + " must be from 0 to " + HIGHEST_PORT);
    }
    if (onBoard && (plant == null || plant.equalsIgnoreCase("simulator"))) {
      throw CommandException.badInput("--onboard needs --plant with the URL of a device");
    }
    try {
      new UnitConfig(
          "Unit",
          plant == null ? "simulator" : plant,
          period == null ? Duration.ofMillis(1) : period,
          onBoard);
    } catch (ConfigException e) {
      throw CommandException.badInput(
          "--" + String.valueOf(e.getMessage()).replaceFirst(" = ", " "));
    }
  }

  /**
   * Returns the keys to replace in one configuration.
   *
   * @param firstUnits the units that the runtime started with
   */
  Map<String, String> of(ConfigName name, List<String> firstUnits) {
    Map<String, String> values = new HashMap<>();
    if (port != null && name.pid().equals(SERVER_PID)) {
      values.put("port", port.toString());
    }
    if (name.unit().isPresent()) {
      if (period != null) {
        values.put("period", Durations.format(period));
      }
      if (plant != null && firstUnits.contains(name.instance())) {
        values.put("plant", plant);
        values.putAll(onBoard ? Map.of("onboard.enabled", "true") : Map.of());
      }
    }
    return values;
  }

  /** Refuses to point several units at one plant. */
  public void check(List<String> units) {
    if (plant != null && units.size() != 1) {
      throw CommandException.badInput(
          "--plant needs a home with one unit, and this one has "
              + units.size()
              + "; set 'plant' in each config/deepc.unit-NAME.cfg instead");
    }
  }
}
