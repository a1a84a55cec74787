package org.deepc.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Saves the classes that a command has loaded as a class-data archive, from which Java starts it
 * sooner. Java's own option for this would also save after a failure, which loads few classes, and
 * would fail the command on a full disk.
 */
final class ClassArchive {
  /** Archives of earlier builds and other installations go when they are the oldest of so many. */
  private static final int MOST_FILES = 10;

  private final Path archive;
  private final Path classes;

  private ClassArchive(String name) {
    archive = Path.of(name);
    classes = Path.of(name + "." + ProcessHandle.current().pid());
    classes.toFile().deleteOnExit();
  }

  /** Returns the archive that the launch script misses; Java lists the loaded classes beside it. */
  static Optional<ClassArchive> wanted() {
    String name = System.getProperty("deepc.classArchive");
    return name == null ? Optional.empty() : Optional.of(new ClassArchive(name));
  }

  /** Writes the archive, which appears whole or not at all. */
  void save() {
    Path draft = Path.of(classes + ".draft");
    draft.toFile().deleteOnExit();
    try {
      Process dump =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-Xshare:dump",
                  "-XX:SharedClassListFile=" + classes,
                  "-XX:SharedArchiveFile=" + draft,
                  "-XX:ErrorFile=" + draft,
                  "-cp",
                  System.getProperty("java.class.path"))
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      if (dump.waitFor() != 0) {
        // An empty file tells the script not to try again at every call.
        Files.deleteIfExists(draft);
        Files.createFile(draft);
      }
      Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
      deleteOldest();
    } catch (IOException e) {
      // The command has done its work, and works without an archive.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void deleteOldest() throws IOException {
    Files.delete(classes);
    try (Stream<Path> files = Files.list(archive.resolveSibling("."))) {
      for (Path old :
          files
              .filter(file -> String.valueOf(file.getFileName()).contains(".jsa"))
              .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
              .skip(MOST_FILES)
              .toList()) {
        Files.deleteIfExists(old);
      }
    }
  }
}
