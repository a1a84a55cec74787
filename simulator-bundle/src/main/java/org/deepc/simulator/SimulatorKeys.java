package org.deepc.simulator;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.deepc.api.config.ConfigException;
import org.deepc.api.config.TypedConfig;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.deepc.simulator.switched.Design;

/** Turns the keys of a unit's configuration into a simulator's settings. */
final class SimulatorKeys {
  /** The one key outside its section that the simulator obeys. The supervisor checks it. */
  @interface Ratings {
    double ratings_frequency() default 50;
  }

  private SimulatorKeys() {}

  static SimulatorSettings read(Duration period, Map<String, ?> keys) {
    SimulatorConfig config = config(keys);
    boolean switched = config.simulator_model() == SimulatorConfig.Kind.SWITCHED;
    double ratedHertz = switched ? ratedHertz(keys) : LclCircuit.RATED_HERTZ;
    Design design = design(config, ratedHertz);
    // The paper's converter has quiet sensors, so a file may say so.
    if (!switched
        && Stream.of(Map.<String, Object>of(), Map.of("simulator.sensors.noise", 0))
            .noneMatch(harmless -> design.equals(design(config(harmless), ratedHertz)))) {
      throw new ConfigException(
          "the simulator's filter, bridge, currentLoop, pll, sensors and neighbours need"
              + " simulator.model = switched");
    }
    return new SimulatorSettings(
        period,
        config.simulator_seed(),
        config.simulator_noisePower(),
        config.simulator_delay(),
        grid(config, ratedHertz),
        switched ? Optional.of(design) : Optional.empty());
  }

  private static SimulatorConfig config(Map<String, ?> keys) {
    return TypedConfig.read(SimulatorConfig.class, keys, key -> key.startsWith("simulator."));
  }

  private static double ratedHertz(Map<String, ?> keys) {
    return TypedConfig.read(Ratings.class, keys, key -> false).ratings_frequency();
  }

  private static Grid grid(SimulatorConfig config, double ratedHertz) {
    double hertz = config.simulator_grid_frequency();
    Grid grid =
        new Grid(
                config.simulator_grid_voltage(),
                hertz == 0 ? ratedHertz : hertz,
                config.simulator_grid_inductance(),
                config.simulator_grid_resistance())
            .with(Parameter.NEGATIVE_SEQUENCE, config.simulator_grid_negativeSequence())
            .with(Parameter.HARMONIC_5, config.simulator_grid_harmonic5())
            .with(Parameter.HARMONIC_7, config.simulator_grid_harmonic7())
            .with(Parameter.HARMONIC_11, config.simulator_grid_harmonic11())
            .with(Parameter.HARMONIC_13, config.simulator_grid_harmonic13())
            .with(Parameter.NEIGHBOUR_POWER, config.simulator_grid_neighbourPower())
            .with(Parameter.SERIES_COMPENSATION, config.simulator_grid_seriesCompensation())
            .with(Parameter.BREAKER, config.simulator_grid_breaker())
            .with(Parameter.LOAD_P, config.simulator_grid_loadP())
            .with(Parameter.LOAD_Q, config.simulator_grid_loadQ());
    double scr = config.simulator_grid_scr();
    return scr == 0 ? grid : grid.with(Parameter.SCR, scr);
  }

  private static Design design(SimulatorConfig config, double ratedHertz) {
    return new Design(
        ratedHertz,
        new Design.Filter(
            config.simulator_filter_l1(),
            config.simulator_filter_c(),
            config.simulator_filter_l2(),
            config.simulator_filter_load()),
        new Design.PowerStage(
            config.simulator_bridge_dcVoltage(), config.simulator_bridge_deadTime()),
        new Design.Bandwidths(
            config.simulator_currentLoop_bandwidth(),
            config.simulator_currentLoop_voltageBandwidth(),
            config.simulator_pll_bandwidth(),
            config.simulator_pll_voltageBandwidth()),
        new Design.SensorErrors(
            config.simulator_sensors_noise(),
            config.simulator_sensors_offset(),
            config.simulator_sensors_gainError(),
            config.simulator_sensors_bandwidth(),
            config.simulator_sensors_averaged(),
            config.simulator_sensors_integrating()),
        config.simulator_neighbours());
  }
}
