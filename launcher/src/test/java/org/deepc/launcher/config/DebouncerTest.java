package org.deepc.launcher.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DebouncerTest {
  private static final Clock CLOCK = Clock.fixed(Instant.ofEpochSecond(1000), ZoneOffset.UTC);

  @TempDir Path folder;
  private File file;

  @BeforeEach
  void startToSave() {
    file = folder.resolve("deepc.unit-A.cfg").toFile();
    write("plant = simulator\n");
  }

  @Test
  void aFileThatIsStillBeingWrittenIsNotSaved() {
    Debouncer slowEditor = new Debouncer(CLOCK, ms -> write("plant = simulator\nperiod = 2ms\n"));

    assertThat(slowEditor.isSaved(file)).isFalse();
  }

  @Test
  void aFileThatComesBackIsNotGone() throws IOException {
    Files.delete(file.toPath());

    assertThat(new Debouncer(CLOCK, ms -> {}).isGone(file)).isTrue();
    assertThat(new Debouncer(CLOCK, ms -> write("#")).isGone(file)).isFalse();
  }

  @Test
  void theWaitCountsFromTheChangeAndHasABound() {
    List<Long> waits = new ArrayList<>();
    for (long age : new long[] {50, 5000, -5000}) {
      assertThat(file.setLastModified(CLOCK.millis() - age)).isTrue();
      assertThat(new Debouncer(CLOCK, waits::add).isSaved(file)).isTrue();
    }

    assertThat(waits).containsExactly(150L, 0L, 200L);
  }

  @Test
  void fileInstallStillLearnsThatItIsToStop() {
    Thread.currentThread().interrupt();

    assertThat(new Debouncer(CLOCK, Thread::sleep).isSaved(file)).isFalse();
    assertThat(Thread.interrupted()).isTrue();
  }

  private void write(String text) {
    try {
      Files.writeString(file.toPath(), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
