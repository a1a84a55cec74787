package org.deepc.benchmarks.forming;

import static org.deepc.offline.gridtest.GridTest.WATCHED;
import static org.deepc.offline.scenario.Event.command;
import static org.deepc.offline.scenario.Event.grid;
import static org.deepc.offline.scenario.Event.set;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.Setting;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.deepc.offline.bench.Bench;
import org.deepc.offline.scenario.Event;
import org.deepc.offline.scenario.Scenario;

/** Draws a converter, a grid and an event. Seeds take the kinds of event in turn. */
final class CaseDraw {
  /** The kinds of event, with the groups in which they are published. */
  enum Kind {
    POWER_STEP("Setpoints"),
    VOLTAGE_STEP("Setpoints"),
    SLOW_RAMP("Ramps"),
    SMALL_JUMP("Small events"),
    SHALLOW_SAG("Small events"),
    LARGE_JUMP("At the limit"),
    DEEP_SAG("At the limit"),
    FAST_RAMP("At the limit"),
    ISLAND("Island"),
    ISLAND_OF_TWO("Island"),
    CHANGED_AT_REST("Stale"),
    CHANGED_UNDER_LOAD("Stale");

    final String group;

    Kind(String group) {
      this.group = group;
    }
  }

  private static final double WEAKEST = 1.2;
  private static final double STIFFEST = 20;

  /** Seeds take these many bands of grid strength in turn, so that few cases cover them all. */
  private static final int BANDS = 5;

  /** The unit has settled this many seconds after it began to form. */
  private static final double SETTLING = 0.9;

  private final SplittableRandom random;
  private final double scr;

  /** The most P that this grid takes well within the current limit. */
  private final double most;

  private Scenario scenario = Scenario.switched(0).with("forming.enabled", true);
  private double at = Bench.FORMS + SETTLING;
  private double power;

  private CaseDraw(long seed) {
    random = new SplittableRandom(seed);
    scr = WEAKEST * Math.pow(STIFFEST / WEAKEST, (seed % BANDS + random.nextDouble()) / BANDS);
    most = Math.min(0.9, 0.55 * scr);
    power = random.nextDouble(-most, most);
    scenario =
        scenario
            .withSeed(seed)
            .with("simulator.grid.scr", scr)
            .with("simulator.filter.l1", random.nextDouble(0.06, 0.12))
            .with("simulator.filter.c", random.nextDouble(0.03, 0.065))
            .with("simulator.filter.l2", random.nextDouble(0.04, 0.1))
            .with("simulator.currentLoop.bandwidth", random.nextDouble(300, 450))
            .with("simulator.bridge.dcVoltage", random.nextDouble(1.95, 2.2));
  }

  /**
   * Returns the cases of so many seeds. Every 60 hold each kind once in each band.
   *
   * @param integrating whether the converter reports its voltage free of the switching ripple
   */
  static Stream<ScoredCase> cases(long first, int count, boolean integrating) {
    return LongStream.range(first, first + count).mapToObj(seed -> of(seed, integrating));
  }

  private static ScoredCase of(long seed, boolean integrating) {
    Kind kind = Kind.values()[(int) (seed % Kind.values().length)];
    CaseDraw draw = new CaseDraw(seed);
    draw.scenario = draw.scenario.with("simulator.sensors.integrating", integrating);
    Event[] events = draw.events(kind).toArray(Event[]::new);
    return new ScoredCase(
        seed,
        kind,
        Bench.BUILT_IN.forming(draw.scenario, draw.power).followedBy(draw.at + WATCHED, events));
  }

  private List<Event> events(Kind kind) {
    return switch (kind) {
      case POWER_STEP ->
          List.of(set(at, Setting.P0, power - Math.signum(power) * random.nextDouble(0.2, most)));
      case VOLTAGE_STEP -> List.of(set(at, Setting.V0, 1 + either(0.02, 0.04)));
      case SLOW_RAMP -> {
        power /= 3;
        yield ramp(either(0.3, 0.8), random.nextDouble(0.5, 1));
      }
      case SMALL_JUMP -> {
        power /= 2;
        yield List.of(grid(at, Parameter.PHASE_JUMP, either(5, 10)));
      }
      case SHALLOW_SAG -> sag(random.nextDouble(0.9, 0.97));
      case LARGE_JUMP -> List.of(grid(at, Parameter.PHASE_JUMP, either(25, 60)));
      case DEEP_SAG -> sag(random.nextDouble(0.1, 0.7));
      case FAST_RAMP ->
          ramp(-Math.signum(power) * random.nextDouble(1, 2), random.nextDouble(2, 4));
      case ISLAND -> island(0);
      case ISLAND_OF_TWO -> island(0.5);
      case CHANGED_AT_REST -> stale(Bench.FORMS);
      case CHANGED_UNDER_LOAD -> stale(at);
    };
  }

  private List<Event> ramp(double hertz, double rate) {
    return List.of(
        grid(at, Parameter.FREQUENCY_RAMP, rate), grid(at, Parameter.FREQUENCY, 50 + hertz));
  }

  private List<Event> sag(double voltage) {
    return List.of(
        grid(at, Parameter.FAULT_VOLTAGE, voltage),
        grid(at, Parameter.FAULT, random.nextInt(100, 300) / 1e3));
  }

  private List<Event> island(double peersRating) {
    double load = random.nextDouble(0.2, 0.9) * (1 + peersRating);
    power = Math.min(most, load / (1 + peersRating)) - random.nextDouble(0.5);
    scenario =
        scenario
            .with("simulator.grid.loadP", Math.min(load, most))
            .with("simulator.grid.loadQ", 0.2 * load);
    Event opens = grid(at, Parameter.BREAKER, 0);
    if (peersRating == 0) {
      return List.of(opens);
    }
    scenario = scenario.withPeers(new Scenario.Peer(peersRating, Map.of()));
    return List.of(
        command(Bench.FORMS, Command.START_FORMING).onUnit(2),
        set(Bench.FORMS, Setting.P0, random.nextDouble(0.5)).onUnit(2),
        opens);
  }

  /** It has recorded on a grid two to five times as weak or as stiff. A small event follows. */
  private List<Event> stale(double changes) {
    double factor = random.nextDouble(2, 5);
    boolean wasStiffer =
        scr / factor < WEAKEST || (scr * factor < STIFFEST && random.nextBoolean());
    scenario = scenario.with("simulator.grid.scr", wasStiffer ? scr * factor : scr / factor);
    power = Math.signum(power) * Math.min(Math.abs(power), wasStiffer ? most : 0.55 * scr / factor);
    at = changes + SETTLING;
    Kind next = Kind.values()[random.nextInt(Kind.SHALLOW_SAG.ordinal() + 1)];
    return Stream.concat(Stream.of(grid(changes, Parameter.SCR, scr)), events(next).stream())
        .toList();
  }

  private double either(double least, double largest) {
    return (random.nextBoolean() ? 1 : -1) * random.nextDouble(least, largest);
  }
}
