package org.deepc.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @TempDir Path folder;

  @Test
  void anInterruptDoesNotLoseTheFile() throws IOException {
    Thread.currentThread().interrupt();
    try {
      AtomicFiles.write(folder.resolve("file"), folder.resolve(".draft"), out -> out.write('x'));
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(folder.resolve("file")).hasContent("x");
  }

  @Test
  void aFailedWriteLeavesTheOldContentAndNoDraft() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    AtomicFiles.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("unplugged");
        };

    assertThatIOException()
        .isThrownBy(() -> AtomicFiles.write(file, folder.resolve(".draft"), failing));
    assertThat(file).hasContent("old");
    assertThat(folder.resolve(".draft")).doesNotExist();
  }

  @Test
  void nothingOfADraftLeftByACrashGetsIntoTheFile() throws IOException {
    Path draft = Files.writeString(folder.resolve(".draft"), "left by a crash");

    AtomicFiles.write(folder.resolve("file"), draft, out -> out.write('x'));

    assertThat(folder.resolve("file")).hasContent("x");
  }
}
