package org.deepc.app.generated;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.deepc.app.harness.Invocation;
import org.deepc.common.Folders;
import org.junit.jupiter.api.Test;

/** Holds every generated file to its declarations. With {@code -Dgenerate} it writes them. */
class GeneratedFilesTest {
  private static final Path ROOT = Path.of("..");

  @Test
  void noneIsStale() throws IOException {
    List<String> stale = new ArrayList<>();
    for (Map.Entry<String, String> generated : generate().entrySet()) {
      Path file = ROOT.resolve(generated.getKey());
      if (Files.exists(file) && Files.readString(file).equals(generated.getValue())) {
        continue;
      }
      if (Boolean.getBoolean("generate")) {
        Files.writeString(file, generated.getValue());
        System.out.println("Wrote " + generated.getKey());
      } else {
        stale.add(generated.getKey());
      }
    }

    assertThat(stale).as("files that differ from their declarations; run bin/generate").isEmpty();
  }

  @Test
  void everyDefaultFileIsGeneratedAndEveryKeyIsDescribed() throws IOException {
    assertThat(Folders.list(ROOT.resolve("config")).stream().map(Folders::name))
        .containsExactlyElementsOf(
            ConfigReference.FILES.stream().map(ConfigReference.File::name).toList());
    assertThat(ConfigReference.FILES)
        .flatMap(ConfigReference.File::keys)
        .allSatisfy(key -> assertThat(key.meaning()).as(key.name()).isNotEmpty());
  }

  private static Map<String, String> generate() throws IOException {
    Map<String, String> files = new TreeMap<>();
    files.put("firmware/core/deepc_codes.h", CEnums.header());
    files.put("firmware/core/results.c", CEnums.results());
    files.put("firmware/core/deepc_settings.h", CLaw.header());
    files.put("firmware/core/law_table.h", CLaw.table());
    files.put("firmware/core/deepc_status.h", CStatus.header());
    files.put("firmware/device/status_codec.h", CStatus.codec());
    ConfigReference.FILES.forEach(
        file -> files.put("config/" + file.name(), ConfigReference.defaults(file)));
    String manual = "docs/configuration.md";
    files.put(manual, ConfigReference.manual(Files.readString(ROOT.resolve(manual))));
    files.put("docs/tags.md", Invocation.of("tags", "markdown").done());
    files.put("models/tags.csv", Invocation.of("tags", "csv").done());
    files.put("models/deepc.NodeSet2.xml", Invocation.of("tags", "nodeset").done());
    return files;
  }
}
