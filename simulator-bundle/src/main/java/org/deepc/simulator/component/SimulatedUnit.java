package org.deepc.simulator.component;

import java.time.Duration;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deepc.api.config.TypedConfig;
import org.deepc.api.plant.SimulatedGrid;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.deepc.simulator.Grid;
import org.deepc.simulator.SimulatedConverter;
import org.deepc.simulator.SimulatorSettings;

/** A unit's simulated converter together with the settings that its file last gave. */
final class SimulatedUnit {
  private static final Pattern NUMBERED = Pattern.compile("Converter(\\d+)");

  private final SimulatedConverter converter;
  private final GuardedPlant plant;
  private SimulatorSettings settings;

  SimulatedUnit(String unit, SimulatorSettings settings) {
    Matcher numbered = NUMBERED.matcher(unit);
    String name = numbered.matches() ? "Simulator" + numbered.group(1) : unit + "Simulator";
    this.converter = new SimulatedConverter(name, unit, settings);
    this.plant = new GuardedPlant(converter);
    this.settings = settings;
  }

  /**
   * Reads the {@code simulator.} keys.
   *
   * @throws IllegalArgumentException if one is unknown or wrong
   */
  static SimulatorSettings settings(Duration period, Map<String, ?> properties) {
    SimulatorConfig config =
        TypedConfig.read(SimulatorConfig.class, properties, key -> key.startsWith("simulator."));
    Grid grid =
        new Grid(
            config.simulator_grid_voltage(),
            config.simulator_grid_frequency(),
            config.simulator_grid_inductance(),
            config.simulator_grid_resistance());
    return new SimulatorSettings(
        period,
        config.simulator_seed(),
        config.simulator_noisePower(),
        config.simulator_delay(),
        grid);
  }

  GuardedPlant plant() {
    return plant;
  }

  SimulatedGrid grid() {
    return converter;
  }

  /** Applies an edit to the running converter; false if the edit needs a new one. */
  boolean adopt(SimulatorSettings edited) {
    if (!edited.period().equals(settings.period()) || edited.seed() != settings.seed()) {
      return false;
    }
    converter.adoptNoiseAndDelay(edited);
    Grid before = settings.grid();
    Grid after = edited.grid();
    adopt(Parameter.VOLTAGE, before.voltage(), after.voltage());
    adopt(Parameter.FREQUENCY, before.frequency(), after.frequency());
    adopt(Parameter.INDUCTANCE, before.inductance(), after.inductance());
    adopt(Parameter.RESISTANCE, before.resistance(), after.resistance());
    settings = edited;
    return true;
  }

  // An edit of another key must not undo a disturbance that an engineer has set over OPC UA.
  private void adopt(Parameter parameter, double before, double after) {
    if (before != after) {
      converter.set(parameter, after);
    }
  }
}
