package org.deepc.launcher.deploy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.deepc.common.Folders;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Watches deploy/. FileInstall is not used for this, because it would run a new version of a bundle
 * beside the old one, and zip any folder that it finds.
 */
final class DeployFolder {
  private static final Logger LOG = LoggerFactory.getLogger(DeployFolder.class);
  private static final String STOP_SUFFIX = ".stop";
  private static final long MAX_BYTES = 256L << 20;

  private record Stamp(long size, FileTime modified, @Nullable Object identity) {
    static final Stamp NO_FILE = new Stamp(-1, FileTime.fromMillis(0), null);

    static Stamp of(Path entry) throws IOException {
      if (!Files.isRegularFile(entry)) {
        return NO_FILE;
      }
      BasicFileAttributes file = Files.readAttributes(entry, BasicFileAttributes.class);
      return new Stamp(file.size(), file.lastModifiedTime(), file.fileKey());
    }
  }

  private final Path folder;
  private final Path copies;
  private final Map<String, BundleJar> jars = new TreeMap<>();
  private Map<String, Stamp> lastSeen = Map.of();
  private Map<String, Stamp> examined = Map.of();

  private DeployFolder(Path folder, Path copies) {
    this.folder = folder;
    this.copies = copies;
  }

  /** Keeps a copy of each jar in {@code copies}, where overwriting the original cannot harm it. */
  static DeployFolder open(Path folder, Path copies) throws IOException {
    DeployFolder opened = new DeployFolder(folder, Files.createDirectories(copies));
    opened.lastSeen = opened.scan();
    return opened;
  }

  /** Takes in what has changed, once two scans in a row agree. Returns whether anything has. */
  boolean poll() throws IOException {
    Map<String, Stamp> before = lastSeen;
    lastSeen = scan();
    if (!lastSeen.equals(before) || lastSeen.equals(examined)) {
      return false;
    }
    jars.keySet().retainAll(lastSeen.keySet());
    lastSeen.forEach(
        (name, stamp) -> {
          if (!stamp.equals(examined.get(name)) && !name.endsWith(STOP_SUFFIX)) {
            examine(name, stamp);
          }
        });
    examined = lastSeen;
    return true;
  }

  /** Returns the last whole bundle that each file held, by the file's name. */
  Map<String, BundleJar> jars() {
    return Collections.unmodifiableMap(jars);
  }

  /** Returns the symbolic names for which there is a file NAME.stop. */
  Set<String> stopped() {
    return examined.keySet().stream()
        .filter(name -> name.endsWith(STOP_SUFFIX))
        .map(name -> name.substring(0, name.length() - STOP_SUFFIX.length()))
        .collect(Collectors.toSet());
  }

  /** Until a file changes again, treats it as holding another bundle, or none. */
  void revert(String fileName, @Nullable BundleJar earlier) {
    jars.compute(fileName, (name, refused) -> earlier);
  }

  /** Deletes the copies of jars that are gone or replaced. */
  void dropUnusedCopies() throws IOException {
    for (Path copy : Folders.list(copies)) {
      if (jars.values().stream().noneMatch(jar -> jar.file().equals(copy))) {
        Files.delete(copy);
      }
    }
  }

  private Map<String, Stamp> scan() throws IOException {
    Map<String, Stamp> stamps = new TreeMap<>();
    for (Path entry : Folders.list(folder)) {
      stamps.put(Folders.name(entry), Stamp.of(entry));
    }
    return stamps;
  }

  private void examine(String name, Stamp stamp) {
    try {
      if (stamp.equals(Stamp.NO_FILE)) {
        throw new IOException("it is a folder or a broken link; put bundles directly in deploy/");
      }
      if (!name.toLowerCase(Locale.ROOT).endsWith(".jar")) {
        throw new IOException("only .jar and " + STOP_SUFFIX + " files belong here");
      }
      if (stamp.size > MAX_BYTES) {
        throw new IOException("it is larger than " + (MAX_BYTES >> 20) + " MiB");
      }
      Path copy = Files.createTempFile(copies, "bundle", ".jar");
      Files.copy(folder.resolve(name), copy, StandardCopyOption.REPLACE_EXISTING);
      jars.put(name, BundleJar.read(copy));
    } catch (IOException e) {
      LOG.warn("deploy/{} is ignored: {}", name, Folders.explain(e));
    }
  }
}
