package org.deepc.data.store;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import org.deepc.common.AtomicFiles;

/** Lets one thread of one process at a time change a folder. A killed holder frees it. */
final class FolderLock {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final long RETRY_MILLIS = 5;

  private FolderLock() {}

  /** Work on the folder. */
  @FunctionalInterface
  interface Work<T> {
    T run() throws IOException;
  }

  /** Creates the folder if need be, and does the work while holding its lock. */
  static <T> T holding(Path folder, Work<T> work) throws IOException {
    AtomicFiles.createFolder(folder);
    Path file = folder.toRealPath().resolve(".lock");
    // A file lock belongs to the whole process. Its threads queue on an interned string, the one
    // monitor that the old and the new copy of a redeployed bundle have in common.
    synchronized (file.toString().intern()) {
      try (FileChannel channel =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        acquire(channel);
        return work.run();
      }
    }
  }

  private static void acquire(FileChannel channel) throws IOException {
    long start = System.nanoTime();
    while (channel.tryLock() == null) {
      if (System.nanoTime() - start > PATIENCE.toNanos()) {
        throw new IOException(
            "another process has been writing there for %d s; let it finish, or end it"
                .formatted(PATIENCE.toSeconds()));
      }
      try {
        Thread.sleep(RETRY_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("interrupted while another process was writing there");
      }
    }
  }
}
