package org.deepc.opcua.server;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.deepc.api.plant.SimulatedGrid;

/** A grid that only remembers its parameters. */
record FakeGrid(String name, String unit, Map<Parameter, Double> values) implements SimulatedGrid {
  FakeGrid(String name, String unit) {
    this(name, unit, new ConcurrentHashMap<>());
  }

  @Override
  public double get(Parameter parameter) {
    return values.getOrDefault(parameter, 0.0);
  }

  @Override
  public void set(Parameter parameter, double value) {
    values.put(parameter, value);
  }
}
