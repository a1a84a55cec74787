package org.deepc.app.generated;

import static java.util.Map.entry;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deepc.supervisor.settings.UnitSettings;

/** The default files in config/ and the manual's tables of keys. */
final class ConfigReference {
  private static final String KEYS_HEADING = "## Keys\n";
  private static final String UNIT_FILE = "deepc.unit-Converter1.cfg";

  /** Every plant tag has these keys. Those of P stand for all, and alone have descriptions. */
  private static final Pattern PLANT_TAG = Pattern.compile("link\\.\\w+\\.(node|scale|offset)");

  /** The keys that a new home's unit sets. It starts on the switched converter, without noise. */
  private static final Map<String, String> NEW_UNIT =
      Map.of("plant", "simulator", "simulator.model", "switched", "simulator.sensors.noise", "0");

  /** A section without a title here has its own name as one. */
  private static final Map<String, String> TITLES =
      Map.ofEntries(
          entry("authority", "Who controls the plant"),
          entry("onboard", "A device that runs the cycle itself; see docs/firmware.md"),
          entry("ratings", "Ratings"),
          entry("pll", "The conventional controller's PLL"),
          entry("power", "The conventional controller's power loops"),
          entry("rideThrough", "Fault ride-through; see docs/grid.md"),
          entry("droop", "Frequency and voltage droops; see docs/grid.md"),
          entry("limits", "Limits"),
          entry("setpoints", "Setpoints"),
          entry("protection", "Trips to the PLL"),
          entry("excitation", "Recording"),
          entry("simulator", "The simulated converter (plant = simulator); see docs/simulator.md"),
          entry("link", "A real converter (plant = a URL); see docs/commissioning.md"),
          entry("recordings", "Recordings"),
          entry("trips", "Trip records"));

  /** One file of config/. */
  record File(String name, String introduction, List<Key> keys) {}

  static final List<File> FILES =
      List.of(
          new File(
              "deepc.controller.cfg",
              "The default tuning of the control method \"deepc\", for every unit. A unit overrides"
                  + " a key in its own file, as in \"tuning.lambdaG = auto\". docs/tuning.md says"
                  + " what to change when.",
              Key.of("org.deepc.controller.DeepcConfig")),
          new File(
              "deepc.server.cfg",
              "The OPC UA server for operators. An edit applies at once and makes clients"
                  + " reconnect, while control goes on.",
              Key.of("org.deepc.opcua.server.ServerConfig")),
          new File(
              "deepc.store.cfg",
              "How much each unit keeps under data/. Past a limit the oldest files are deleted, but"
                  + " never the newest, nor a recording that is selected or belongs to a stored"
                  + " model.",
              Key.of("org.deepc.data.store.StoreComponent$Config")),
          new File(
              UNIT_FILE,
              "One converter, named after this file. Copy it to deepc.unit-Converter2.cfg to add"
                  + " another. A line that starts with # and a key shows the default: remove the #"
                  + " to change it. Edits apply at once, and a wrong one is refused in the log. Any"
                  + " key of deepc.controller.cfg can be set for this unit alone, as in"
                  + " \"tuning.lambdaG = 100\". See docs/configuration.md.",
              unitKeys()));

  private ConfigReference() {}

  private static List<Key> unitKeys() {
    Predicate<Key> shown =
        key -> !(key.meaning().isEmpty() && PLANT_TAG.matcher(key.name()).matches());
    return Stream.of(
            Key.of("org.deepc.supervisor.settings.SupervisorConfig"),
            UnitSettings.CYCLE_KEYS.stream().map(Key::of).toList(),
            Key.of("org.deepc.data.collection.ExcitationConfig"),
            Key.of("org.deepc.simulator.SimulatorConfig"),
            Key.of("org.deepc.opcua.link.LinkConfig"))
        .flatMap(List::stream)
        .filter(shown)
        .collect(Collectors.groupingBy(Key::section, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  /** Returns the manual's page with new tables in place of all that follows their heading. */
  static String manual(String page) {
    StringBuilder text =
        new StringBuilder(page.substring(0, page.indexOf(KEYS_HEADING)) + KEYS_HEADING);
    for (File file : FILES) {
      text.append("\n### `%s`\n\n".formatted(file.name.replace("Converter1", "NAME")))
          .append("| Key | Default | Unit | Allowed | Meaning |\n|---|---|---|---|---|\n");
      for (Key key : file.keys) {
        String standard = key.standard().isEmpty() ? "empty" : "`" + key.standard() + "`";
        text.append(
            "| `%s` | %s | %s | %s | %s. |\n"
                .formatted(key.name(), standard, key.unit(), key.allowed(), key.meaning()));
      }
    }
    return text.toString();
  }

  static String defaults(File file) {
    StringBuilder text =
        new StringBuilder("# format,deepc-config,1\n\n" + comment(file.introduction));
    String section = "";
    for (Key key : file.keys) {
      if (!key.section().equals(section)) {
        section = key.section();
        text.append("\n# --- %s ---\n".formatted(TITLES.getOrDefault(section, section)));
      }
      boolean set = !file.name.equals(UNIT_FILE) || NEW_UNIT.containsKey(key.name());
      String value = NEW_UNIT.getOrDefault(key.name(), key.standard());
      String range = (key.allowed() + " " + key.unit()).strip();
      String words =
          key.meaning()
              + (range.isEmpty() ? "." : " (" + range + ").")
              + (value.equals(key.standard())
                  ? ""
                  : " Without this line it is " + key.standard() + ".");
      text.append("\n" + comment(words))
          .append(((set ? "" : "#") + key.name() + " = " + value).strip() + "\n");
    }
    return text.toString();
  }

  private static String comment(String words) {
    return "# " + String.join("\n# ", CSource.wrap(words, CSource.COLUMNS - 2)) + "\n";
  }
}
