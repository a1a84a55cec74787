package org.deepc.offline.scenario;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.deepc.simulator.Grid;
import org.deepc.simulator.SimulatorSettings;

/**
 * One simulated run. The same scenario always gives the same trace.
 *
 * @param plant the converter, its grid and the seed of all noise
 * @param duration in seconds
 * @param lostSamples the share of measurements that never reach the controller
 * @param configuration keys of a unit's configuration, {@code tuning.lambdaG} for one
 * @param events kept in order of time; those of one time stay in their given order
 */
public record Scenario(
    SimulatorSettings plant,
    double duration,
    double lostSamples,
    Map<String, String> configuration,
    List<Event> events) {

  /** Copies the configuration and sorts the events. */
  public Scenario {
    configuration = Map.copyOf(configuration);
    events = events.stream().sorted(Comparator.comparingDouble(Event::at)).toList();
  }

  /** Returns how many periods start before a time, in seconds. */
  public long periodsBefore(double time) {
    return -Math.floorDiv(-Math.round(time * 1e9), plant.period().toNanos());
  }

  /** Returns this scenario with other noise on its excitation and measurements. */
  public Scenario withSeed(long seed) {
    return withPlant(plant.period(), seed, plant.noisePower(), plant.delay(), plant.grid());
  }

  /** Returns this scenario with another power of measurement noise. */
  public Scenario withNoise(double power) {
    return withPlant(plant.period(), plant.seed(), power, plant.delay(), plant.grid());
  }

  /** Returns this scenario with a delay of so many periods. */
  public Scenario withDelay(int periods) {
    return withPlant(plant.period(), plant.seed(), plant.noisePower(), periods, plant.grid());
  }

  private Scenario withPlant(Duration period, long seed, double noise, int delay, Grid grid) {
    SimulatorSettings changed = new SimulatorSettings(period, seed, noise, delay, grid);
    return new Scenario(changed, duration, lostSamples, configuration, events);
  }

  /** Returns this scenario with one key of the unit's configuration set. */
  public Scenario with(String key, Object value) {
    Map<String, String> changed = new HashMap<>(configuration);
    changed.put(key, value.toString());
    return new Scenario(plant, duration, lostSamples, changed, events);
  }

  /** Returns this scenario with these events alone, and this duration in seconds. */
  public Scenario withEvents(double seconds, List<Event> only) {
    return new Scenario(plant, seconds, lostSamples, configuration, only);
  }

  /** Returns this scenario with more events, and this duration in seconds. */
  public Scenario followedBy(double seconds, Event... more) {
    return withEvents(seconds, Stream.concat(events.stream(), Stream.of(more)).toList());
  }
}
