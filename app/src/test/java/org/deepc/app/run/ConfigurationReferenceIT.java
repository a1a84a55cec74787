package org.deepc.app.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.deepc.app.harness.DeepcProcess;
import org.deepc.common.Folders;
import org.deepc.launcher.config.ConfigFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Holds the manual and the commented files to the Config annotations, as Metatype has them. */
class ConfigurationReferenceIT {
  private static final String KEYS_HEADING = "## Keys\n";

  /** The manual and the commented file show these for P alone. */
  private static final Pattern PLANT_TAG = Pattern.compile("link\\.\\w+\\.(node|scale|offset)");

  private static final Map<String, List<Key>> KEYS_BY_FILE = new TreeMap<>();

  private record Key(String name, String standard, String meaning) {}

  @BeforeAll
  static void readMetatype() throws Exception {
    for (String bundle :
        List.of(
            "supervisor",
            "data-manager",
            "simulator",
            "plant-link",
            "controller",
            "opcua-server")) {
      try (ZipFile jar =
          new ZipFile(
              DeepcProcess.INSTALLATION.resolve("bundles/deepc-" + bundle + ".jar").toFile())) {
        for (ZipEntry entry : Collections.list(jar.entries())) {
          if (entry.getName().matches("OSGI-INF/metatype/.*\\.xml")) {
            read(jar.getInputStream(entry));
          }
        }
      }
    }
  }

  @Test
  void theManualListsEveryKey() throws IOException {
    String manual = Files.readString(Path.of("../docs/configuration.md"));
    StringBuilder current =
        new StringBuilder(manual.substring(0, manual.indexOf(KEYS_HEADING)) + KEYS_HEADING);
    KEYS_BY_FILE.forEach(
        (file, keys) -> {
          current.append(
              "\n### `"
                  + file.replace("Converter1", "NAME")
                  + "`\n\n| Key | Default | Meaning |\n|---|---|---|\n");
          keys.stream()
              .filter(key -> !followsThePatternOfP(key))
              .forEach(key -> current.append(row(key)));
        });
    Files.writeString(Path.of("target/configuration.md"), current);

    assertThat(manual)
        .as("update it with: cp app/target/configuration.md docs/")
        .isEqualTo(current.toString());
  }

  @Test
  void theCommentedFilesShowEveryKeyWithItsDefault() throws IOException {
    assertThat(Folders.list(Path.of("../config")).stream().map(Folders::name))
        .containsExactlyElementsOf(KEYS_BY_FILE.keySet());
    for (Map.Entry<String, List<Key>> file : KEYS_BY_FILE.entrySet()) {
      String uncommented =
          Files.readString(Path.of("../config", file.getKey())).replaceAll("(?m)^#(?=\\w)", "");
      Map<String, String> shown = ConfigFile.parse(uncommented.getBytes(UTF_8));
      shown.replaceAll((name, value) -> plain(value));
      // A new home starts on the switched converter, with quiet sensors.
      shown.replace("simulator.model", "switched", "averaged");
      shown.replace("simulator.sensors.noise", "0", "0.003");
      Map<String, String> declared =
          file.getValue().stream()
              .filter(key -> shown.containsKey(key.name) || !PLANT_TAG.matcher(key.name).matches())
              .collect(Collectors.toMap(Key::name, Key::standard));

      assertThat(shown).as(file.getKey()).containsExactlyInAnyOrderEntriesOf(declared);
    }
  }

  private static void read(InputStream metatype) throws Exception {
    Document xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(metatype);
    Element designate = (Element) xml.getElementsByTagName("Designate").item(0);
    String file =
        designate.hasAttribute("pid")
            ? designate.getAttribute("pid")
            : designate.getAttribute("factoryPid") + "-Converter1";
    NodeList attributes = xml.getElementsByTagName("AD");
    for (int i = 0; i < attributes.getLength(); i++) {
      Element key = (Element) attributes.item(i);
      // Metatype escapes the blanks in a default.
      String standard = key.getAttribute("default").replace("\\ ", " ");
      boolean choice = key.hasChildNodes();
      KEYS_BY_FILE
          .computeIfAbsent(file + ".cfg", name -> new ArrayList<>())
          .add(
              new Key(
                  key.getAttribute("id"),
                  choice ? standard.toLowerCase(Locale.ROOT).replace('_', '-') : plain(standard),
                  key.getAttribute("description").replaceFirst("\\.$", "")));
    }
  }

  private static boolean followsThePatternOfP(Key key) {
    return PLANT_TAG.matcher(key.name).matches()
        && !key.name.startsWith("link.P.")
        && !key.name.equals("link.Vd.node");
  }

  private static String row(Key key) {
    String meaning = key.meaning;
    if (meaning.isEmpty() && PLANT_TAG.matcher(key.name).matches()) {
      meaning =
          key.name.endsWith("node")
              ? "A tag's NodeId. Every [plant tag](commissioning.md) has this key, under its name"
              : key.name.endsWith("scale")
                  ? "tag = per unit × scale + offset"
                  : "Every analogue tag has these two";
    }
    assertThat(meaning).as("the description of " + key.name).isNotEmpty();
    return "| `%s` | %s | %s |\n"
        .formatted(key.name, key.standard.isEmpty() ? "empty" : "`" + key.standard + "`", meaning);
  }

  private static String plain(String value) {
    return value.matches("-?\\d+(\\.\\d+)?([eE]-?\\d+)?")
        ? new BigDecimal(value).stripTrailingZeros().toPlainString()
        : value;
  }
}
