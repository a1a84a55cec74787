package org.deepc.launcher;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.deepc.api.config.UnitConfig;
import org.deepc.common.AtomicFiles;
import org.deepc.common.CommandException;
import org.deepc.common.Folders;
import org.deepc.launcher.config.ConfigName;
import org.slf4j.LoggerFactory;

/** The folder with one runtime's config/, deploy/ and data/, held for that runtime alone. */
final class Home implements AutoCloseable {
  private final Path root;
  private final FileChannel lock;

  private Home(Path root, FileChannel lock) {
    this.root = root;
    this.lock = lock;
  }

  /** Locks the home, and adds what it lacks from the defaults. No file is overwritten. */
  static Home open(Path root, Path defaults) throws IOException {
    // FileInstall would expand it, and watch another folder.
    if (root.toString().contains("${")) {
      throw CommandException.badInput("the home " + root + " has ${ in its path; choose another");
    }
    Files.createDirectories(root);
    Path lockFile = root.resolve(".lock");
    boolean neverUsed = Files.notExists(lockFile);
    // The system drops the lock with the process, so a crash leaves nothing to clean up.
    Home home =
        new Home(
            root, FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
    try {
      if (home.lock.tryLock() == null) {
        throw CommandException.failed(
            "another runtime is using " + root + "; stop it, or give this one its own --home");
      }
      home.fill(defaults, neverUsed);
      return home;
    } catch (IOException | RuntimeException e) {
      home.close();
      throw e;
    }
  }

  Path root() {
    return root;
  }

  Path config() {
    return root.resolve("config");
  }

  Path deploy() {
    return root.resolve("deploy");
  }

  /** Holds what is made anew at each start. */
  Path cache() {
    return root.resolve(".cache");
  }

  /** Returns the names of the units that have a configuration file. */
  List<String> units() throws IOException {
    return ConfigName.unitsIn(config());
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  private void fill(Path defaults, boolean neverUsed) throws IOException {
    Folders.delete(cache());
    for (Path folder : List.of(config(), deploy(), root.resolve("data"), cache())) {
      Files.createDirectories(folder);
    }
    // Configuration Admin keeps its copy of the configuration there, passwords included.
    PosixFileAttributeView access =
        Files.getFileAttributeView(cache(), PosixFileAttributeView.class);
    if (access != null) {
      access.setPermissions(PosixFilePermissions.fromString("rwx------"));
    }
    boolean hasRun = !neverUsed || Files.exists(root.resolve("data/security/own/server.pem"));
    // A unit that the user has removed stays removed.
    boolean addUnit = units().isEmpty() && (neverUsed || Folders.list(config()).isEmpty());
    for (Path original : Folders.list(defaults)) {
      String name = Folders.name(original);
      boolean isUnit = ConfigName.of(original).flatMap(ConfigName::unit).isPresent();
      if ((addUnit || !isUnit) && Files.notExists(config().resolve(name))) {
        restore(name, Files.readString(original), hasRun);
      }
    }
  }

  private void restore(String name, String defaults, boolean hasRun) throws IOException {
    // Left blank, they grant no more than the file that has gone missing did.
    String text =
        hasRun ? defaults.replaceAll("(?m)^(anonymous|unencrypted) = .*", "$1 =") : defaults;
    try {
      AtomicFiles.write(
          config().resolve(name),
          config().resolve("." + name),
          out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    } catch (IOException e) {
      if (name.startsWith(UnitConfig.FACTORY_PID)) {
        throw e;
      }
      // A service may not write its own configuration.
      LoggerFactory.getLogger(Home.class).warn("config/{} is missing, so its defaults apply", name);
    }
  }
}
