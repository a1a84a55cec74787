package org.deepc.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HomeTest {
  private static final Path DEFAULTS = Path.of("..", "config");

  @TempDir Path root;

  @Test
  void aNewHomeGetsTheDefaults() throws IOException {
    try (Home home = Home.open(root.resolve("new/home"), DEFAULTS)) {
      assertThat(home.units()).containsExactly("Converter1");
      assertThat(home.deploy()).isEmptyDirectory();
      assertThat(home.config().resolve("deepc.store.cfg"))
          .hasSameBinaryContentAs(DEFAULTS.resolve("deepc.store.cfg"));
    }
  }

  @Test
  void aVariableThatNoShellExpandedIsRefusedAtOnce() {
    assertThatThrownBy(() -> Home.open(root.resolve("${SITE}"), DEFAULTS))
        .hasMessageContaining("has ${ in its path");
    assertThat(root).isEmptyDirectory();
  }

  @Test
  void aUsedHomeKeepsItsEditsAndGetsOnlyNewComponentsFiles() throws IOException {
    Home.open(root, DEFAULTS).close();
    Files.writeString(root.resolve("config/deepc.store.cfg"), "trips.count = 7");
    Files.delete(root.resolve("config/deepc.unit-Converter1.cfg"));
    Files.delete(root.resolve("config/deepc.controller.cfg"));

    try (Home home = Home.open(root, DEFAULTS)) {
      assertThat(home.config().resolve("deepc.store.cfg")).hasContent("trips.count = 7");
      assertThat(home.config().resolve("deepc.controller.cfg")).exists();
      assertThat(home.units()).isEmpty();
    }
  }
}
