package org.deepc.simulator.component;

import org.deepc.api.config.Range;
import org.deepc.simulator.SimulatorSettings;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The {@code simulator.} section of a unit's configuration. */
@ObjectClassDefinition(name = "DeePC unit: simulated converter")
@interface SimulatorConfig {
  @AttributeDefinition(description = "Seed of the measurement noise. A change restarts the plant.")
  long simulator_seed() default 1;

  @AttributeDefinition(description = "Noise on each output: variance = power / period in seconds.")
  @Range(min = 0, max = 1e-3)
  double simulator_noisePower() default 0;

  @AttributeDefinition(description = "Periods that a move takes to reach the converter.")
  @Range(min = 0, max = SimulatorSettings.MAX_DELAY)
  int simulator_delay() default 0;

  @AttributeDefinition(description = "Voltage of the infinite bus, per unit.")
  double simulator_grid_voltage() default 1;

  @AttributeDefinition(description = "Frequency of the grid, in hertz.")
  double simulator_grid_frequency() default 50;

  @AttributeDefinition(description = "Inductance of the line, per unit.")
  double simulator_grid_inductance() default 0.04;

  @AttributeDefinition(description = "Resistance of the line, per unit.")
  double simulator_grid_resistance() default 0.03;
}
