package org.deepc.launcher.config;

import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.deepc.api.config.ConfigCheck;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** Configuration Admin, behind the checks that the bundles register. */
final class Configurations {
  /** The location that lets several bundles share one configuration. */
  private static final String ANY_BUNDLE = "?";

  private final BundleContext context;

  Configurations(BundleContext context) {
    this.context = context;
  }

  /**
   * Passes all the values on, or none.
   *
   * @throws IllegalArgumentException if a {@link ConfigCheck} refuses them
   */
  void put(ConfigName name, Map<String, String> values) throws IOException {
    for (ServiceReference<?> check : checks()) {
      if (name.pid().equals(check.getProperty(ConfigCheck.PID_PROPERTY))) {
        Map<String, String> copy = new TreeMap<>(values);
        copy.put(Constants.SERVICE_PID, name.servicePid());
        ask(check, copy);
      }
    }
    configuration(name).updateIfDifferent(FrameworkUtil.asDictionary(values));
  }

  void remove(ConfigName name) throws IOException {
    configuration(name).delete();
  }

  private ServiceReference<?>[] checks() {
    try {
      ServiceReference<?>[] found = context.getServiceReferences(Consumer.class.getName(), null);
      return found == null ? new ServiceReference<?>[0] : found;
    } catch (InvalidSyntaxException noFilterWasGiven) {
      throw new AssertionError(noFilterWasGiven);
    }
  }

  @SuppressWarnings("unchecked") // The property says that this Consumer is a ConfigCheck.
  private void ask(ServiceReference<?> reference, Map<String, ?> values) {
    Consumer<Map<String, ?>> check = (Consumer<Map<String, ?>>) context.getService(reference);
    // Its bundle may have stopped meanwhile.
    if (check != null) {
      try {
        check.accept(values);
      } finally {
        context.ungetService(reference);
      }
    }
  }

  private Configuration configuration(ConfigName name) throws IOException {
    ServiceReference<ConfigurationAdmin> reference =
        context.getServiceReference(ConfigurationAdmin.class);
    if (reference == null) {
      throw new IOException("Configuration Admin is stopped; start it, then save the file again");
    }
    ConfigurationAdmin admin = context.getService(reference);
    return name.instance() == null
        ? admin.getConfiguration(name.pid(), ANY_BUNDLE)
        : admin.getFactoryConfiguration(name.pid(), name.instance(), ANY_BUNDLE);
  }
}
