package org.deepc.common;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Lists and deletes folders, and explains failures. */
public final class Folders {
  private Folders() {}

  /** Returns a folder's entries by name, without the hidden ones. */
  public static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(entry -> !name(entry).startsWith(".")).sorted().toList();
    }
  }

  /** Returns the last part of a path. */
  public static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** Deletes a folder, if it exists, with all that is in it. Links are not followed. */
  public static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> tree = Files.walk(folder)) {
        for (Path entry : tree.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(entry);
        }
      }
    }
  }

  /** Names the file, and says in plain words what went wrong: the JDK often gives a bare path. */
  public static String explain(IOException failure) {
    String reason = AtomicFiles.explain(failure);
    return failure instanceof FileSystemException system
            && system.getFile() != null
            && !reason.startsWith(system.getFile())
        ? system.getFile() + ": " + reason
        : reason;
  }
}
