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

  @AttributeDefinition(
      description =
          "The converter that is simulated: the paper's averaged one, or a switched one with"
              + " PWM, a DC limit, real sensors and Vd")
  Kind simulator_model() default Kind.AVERAGED;

  @AttributeDefinition(description = "The seed of the simulated noise")
  long simulator_seed() default 1;

  @AttributeDefinition(
      description =
          "The measurement noise on each output, as its variance times the period in"
              + " seconds. The paper has 1e-7")
  @Range(min = 0, max = 1)
  double simulator_noisePower() default 0;

  @AttributeDefinition(description = "The time that a move takes to reach the converter")
  @Range(min = 0, max = SimulatorSettings.MAX_DELAY, unit = "periods")
  int simulator_delay() default 0;

  @AttributeDefinition(description = "The voltage of the grid's source")
  @Range(unit = "p.u.")
  double simulator_grid_voltage() default 1;

  @AttributeDefinition(description = "The grid's frequency. With 0 it is the rated frequency")
  @Range(unit = "Hz")
  double simulator_grid_frequency() default 0;

  @AttributeDefinition(description = "The inductance of the line to the grid")
  @Range(unit = "p.u.")
  double simulator_grid_inductance() default 0.04;

  @AttributeDefinition(description = "The resistance of the line to the grid")
  @Range(unit = "p.u.")
  double simulator_grid_resistance() default 0.03;

  @AttributeDefinition(
      description =
          "The grid's short-circuit ratio. Unless it is 0, it replaces the line's inductance"
              + " and resistance")
  double simulator_grid_scr() default 0;

  @AttributeDefinition(
      description = "The amplitude of the grid voltage's negative sequence. Switched model only")
  @Range(unit = "p.u.")
  double simulator_grid_negativeSequence() default 0;

  @AttributeDefinition(
      description = "The amplitude of the grid voltage's 5th harmonic. Switched model only")
  @Range(unit = "p.u.")
  double simulator_grid_harmonic5() default 0;

  @AttributeDefinition(
      description = "The amplitude of the grid voltage's 7th harmonic. Switched model only")
  @Range(unit = "p.u.")
  double simulator_grid_harmonic7() default 0;

  @AttributeDefinition(
      description = "The amplitude of the grid voltage's 11th harmonic. Switched model only")
  @Range(unit = "p.u.")
  double simulator_grid_harmonic11() default 0;

  @AttributeDefinition(
      description = "The amplitude of the grid voltage's 13th harmonic. Switched model only")
  @Range(unit = "p.u.")
  double simulator_grid_harmonic13() default 0;

  @AttributeDefinition(
      description = "The active setpoint of each neighbouring converter. Switched model only")
  @Range(unit = "p.u.")
  double simulator_grid_neighbourPower() default 0;

  @AttributeDefinition(
      description =
          "The share of the line's reactance that a series capacitor cancels. Switched model only")
  double simulator_grid_seriesCompensation() default 0;

  @AttributeDefinition(
      description =
          "The breaker between the terminals and the line: 1 is closed, and 0 starts the"
              + " converter on a dead bus. Switched model only")
  double simulator_grid_breaker() default 1;

  @AttributeDefinition(
      description =
          "The active power of a load on the terminals, at the rated voltage. Switched model only")
  @Range(unit = "p.u.")
  double simulator_grid_loadP() default 0;

  @AttributeDefinition(
      description =
          "The inductive power of a load on the terminals, at the rated voltage. Switched model only")
  @Range(unit = "p.u.")
  double simulator_grid_loadQ() default 0;

  @AttributeDefinition(
      description = "The number of further converters on the bus. Switched model only")
  @Range(min = 0, max = 8)
  int simulator_neighbours() default 0;

  @AttributeDefinition(
      description = "The filter's inductance on the side of the bridge. Switched model only")
  @Range(min = 0.01, max = 0.5, unit = "p.u.")
  double simulator_filter_l1() default 0.073;

  @AttributeDefinition(description = "The filter's capacitance. Switched model only")
  @Range(min = 0.005, max = 0.5, unit = "p.u.")
  double simulator_filter_c() default 0.043;

  @AttributeDefinition(
      description = "The filter's inductance on the side of the grid. Switched model only")
  @Range(min = 0.01, max = 0.5, unit = "p.u.")
  double simulator_filter_l2() default 0.073;

  @AttributeDefinition(
      description = "The conductance across the filter's capacitor. Switched model only")
  @Range(min = 0, max = 1, unit = "p.u.")
  double simulator_filter_load() default 0;

  @AttributeDefinition(
      description = "The DC voltage, relative to the rated peak phase voltage. Switched model only")
  @Range(min = 1.5, max = 4, unit = "p.u.")
  double simulator_bridge_dcVoltage() default 1.9902;

  @AttributeDefinition(description = "The bridge's dead time. Switched model only")
  @Range(min = 0, max = 1e-5, unit = "s")
  double simulator_bridge_deadTime() default 0;

  @AttributeDefinition(
      description = "The bandwidth of the converter's current loop. Switched model only")
  @Range(min = 50, max = 1000, unit = "Hz")
  double simulator_currentLoop_bandwidth() default 400;

  @AttributeDefinition(
      description =
          "The bandwidth of the low-pass filter on the current loop's voltage feed-forward."
              + " Switched model only")
  @Range(min = 1, max = 1000, unit = "Hz")
  double simulator_currentLoop_voltageBandwidth() default 40;

  @AttributeDefinition(
      description = "The bandwidth of the converter's own PLL. Switched model only")
  @Range(min = 0.5, max = 200, unit = "Hz")
  double simulator_pll_bandwidth() default 20;

  @AttributeDefinition(
      description =
          "The bandwidth of the low-pass filter on the voltage that the converter's own PLL"
              + " uses. Switched model only")
  @Range(min = 0.5, max = 1000, unit = "Hz")
  double simulator_pll_voltageBandwidth() default 40;

  @AttributeDefinition(
      description = "The standard deviation of each sensor's samples. Switched model only")
  @Range(min = 0, max = 0.1, unit = "p.u.")
  double simulator_sensors_noise() default 0.003;

  @AttributeDefinition(
      description = "The offset of the sensor for phase A's current. Switched model only")
  @Range(min = -0.2, max = 0.2, unit = "p.u.")
  double simulator_sensors_offset() default 0;

  @AttributeDefinition(
      description =
          "The relative gain error of the sensor for phase B's current. Switched model only")
  @Range(min = -0.2, max = 0.2)
  double simulator_sensors_gainError() default 0;

  @AttributeDefinition(
      description =
          "The bandwidth of a low-pass filter on the outputs. With 0 there is none. Switched"
              + " model only")
  @Range(min = 0, max = 5000, unit = "Hz")
  double simulator_sensors_bandwidth() default 0;

  @AttributeDefinition(
      description =
          "Whether the outputs are each period's mean, instead of its last sample. Switched"
              + " model only")
  boolean simulator_sensors_averaged() default false;

  @AttributeDefinition(
      description =
          "Whether the outputs take the voltage's mean over a carrier period, which is free of the"
              + " switching ripple, instead of a sample. Switched model only")
  boolean simulator_sensors_integrating() default false;
}
