package org.deepc.simulator;

import org.deepc.api.config.Range;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The {@code simulator.} section of a unit's configuration. */
@ObjectClassDefinition(name = "DeePC unit: simulated converter")
public @interface SimulatorConfig {
  /** The converters that can be simulated. */
  enum Kind {
    /** The paper's converter. */
    AVERAGED,
    /** A converter with PWM, a DC limit, an undamped filter and real sensors. */
    SWITCHED
  }

  @AttributeDefinition(description = "averaged (the paper's) or switched.")
  Kind simulator_model() default Kind.AVERAGED;

  @AttributeDefinition(description = "Seed of the noise.")
  long simulator_seed() default 1;

  @AttributeDefinition(description = "Output variance times the period in seconds")
  @Range(min = 0, max = 1)
  double simulator_noisePower() default 0;

  @AttributeDefinition(description = "Periods that a move takes to arrive.")
  @Range(min = 0, max = SimulatorSettings.MAX_DELAY)
  int simulator_delay() default 0;

  @AttributeDefinition(description = "The source's voltage.")
  double simulator_grid_voltage() default 1;

  @AttributeDefinition(description = "Hertz; 0 is the rated frequency.")
  double simulator_grid_frequency() default 0;

  @AttributeDefinition(description = "The line's.")
  double simulator_grid_inductance() default 0.04;

  @AttributeDefinition(description = "The line's.")
  double simulator_grid_resistance() default 0.03;

  @AttributeDefinition(description = "Short-circuit ratio; unless 0, replaces those two.")
  double simulator_grid_scr() default 0;

  @AttributeDefinition(description = "Amplitude. From here on, switched only.")
  double simulator_grid_negativeSequence() default 0;

  @AttributeDefinition(description = "Amplitude.")
  double simulator_grid_harmonic5() default 0;

  @AttributeDefinition(description = "Amplitude.")
  double simulator_grid_harmonic7() default 0;

  @AttributeDefinition(description = "Amplitude.")
  double simulator_grid_harmonic11() default 0;

  @AttributeDefinition(description = "Amplitude.")
  double simulator_grid_harmonic13() default 0;

  @AttributeDefinition(description = "Each neighbour's P0.")
  double simulator_grid_neighbourPower() default 0;

  @AttributeDefinition(description = "Further converters on the bus.")
  @Range(min = 0, max = 8)
  int simulator_neighbours() default 0;

  @AttributeDefinition(description = "Bridge-side inductance.")
  @Range(min = 0.01, max = 0.5)
  double simulator_filter_l1() default 0.073;

  @AttributeDefinition(description = "Capacitance.")
  @Range(min = 0.005, max = 0.5)
  double simulator_filter_c() default 0.043;

  @AttributeDefinition(description = "Grid-side inductance.")
  @Range(min = 0.01, max = 0.5)
  double simulator_filter_l2() default 0.073;

  @AttributeDefinition(description = "Conductance across the capacitor.")
  @Range(min = 0, max = 1)
  double simulator_filter_load() default 0;

  @AttributeDefinition(description = "Per unit of peak phase voltage.")
  @Range(min = 1.5, max = 4)
  double simulator_bridge_dcVoltage() default 1.9902;

  @AttributeDefinition(description = "Seconds.")
  @Range(min = 0, max = 1e-5)
  double simulator_bridge_deadTime() default 0;

  @AttributeDefinition(description = "Hertz.")
  @Range(min = 50, max = 1000)
  double simulator_currentLoop_bandwidth() default 400;

  @AttributeDefinition(description = "Low-pass on the feed-forward, hertz.")
  @Range(min = 1, max = 1000)
  double simulator_currentLoop_voltageBandwidth() default 40;

  @AttributeDefinition(description = "The converter's own PLL, hertz.")
  @Range(min = 0.5, max = 200)
  double simulator_pll_bandwidth() default 20;

  @AttributeDefinition(description = "Low-pass on its voltage, hertz.")
  @Range(min = 0.5, max = 1000)
  double simulator_pll_voltageBandwidth() default 40;

  @AttributeDefinition(description = "Standard deviation of each sample.")
  @Range(min = 0, max = 0.1)
  double simulator_sensors_noise() default 0.003;

  @AttributeDefinition(description = "On phase A's current.")
  @Range(min = -0.2, max = 0.2)
  double simulator_sensors_offset() default 0;

  @AttributeDefinition(description = "On phase B's current.")
  @Range(min = -0.2, max = 0.2)
  double simulator_sensors_gainError() default 0;

  @AttributeDefinition(description = "Low-pass on the outputs, hertz; 0 is none.")
  @Range(min = 0, max = 5000)
  double simulator_sensors_bandwidth() default 0;

  @AttributeDefinition(description = "Report each period's mean, not its last sample.")
  boolean simulator_sensors_averaged() default false;
}
