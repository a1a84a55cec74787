package org.deepc.simulator.component;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deepc.api.plant.SimulatedGrid;
import org.deepc.api.plant.SimulatedGrid.Parameter;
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

  GuardedPlant plant() {
    return plant;
  }

  SimulatedGrid grid() {
    return converter;
  }

  /** Applies an edit to the running converter; false if the edit needs a new one. */
  boolean adopt(SimulatorSettings edited) {
    if (!edited.period().equals(settings.period())
        || edited.seed() != settings.seed()
        || !edited.switched().equals(settings.switched())) {
      return false;
    }
    converter.adoptNoiseAndDelay(edited);
    for (Parameter parameter : Parameter.values()) {
      double value = edited.grid().get(parameter);
      // An edit of another key must not undo a disturbance that an engineer has set over OPC UA.
      // The short-circuit ratio follows from the line.
      if (parameter != Parameter.SCR && value != settings.grid().get(parameter)) {
        converter.set(parameter, value);
      }
    }
    settings = edited;
    return true;
  }
}
