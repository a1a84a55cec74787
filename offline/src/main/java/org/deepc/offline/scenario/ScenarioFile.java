package org.deepc.offline.scenario;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deepc.api.control.Interval;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.Setting;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.deepc.controller.DeepcFactory;
import org.deepc.offline.json.JsonFile;
import org.deepc.offline.json.JsonValue;
import org.deepc.simulator.Grid;
import org.deepc.simulator.SimulatorSettings;

/** Reads a scenario from JSON. Every key is optional, and an unknown one is refused. */
public final class ScenarioFile {
  private static final Interval PERIODS = new Interval(0.0005, 0.1);
  private static final Interval TIMES = new Interval(0, 86_400);
  private static final int MAX_EVENTS = 10_000;
  private static final Map<String, Parameter> GRID_KEYS =
      new TreeMap<>(
          Map.of(
              "voltage", Parameter.VOLTAGE,
              "frequency", Parameter.FREQUENCY,
              "inductance", Parameter.INDUCTANCE,
              "resistance", Parameter.RESISTANCE,
              "phaseJump", Parameter.PHASE_JUMP));

  /** A unit's keys that say nothing here, or that the scenario has a key of its own for. */
  private static final Pattern NOT_UNIT_KEYS =
      Pattern.compile(
          "plant|period|protection\\.enabled|(simulator|link|tuning)\\..*",
          Pattern.CASE_INSENSITIVE);

  private ScenarioFile() {}

  /**
   * Reads a file.
   *
   * @throws org.deepc.common.CommandException naming the file, the key and what is wrong with it
   */
  public static Scenario read(Path file) {
    JsonValue root =
        JsonFile.read(file)
            .allowOnly(
                "version",
                "seed",
                "period",
                "duration",
                "noisePower",
                "delay",
                "lostSamples",
                "formulation",
                "lambdaG",
                "protection",
                "grid",
                "tuning",
                "unit",
                "events");
    root.get("version").integer(1, 1, 1);
    return new Scenario(
        plant(root),
        number(root.get("duration"), TIMES, 2.5),
        number(root.get("lostSamples"), new Interval(0, 1), 0),
        configuration(root),
        events(root.get("events")));
  }

  private static SimulatorSettings plant(JsonValue root) {
    JsonValue grid = root.get("grid").allowOnly("inductance", "resistance", "voltage", "frequency");
    JsonValue seed = root.get("seed");
    return new SimulatorSettings(
        Duration.ofNanos(Math.round(1e9 * number(root.get("period"), PERIODS, 0.001))),
        seed.isPresent() ? seed.whole(Long.MIN_VALUE, Long.MAX_VALUE) : 1,
        number(root.get("noisePower"), new Interval(0, 1), 0),
        root.get("delay").integer(0, SimulatorSettings.MAX_DELAY, 0),
        new Grid(
            number(grid.get("voltage"), Parameter.VOLTAGE.range(), Grid.STIFF.voltage()),
            number(grid.get("frequency"), Parameter.FREQUENCY.range(), Grid.STIFF.frequency()),
            number(grid.get("inductance"), Parameter.INDUCTANCE.range(), Grid.STIFF.inductance()),
            number(grid.get("resistance"), Parameter.RESISTANCE.range(), Grid.STIFF.resistance())));
  }

  private static Map<String, String> configuration(JsonValue root) {
    Map<String, String> keys = new HashMap<>();
    for (String key : given(root.get("unit"))) {
      JsonValue value = root.get("unit").get(key);
      if (NOT_UNIT_KEYS.matcher(key).matches()) {
        throw value.refuse("cannot be set here; use the scenario's own keys");
      }
      keys.put(key, scalar(value));
    }
    keys.put("protection.enabled", Boolean.toString(root.get("protection").flag(true)));
    tuning(root.get("tuning")).forEach((key, value) -> keys.put("tuning." + key, value));
    for (String key : List.of("formulation", "lambdaG")) {
      if (root.get(key).isPresent() && keys.put("tuning." + key, scalar(root.get(key))) != null) {
        throw root.get(key).refuse("is also set under \"tuning\"; remove one of them");
      }
    }
    return keys;
  }

  private static Map<String, String> tuning(JsonValue tuning) {
    tuning.allowOnly(
        DeepcFactory.forSimulation().defaults().values().keySet().toArray(String[]::new));
    Map<String, String> values = new LinkedHashMap<>();
    given(tuning).forEach(key -> values.put(key, scalar(tuning.get(key))));
    return values;
  }

  private static List<Event> events(JsonValue list) {
    List<JsonValue> entries = list.isPresent() ? list.list() : List.of();
    if (entries.size() > MAX_EVENTS) {
      throw list.refuse("has more than the limit of " + MAX_EVENTS + " entries");
    }
    return entries.stream().flatMap(entry -> eventsOf(entry).stream()).toList();
  }

  private static List<Event> eventsOf(JsonValue entry) {
    entry.allowOnly("at", "command", "set", "tuning", "grid");
    double at = number(entry.get("at"), TIMES);
    List<Event> events = new ArrayList<>();
    JsonValue grid = entry.get("grid").allowOnly(GRID_KEYS.keySet().toArray(String[]::new));
    GRID_KEYS.forEach(
        (key, parameter) -> {
          if (grid.get(key).isPresent()) {
            events.add(Event.grid(at, parameter, number(grid.get(key), parameter.range())));
          }
        });
    JsonValue set = entry.get("set");
    for (String key : given(set)) {
      events.add(Event.set(at, setting(key, set.get(key)), set.get(key).number()));
    }
    tuning(entry.get("tuning")).forEach((key, value) -> events.add(Event.tune(at, key, value)));
    if (entry.get("command").isPresent()) {
      events.add(Event.command(at, command(entry.get("command"))));
    }
    if (events.isEmpty()) {
      throw entry.refuse("does nothing; give it a command, set, tuning or grid");
    }
    return events;
  }

  private static Command command(JsonValue name) {
    return Stream.of(Command.values())
        .filter(command -> command.label().equalsIgnoreCase(name.text().strip()))
        .findFirst()
        .orElseThrow(
            () ->
                name.refuse(
                    Stream.of(Command.values())
                        .map(Command::label)
                        .collect(Collectors.joining(", ", "must be one of ", ""))));
  }

  /** Finds a setting by its tag, such as Limits.PMax, or by the tag's end if that is unique. */
  private static Setting setting(String key, JsonValue place) {
    List<Setting> matches =
        Stream.of(Setting.values())
            .filter(each -> each.label().equals(key) || each.label().endsWith("." + key))
            .toList();
    if (matches.size() == 1) {
      return matches.get(0);
    }
    throw place.refuse(
        (matches.isEmpty() ? Stream.of(Setting.values()) : matches.stream())
            .map(Setting::label)
            .collect(Collectors.joining(", ", "must name one of ", "")));
  }

  private static List<String> given(JsonValue object) {
    return object.keys().stream().filter(key -> object.get(key).isPresent()).toList();
  }

  private static double number(JsonValue value, Interval range, double fallback) {
    return value.isPresent() ? number(value, range) : fallback;
  }

  private static double number(JsonValue value, Interval range) {
    if (!range.contains(value.number())) {
      throw value.refuse(
          "must be from %s to %s, not %s"
              .formatted(plain(range.min()), plain(range.max()), scalar(value)));
    }
    return value.number();
  }

  private static String scalar(JsonValue value) {
    return value.isText() ? value.text() : Double.toString(value.number()).replaceAll("\\.0$", "");
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
