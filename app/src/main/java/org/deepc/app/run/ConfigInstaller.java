package org.deepc.app.run;

import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.felix.fileinstall.ArtifactInstaller;
import org.deepc.api.config.ConfigException;
import org.deepc.api.config.Startup;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MarkerFactory;

/**
 * Passes the files that FileInstall finds in config/ to Configuration Admin. It stands in for
 * FileInstall's own reader, which knows one encoding and accepts any line.
 */
final class ConfigInstaller implements ArtifactInstaller {
  private static final Logger LOG = LoggerFactory.getLogger(ConfigInstaller.class);
  private static final Duration TIME_TO_REAPPEAR = Duration.ofMillis(200);
  private static final Pattern OWN_FILES =
      Pattern.compile("deepc\\.(controller|server|store|unit-.*)\\.cfg");
  private static final String OWN_FILES_IN_WORDS =
      "deepc.unit-NAME.cfg, deepc.controller.cfg, deepc.server.cfg and deepc.store.cfg";

  private final BundleContext context;
  private final Overrides overrides;
  private final List<String> firstUnits;

  ConfigInstaller(BundleContext context, Overrides overrides, List<String> firstUnits) {
    this.context = context;
    this.overrides = overrides;
    this.firstUnits = firstUnits;
  }

  @Override
  public boolean canHandle(File file) {
    return true;
  }

  @Override
  public void install(File file) {
    if (isMisnamed(file)) {
      LOG.warn(
          "config/{} is ignored: DeePC's files are called {}", file.getName(), OWN_FILES_IN_WORDS);
      return;
    }
    try {
      Map<String, String> values = ConfigFile.read(file.toPath());
      Name name = Name.of(file);
      values.putAll(overrides.of(name.pid, name.instance, firstUnits));
      values.put("felix.fileinstall.filename", "config/" + file.getName());
      apply(name, values);
    } catch (ConfigException e) {
      refuse(file, e.getMessage());
    } catch (IOException e) {
      refuse(file, Folders.explain(e));
    }
  }

  @Override
  public void update(File file) {
    // A save that failed half-way must not turn a real plant into the default, the simulator.
    if (file.length() == 0) {
      refuse(file, "the file is empty; to go back to the defaults, leave a comment in it");
      return;
    }
    LOG.info("config/{} has changed", file.getName());
    install(file);
  }

  @Override
  public void uninstall(File file) throws IOException, InterruptedException {
    // Some editors save by removing the file and writing a new one, which must not stop a unit.
    Thread.sleep(TIME_TO_REAPPEAR.toMillis());
    if (file.exists() || isMisnamed(file)) {
      return;
    }
    LOG.info("config/{} is gone", file.getName());
    Name name = Name.of(file);
    Map<String, String> kept = overrides.of(name.pid, name.instance, firstUnits);
    if (name.instance != null || kept.isEmpty()) {
      configuration(name).delete();
    } else {
      apply(name, kept);
    }
  }

  private void apply(Name name, Map<String, String> values) throws IOException {
    configuration(name).updateIfDifferent(FrameworkUtil.asDictionary(values));
  }

  private Configuration configuration(Name name) throws IOException {
    ServiceReference<ConfigurationAdmin> reference =
        context.getServiceReference(ConfigurationAdmin.class);
    if (reference == null) {
      throw new IOException("Configuration Admin is stopped; start it, then save the file again");
    }
    ConfigurationAdmin admin = context.getService(reference);
    // The location "?" lets several bundles share one configuration.
    return name.instance == null
        ? admin.getConfiguration(name.pid, "?")
        : admin.getFactoryConfiguration(name.pid, name.instance, "?");
  }

  /** Catches a typing mistake, a backup copy, and the ".txt" that Notepad adds. */
  private static boolean isMisnamed(File file) {
    String name = file.getName();
    return name.toLowerCase(Locale.ROOT).startsWith("deepc.")
        ? !OWN_FILES.matcher(name).matches()
        : !name.endsWith(ConfigFile.SUFFIX);
  }

  private static void refuse(File file, @Nullable String reason) {
    LOG.error(MarkerFactory.getMarker(Startup.BAD_CONFIGURATION), "{}: {}", file.getName(), reason);
  }

  /** A file is called PID.cfg, or PID-INSTANCE.cfg for a factory. */
  private record Name(String pid, @Nullable String instance) {
    static Name of(File file) {
      String base =
          file.getName().substring(0, file.getName().length() - ConfigFile.SUFFIX.length());
      int dash = base.indexOf('-');
      return dash < 0
          ? new Name(base, null)
          : new Name(base.substring(0, dash), base.substring(dash + 1));
    }
  }
}
