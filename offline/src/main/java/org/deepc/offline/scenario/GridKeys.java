package org.deepc.offline.scenario;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.deepc.offline.json.JsonValue;
import org.deepc.simulator.SimulatorSettings;

/** Reads a scenario's {@code "grid"} objects, and refuses what its converter cannot simulate. */
final class GridKeys {
  /** What an event may change. */
  static final Set<Parameter> ALL = EnumSet.allOf(Parameter.class);

  /** What a grid has from the start: the rest are things that happen. */
  static final Set<Parameter> AT_START =
      EnumSet.complementOf(
          EnumSet.of(
              Parameter.PHASE_JUMP,
              Parameter.FREQUENCY_RAMP,
              Parameter.FAULT_VOLTAGE,
              Parameter.FAULT_PHASES,
              Parameter.FAULT));

  private GridKeys() {}

  /** Returns a parameter's key, such as {@code phaseJump}. */
  static String key(Parameter parameter) {
    String label = parameter.label();
    return Character.toLowerCase(label.charAt(0)) + label.substring(1);
  }

  static Map<Parameter, Double> read(
      JsonValue grid, Set<Parameter> known, SimulatorSettings plant) {
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    if (!grid.isPresent()) {
      return values;
    }
    grid.allowOnly(known.stream().map(GridKeys::key).toArray(String[]::new));
    for (Parameter parameter : known) {
      JsonValue value = grid.get(key(parameter));
      if (value.isPresent()) {
        values.put(parameter, number(value, parameter, plant));
      }
    }
    if (values.containsKey(Parameter.SCR)
        && (values.containsKey(Parameter.INDUCTANCE) || values.containsKey(Parameter.RESISTANCE))) {
      throw grid.get("scr").refuse("sets the inductance and the resistance; give it or them");
    }
    return values;
  }

  private static double number(JsonValue value, Parameter parameter, SimulatorSettings plant) {
    double number = value.number();
    try {
      plant.requireFits(plant.grid().with(parameter, number));
      return number;
    } catch (IllegalArgumentException e) {
      throw value.refuse(String.valueOf(e.getMessage()).replaceFirst("^the grid's \\S+ ", ""));
    }
  }
}
