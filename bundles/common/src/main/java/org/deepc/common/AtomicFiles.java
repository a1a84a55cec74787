package org.deepc.common;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes files so that a crash leaves the old content or the new, and never a part. */
public final class AtomicFiles {
  private static final boolean CAN_SYNC_FOLDERS =
      !System.getProperty("os.name", "").startsWith("Windows");

  private AtomicFiles() {}

  /** Produces a file's bytes. */
  @FunctionalInterface
  public interface Content {
    /** Writes all the bytes, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
  }

  /**
   * Replaces a file, and returns once it is on the disk.
   *
   * @param draft where the bytes go first: a file in the same folder that nobody else is writing
   * @param options for opening the draft, such as {@code NOFOLLOW_LINKS}
   */
  public static void write(Path file, Path draft, Content content, LinkOption... options)
      throws IOException {
    try {
      // Neither this stream nor this channel is closed by an interrupt, which would lose the file.
      try (OutputStream out =
              Files.newOutputStream(draft, with(options, CREATE, TRUNCATE_EXISTING));
          AsynchronousFileChannel channel =
              AsynchronousFileChannel.open(draft, with(options, WRITE))) {
        OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
        content.writeTo(buffered);
        buffered.flush();
        channel.force(true);
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      syncFolder(file.toAbsolutePath().getParent());
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Creates a folder and its parents, and returns once they are on the disk. */
  public static void createFolder(Path folder) throws IOException {
    Path parent = folder.toAbsolutePath().getParent();
    if (parent != null && !Files.isDirectory(folder)) {
      createFolder(parent);
      Files.createDirectories(folder);
      syncFolder(parent);
    }
  }

  /** Says in plain words why a file could not be read or written. */
  public static String explain(IOException failure) {
    String text = String.valueOf(failure.getMessage());
    if (text.matches("(?is).*(no space left|not enough space|quota exceeded).*")) {
      return "the disk is full; free some space";
    }
    if (failure instanceof AccessDeniedException || text.contains("Permission denied")) {
      return "permission denied; give this user access to it";
    }
    if (failure instanceof NoSuchFileException || text.contains("No such file")) {
      return "no such file or folder";
    }
    if (failure instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is not a folder; move it away";
    }
    return failure instanceof FileSystemException system && system.getReason() != null
        ? system.getReason()
        : text;
  }

  private static OpenOption[] with(OpenOption[] options, OpenOption... more) {
    return Stream.concat(Stream.of(options), Stream.of(more)).toArray(OpenOption[]::new);
  }

  // A new name is durable only when its folder is.
  private static void syncFolder(@Nullable Path folder) throws IOException {
    if (CAN_SYNC_FOLDERS && folder != null) {
      try (AsynchronousFileChannel channel = AsynchronousFileChannel.open(folder)) {
        channel.force(true);
      }
    }
  }
}
