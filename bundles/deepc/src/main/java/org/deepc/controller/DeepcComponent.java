package org.deepc.controller;

import java.util.Map;
import org.deepc.api.config.ConfigException;
import org.deepc.api.config.Startup;
import org.deepc.api.config.TypedConfig;
import org.deepc.api.control.ControllerFactory;
import org.deepc.api.control.Tuning;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.Designate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MarkerFactory;

/** Offers the method {@code deepc} with the configured defaults. */
@Component(
    configurationPid = "deepc.controller",
    service = {},
    immediate = true)
@Designate(ocd = DeepcConfig.class)
public final class DeepcComponent {
  private static final Logger LOG = LoggerFactory.getLogger(DeepcComponent.class);

  private final BundleContext context;
  private @Nullable ServiceRegistration<ControllerFactory> registration;
  private Tuning offered = Tuning.EMPTY;

  /** Starts with the built-in defaults if the configured ones are refused. */
  @Activate
  public DeepcComponent(BundleContext context, Map<String, Object> properties) {
    this.context = context;
    configure(properties);
    if (registration == null) {
      configure(Map.of());
    }
  }

  @Modified
  void configure(Map<String, Object> properties) {
    try {
      offer(new DeepcFactory(properties, true));
    } catch (ConfigException e) {
      LOG.error(
          MarkerFactory.getMarker(Startup.BAD_CONFIGURATION),
          "{}: {}",
          TypedConfig.source(properties),
          e.getMessage());
    }
  }

  // The new factory comes before the old one goes, so that no unit is ever without the method.
  private void offer(DeepcFactory factory) {
    if (factory.defaults().equals(offered)) {
      return;
    }
    ServiceRegistration<ControllerFactory> next =
        context.registerService(ControllerFactory.class, factory, null);
    withdraw();
    registration = next;
    offered = factory.defaults();
  }

  @Deactivate
  void withdraw() {
    if (registration != null) {
      registration.unregister();
      registration = null;
    }
  }
}
