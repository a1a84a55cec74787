package org.deepc.launcher.config;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.felix.fileinstall.ArtifactInstaller;
import org.deepc.api.config.Startup;
import org.deepc.common.Folders;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MarkerFactory;

/**
 * Passes the files that FileInstall finds in config/ to Configuration Admin. It stands in for
 * FileInstall's own reader, which knows one encoding and accepts any line.
 */
public final class ConfigInstaller implements ArtifactInstaller {
  private static final Logger LOG = LoggerFactory.getLogger(ConfigInstaller.class);

  private final Debouncer debouncer = new Debouncer(Clock.systemUTC(), Thread::sleep);
  private final Set<ConfigName> inForce = ConcurrentHashMap.newKeySet();
  private final Configurations configurations;
  private final Overrides overrides;
  private final List<String> firstUnits;

  private ConfigInstaller(BundleContext context, Overrides overrides, List<String> firstUnits) {
    configurations = new Configurations(context);
    this.overrides = overrides;
    this.firstUnits = firstUnits;
  }

  /**
   * Takes the place of FileInstall's reader. Call it before FileInstall starts.
   *
   * @param firstUnits the units that the runtime starts with
   */
  public static ConfigInstaller register(
      BundleContext context, Overrides overrides, List<String> firstUnits) {
    ConfigInstaller installer = new ConfigInstaller(context, overrides, firstUnits);
    context.registerService(
        ArtifactInstaller.class,
        installer,
        FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, 1)));
    return installer;
  }

  /** Starts the server on its defaults if it has no file, since it waits for a configuration. */
  public void supplyServerDefaults(Path config) throws IOException {
    ConfigName server = new ConfigName(Overrides.SERVER_PID, null);
    if (Files.notExists(config.resolve(ConfigName.SERVER_FILE))) {
      configurations.put(server, overrides.of(server, firstUnits));
    }
  }

  @Override
  public boolean canHandle(File file) {
    return true;
  }

  @Override
  public void install(File file) {
    ConfigName.of(file.toPath())
        .ifPresentOrElse(
            name -> load(file, name),
            () ->
                LOG.warn(
                    "config/{} is ignored: DeePC's files are called {}",
                    file.getName(),
                    ConfigName.OWN_FILES_IN_WORDS));
  }

  @Override
  public void update(File file) {
    if (debouncer.isSaved(file)) {
      LOG.info("config/{} has changed", file.getName());
      install(file);
    }
  }

  @Override
  public void uninstall(File file) throws IOException {
    Optional<ConfigName> gone = ConfigName.of(file.toPath());
    if (gone.isEmpty() || !debouncer.isGone(file)) {
      return;
    }
    LOG.info("config/{} is gone", file.getName());
    ConfigName name = gone.get();
    inForce.remove(name);
    Map<String, String> kept = overrides.of(name, firstUnits);
    if (name.instance() != null || kept.isEmpty()) {
      configurations.remove(name);
    } else {
      configurations.put(name, kept);
    }
  }

  private void load(File file, ConfigName name) {
    // A save that failed must not bring back the defaults, such as a wider limit.
    if (file.length() == 0 && inForce.contains(name)) {
      refuse(file, "the file is empty; to go back to the defaults, leave a comment in it");
      return;
    }
    try {
      Map<String, String> values = ConfigFile.read(file.toPath());
      Map<String, String> overridden = overrides.of(name, firstUnits);
      values.putAll(overridden);
      // Components name this when they refuse the values.
      String source = file.getName() + (overridden.containsKey("plant") ? " with --plant" : "");
      values.put("felix.fileinstall.filename", "config/" + source);
      configurations.put(name, values);
      inForce.add(name);
    } catch (IllegalArgumentException e) {
      refuse(file, e.getMessage());
    } catch (IOException e) {
      refuse(file, Folders.explain(e));
    }
  }

  private static void refuse(File file, @Nullable String reason) {
    LOG.error(
        MarkerFactory.getMarker(Startup.BAD_CONFIGURATION),
        "{} is refused: {}",
        file.getName(),
        reason);
  }
}
