package org.deepc.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.deepc.api.config.ConfigException;
import org.deepc.api.config.UnitConfig;
import org.deepc.common.AtomicFiles;
import org.deepc.common.CommandException;
import org.deepc.common.Defaults;
import org.deepc.launcher.config.ConfigFile;
import org.deepc.launcher.config.ConfigName;
import org.deepc.supervisor.Nameplate;
import org.jspecify.annotations.Nullable;

/** Finds a unit's settings in a home, which need not have been used yet. */
public final class TargetUnit {
  private TargetUnit() {}

  /** Returns the names of the home's units; a new home will have the default one. */
  public static List<String> names(Path home) {
    Path config = home.resolve("config");
    if (!Files.isDirectory(config)) {
      return List.of(Defaults.UNIT);
    }
    try {
      List<String> names = ConfigName.unitsIn(config);
      return names.isEmpty() ? List.of(Defaults.UNIT) : names;
    } catch (IOException e) {
      throw CommandException.failed("cannot list " + config + ": " + AtomicFiles.explain(e));
    }
  }

  /** Returns the unit asked for, in any letter case, or else the only one. */
  public static String choose(@Nullable String asked, List<String> names) {
    if (asked == null && names.size() == 1) {
      return names.get(0);
    }
    if (asked != null && names.contains(asked)) {
      return asked;
    }
    return names.stream()
        .filter(name -> name.equalsIgnoreCase(asked))
        .findFirst()
        .orElseThrow(
            () -> CommandException.badInput("give --unit one of " + String.join(", ", names)));
  }

  /** Reads the unit's file; a period that is given replaces the one in it. */
  public static Nameplate nameplate(Path home, String name, @Nullable String period) {
    return read(
        home,
        name,
        keys -> {
          if (period != null) {
            keys.put("period", period);
          }
          return Nameplate.of(name, keys);
        });
  }

  /** Returns what is made of the keys in the unit's file, and blames the file for a wrong one. */
  public static <T> T read(Path home, String name, Function<Map<String, String>, T> use) {
    Path file = home.resolve("config").resolve(UnitConfig.FACTORY_PID + "-" + name + ".cfg");
    try {
      Map<String, String> keys = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      if (Files.exists(file)) {
        keys.putAll(ConfigFile.read(file));
      }
      return use.apply(keys);
    } catch (ConfigException e) {
      throw CommandException.badInput(file + ": " + e.getMessage());
    } catch (IOException e) {
      throw CommandException.badInput("cannot read " + file + ": " + AtomicFiles.explain(e));
    }
  }
}
