package org.deepc.app.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.deepc.common.AtomicFiles;
import org.deepc.common.CommandException;
import org.deepc.common.Folders;
import org.jspecify.annotations.Nullable;

/** Writes a file that a user asked for, whole or not at all. */
public final class OutputFile {
  private OutputFile() {}

  /** Refuses the file of an option, if one was given, that is among the recording's. */
  public static void requireApart(String option, @Nullable Path file, List<Path> recording)
      throws IOException {
    for (Path read : recording) {
      if (file != null
          && Files.exists(file)
          && Files.exists(read)
          && Files.isSameFile(file, read)) {
        throw CommandException.badInput(
            option + " would overwrite the recording; name another file");
      }
    }
  }

  /** Creates the folder of --out before a run, so that nobody waits for a report that is lost. */
  public static void createFolder(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw CommandException.failed(
          "cannot write the report: " + Folders.explain(e) + "; check --out");
    }
  }

  /** Writes the file, creating its folder if need be. */
  public static void write(Path file, AtomicFiles.Content content) {
    try {
      if (Files.isDirectory(file)) {
        throw CommandException.badInput(file + " is a folder; name a file");
      }
      // A device, a pipe or a link must be written to, not replaced.
      if (Files.isSymbolicLink(file) || (Files.exists(file) && !Files.isRegularFile(file))) {
        try (OutputStream out = Files.newOutputStream(file)) {
          content.writeTo(out);
        }
        return;
      }
      Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      AtomicFiles.write(file, folder.resolve(".deepc-" + ProcessHandle.current().pid()), content);
    } catch (IOException e) {
      throw CommandException.failed("cannot write " + file + ": " + AtomicFiles.explain(e));
    }
  }
}
