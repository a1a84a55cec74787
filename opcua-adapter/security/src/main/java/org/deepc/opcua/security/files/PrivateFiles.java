package org.deepc.opcua.security.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.List;
import java.util.Objects;
import org.deepc.common.AtomicFiles;

/**
 * Files that only their owner can read. What root creates takes the owner of the folder around it,
 * so that {@code sudo deepc user} does not lock a service out of its own home.
 */
public final class PrivateFiles {
  /** Work on files. */
  public interface Work<T> {
    /** Does it. */
    T run() throws IOException;
  }

  private PrivateFiles() {}

  /** Creates the folder, and any that are missing above it. */
  public static void createFolder(Path folder) throws IOException {
    if (Files.isDirectory(folder)) {
      return;
    }
    createFolder(parent(folder));
    Files.createDirectories(folder);
    restrict(folder);
  }

  /** Replaces the file in one step, once its content is on the disk. */
  public static void write(Path file, byte[] content) throws IOException {
    createFolder(parent(file));
    Path draft = Files.createTempFile(parent(file), ".", ".tmp");
    AtomicFiles.Content restricted =
        out -> {
          restrict(draft);
          out.write(content);
        };
    AtomicFiles.write(file, draft, restricted, NOFOLLOW_LINKS);
  }

  /** Does the work while no other thread or process does such work in the folder. */
  public static synchronized <T> T exclusively(Path folder, Work<T> work) throws IOException {
    createFolder(folder);
    Path lockFile = folder.resolve(".lock");
    try (FileChannel channel = FileChannel.open(lockFile, CREATE, WRITE, NOFOLLOW_LINKS)) {
      // Before locking: changing a file's mode opens it again, and closing that drops the lock.
      restrict(lockFile);
      try (FileLock lock = channel.lock()) {
        return work.run();
      }
    }
  }

  /** Takes every right away from all but the owner. */
  public static void restrict(Path path) throws IOException {
    var posix = Files.getFileAttributeView(path, PosixFileAttributeView.class, NOFOLLOW_LINKS);
    if (posix == null) {
      restrictByAccessList(path);
      return;
    }
    var found = posix.readAttributes();
    var wanted = PosixFilePermissions.fromString(found.isDirectory() ? "rwx------" : "rw-------");
    if (!found.permissions().equals(wanted) && !found.isSymbolicLink()) {
      posix.setPermissions(wanted);
    }
    UserPrincipal folderOwner = Files.getOwner(parent(path));
    if ("root".equals(System.getProperty("user.name")) && !found.owner().equals(folderOwner)) {
      posix.setOwner(folderOwner);
    }
  }

  private static void restrictByAccessList(Path path) throws IOException {
    var list = Files.getFileAttributeView(path, AclFileAttributeView.class);
    if (list != null) {
      list.setAcl(
          List.of(
              AclEntry.newBuilder()
                  .setType(AclEntryType.ALLOW)
                  .setPrincipal(list.getOwner())
                  .setPermissions(AclEntryPermission.values())
                  .build()));
    }
  }

  private static Path parent(Path path) {
    return Objects.requireNonNull(path.toAbsolutePath().getParent());
  }
}
