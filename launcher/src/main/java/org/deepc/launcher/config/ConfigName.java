package org.deepc.launcher.config;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.deepc.api.config.UnitConfig;
import org.deepc.common.Folders;
import org.jspecify.annotations.Nullable;

/**
 * What a file configures. It is called PID.cfg, or PID-INSTANCE.cfg for a factory.
 *
 * @param pid the PID, or the factory's
 * @param instance the name of the factory's instance
 */
public record ConfigName(String pid, @Nullable String instance) {
  /** The name of the server's file. */
  public static final String SERVER_FILE = "deepc.server.cfg";

  static final String OWN_FILES_IN_WORDS =
      "deepc.unit-NAME.cfg, deepc.controller.cfg, deepc.server.cfg and deepc.store.cfg";

  private static final String SUFFIX = ".cfg";
  private static final Pattern OWN_FILES =
      Pattern.compile("deepc\\.(controller|server|store|unit-.*)\\.cfg");

  /** Returns nothing for a typing mistake, a backup copy, or the ".txt" that Notepad adds. */
  public static Optional<ConfigName> of(Path file) {
    String name = Folders.name(file);
    boolean own = name.toLowerCase(Locale.ROOT).startsWith("deepc.");
    if (own ? !OWN_FILES.matcher(name).matches() : !name.endsWith(SUFFIX)) {
      return Optional.empty();
    }
    String[] parts = name.substring(0, name.length() - SUFFIX.length()).split("-", 2);
    return Optional.of(new ConfigName(parts[0], parts.length == 1 ? null : parts[1]));
  }

  /** Returns the names of the units that have a file in this folder. */
  public static List<String> unitsIn(Path folder) throws IOException {
    return Folders.list(folder).stream()
        .filter(Files::isRegularFile)
        .flatMap(file -> of(file).flatMap(ConfigName::unit).stream())
        .toList();
  }

  /** Returns the unit's name, if this is a unit's file. */
  public Optional<String> unit() {
    return Optional.ofNullable(instance).filter(name -> pid.equals(UnitConfig.FACTORY_PID));
  }

  /** Returns the PID as Configuration Admin spells it. */
  String servicePid() {
    return instance == null ? pid : pid + "~" + instance;
  }
}
