package org.deepc.benchmarks.firmware;

import static org.deepc.api.operator.Command.RESET_FAULT;
import static org.deepc.api.operator.Command.START_FORMING;
import static org.deepc.api.operator.Command.SWITCH_TO_PLL;
import static org.deepc.api.plant.SimulatedGrid.Parameter.BREAKER;
import static org.deepc.api.plant.SimulatedGrid.Parameter.FREQUENCY;
import static org.deepc.api.plant.SimulatedGrid.Parameter.LOAD_P;
import static org.deepc.offline.scenario.Event.command;
import static org.deepc.offline.scenario.Event.grid;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.Setting;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.deepc.offline.scenario.Event;
import org.deepc.offline.scenario.Scenario;

/** The scenarios that take the core through grid-forming, beside the shipped ones. */
final class FormingCases {
  private static final int RANDOM_CASES = 8;

  private FormingCases() {}

  /** Returns the chosen cases and the random ones. */
  static Map<String, Scenario> all() {
    Map<String, Scenario> cases = new LinkedHashMap<>();
    Scenario island =
        enabled()
            .with("simulator.grid.breaker", 0)
            .with("simulator.grid.loadP", 0.5)
            .followedBy(1, command(0.02, START_FORMING));
    cases.put("forming an overload", island.followedBy(3.6, grid(0.8, LOAD_P, 1.35)));
    cases.put(
        "forming into a short",
        island.followedBy(
            2,
            grid(0.8, LOAD_P, 10),
            command(1.5, RESET_FAULT),
            grid(1.5, LOAD_P, 0),
            command(1.51, START_FORMING)));
    cases.put(
        "forming until the grid is back",
        island.followedBy(
            2.4,
            command(0.8, SWITCH_TO_PLL),
            grid(1.2, BREAKER, 1),
            command(1.8, RESET_FAULT),
            command(2, START_FORMING)));
    cases.put("forming above its limit on Q", island.with("limits.qMax", -0.2).followedBy(1.5));
    cases.put("forming below its limit on Q", island.with("limits.qMin", 0.5).followedBy(1.5));
    cases.put(
        "forming on a resonant filter",
        Cases.with(
                enabled(),
                "ratings.frequency=60 simulator.grid.scr=3 simulator.filter.c=0.033 simulator.filter.l2=0.056 simulator.sensors.bandwidth=1000")
            .followedBy(1.3, command(0.5, START_FORMING)));
    cases.put(
        "forming out of step",
        enabled().followedBy(2.5, command(0.3, START_FORMING), grid(0.5, FREQUENCY, 45)));
    cases.put(
        "forming too slowly",
        new Scenario(Duration.ofMillis(4), 1, 0, enabled().configuration(), List.of()));
    for (int seed = 1; seed <= RANDOM_CASES; seed++) {
      cases.put("forming at random " + seed, random(seed));
    }
    return cases;
  }

  /** Returns a unit that is forming at 1.6 s. */
  static Scenario forLostVd() {
    return enabled().followedBy(2.4, command(1, START_FORMING), command(2.2, RESET_FAULT));
  }

  private static Scenario enabled() {
    return Scenario.switched(0).with("forming.enabled", true);
  }

  private static Scenario random(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Event> events = Cases.commissioning();
    events.add(command(1.25, START_FORMING));
    for (double at = 1.3; at < 3.5; at += random.nextDouble(0.15)) {
      events.add(anyEvent(random, at));
    }
    Scenario plain = enabled().withSeed(seed).with("simulator.grid.scr", random.nextDouble(2, 10));
    if (seed % 2 == 0) {
      plain =
          Cases.with(
              plain,
              "limits.current=0.8 limits.pMax=0.5 limits.qMin=-0.1 forming.inertia=2 forming.droop=0.03 forming.voltageDroop=0.1 droop.voltage=0.1 setpoints.ramp=20");
    }
    if (seed % 4 == 0) {
      plain = plain.with("protection.missedSamples", 2);
    }
    return new Scenario(
        plain.period(), 3.6, seed % 4 < 2 ? 0.01 : 0, plain.configuration(), events);
  }

  private static Event anyEvent(SplittableRandom random, double at) {
    return switch (random.nextInt(12)) {
      case 0, 1 -> Event.set(at, Setting.P0, random.nextDouble(-1, 1));
      case 2 -> Event.set(at, Setting.V0, random.nextDouble(0.85, 1.15));
      case 3 -> grid(at, Parameter.PHASE_JUMP, random.nextDouble(-40, 40));
      case 4 -> grid(at, FREQUENCY, random.nextDouble(49, 51));
      case 5 -> grid(at, Parameter.FAULT, random.nextDouble(0.01, 0.15));
      case 6 -> grid(at, LOAD_P, random.nextDouble(0.2, 1));
      case 7 -> command(at, random.nextBoolean() ? Command.STOP_FORMING : SWITCH_TO_PLL);
      case 8 -> command(at, RESET_FAULT);
      default -> command(at, START_FORMING);
    };
  }
}
