package org.deepc.launcher;

import java.io.File;
import java.util.HashMap;
import java.util.Map;
import org.apache.felix.framework.Felix;
import org.deepc.api.config.Startup;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.service.log.LogEntry;
import org.osgi.service.log.LogReaderService;
import org.osgi.util.tracker.ServiceTracker;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sets up Felix for a home. */
final class Frameworks {
  private static final Logger LOG = LoggerFactory.getLogger("org.apache.felix.OSGi");

  // SLF4J 2 as a bundle needs SPI Fly, which fails on JDK 25. The launcher itself uses the others.
  private static final String SHARED_PACKAGES =
      "org.slf4j;org.slf4j.event;org.slf4j.helpers;org.slf4j.spi;version=2.0.20,"
          + "org.slf4j;org.slf4j.helpers;version=1.7.36,"
          + "org.osgi.service.cm;version=1.6.1,"
          + "org.osgi.service.log;version=1.5.0";

  private Frameworks() {}

  /** Returns a running framework without bundles. */
  static Framework start(Home home) throws BundleException {
    Map<String, Object> settings = new HashMap<>(fileInstallSettings());
    settings.put(Startup.HOME_PROPERTY, home.root().toString().replace(File.separatorChar, '/'));
    settings.put(Constants.FRAMEWORK_STORAGE, home.cache().resolve("felix").toString());
    settings.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, SHARED_PACKAGES);
    // FileInstall does not import the package of the interface that ConfigInstaller implements.
    settings.put(Constants.FRAMEWORK_BOOTDELEGATION, "org.apache.felix.fileinstall");
    settings.put(Constants.FRAMEWORK_BUNDLE_PARENT, Constants.FRAMEWORK_BUNDLE_PARENT_FRAMEWORK);
    // The bundles are on the launcher's class path too, and must never be loaded from there.
    settings.put("felix.bootdelegation.implicit", "false");
    settings.put("felix.service.urlhandlers", "false");
    settings.put("felix.log.level", "0");
    // The log's history would keep replaced bundles in memory.
    settings.put("org.apache.felix.log.maxSize", "0");
    Framework framework = new Felix(settings);
    framework.start();
    forwardLog(framework.getBundleContext());
    return framework;
  }

  private static Map<String, String> fileInstallSettings() {
    return Map.of(
        // FileInstall splits at commas before it expands this, so a home may have one in its name.
        "felix.fileinstall.dir", "${" + Startup.HOME_PROPERTY + "}/config",
        "felix.fileinstall.tmpdir", "${" + Startup.HOME_PROPERTY + "}/.cache/fileinstall",
        "felix.fileinstall.filter", "(?i)[^.#].*\\.cfg(\\.txt)?",
        "felix.fileinstall.subdir.mode", "skip",
        // An edit is seen after one poll and a new file after two. Each poll costs 1 KB a file.
        "felix.fileinstall.poll", "500",
        // Change events would miss a linked file's target, a network share and a replaced folder.
        "felix.fileinstall.disableNio2", "true",
        "felix.fileinstall.noInitialDelay", "true",
        "felix.fileinstall.enableConfigSave", "false");
  }

  /** Sends the warnings and errors of the OSGi services to SLF4J. */
  private static void forwardLog(BundleContext context) {
    new ServiceTracker<LogReaderService, LogReaderService>(context, LogReaderService.class, null) {
      @Override
      public LogReaderService addingService(ServiceReference<LogReaderService> reference) {
        LogReaderService reader = super.addingService(reference);
        reader.addLogListener(Frameworks::log);
        return reader;
      }
    }.open();
  }

  private static void log(LogEntry entry) {
    switch (entry.getLogLevel()) {
      case ERROR -> LOG.error(entry.getMessage(), entry.getException());
      case WARN -> LOG.warn(entry.getMessage(), entry.getException());
      default -> LOG.debug(entry.getMessage(), entry.getException());
    }
  }
}
