package org.deepc.opcua.link;

import java.nio.file.Path;
import java.time.Clock;
import java.util.Dictionary;
import java.util.Map;
import org.deepc.api.config.ConfigException;
import org.deepc.api.config.Startup;
import org.deepc.api.config.UnitConfig;
import org.deepc.api.onboard.OnBoardPlant;
import org.deepc.api.plant.Plant;
import org.deepc.opcua.security.SecurityFolder;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.bundle.Capability;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MarkerFactory;

/** Registers a plant for one unit, while the unit's plant is an opc.tcp:// URL. */
@Capability(namespace = UnitConfig.TRANSPORT_CAPABILITY, name = LinkComponent.SCHEME)
@Component(
    configurationPid = UnitConfig.FACTORY_PID,
    configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = LinkConfig.class, factory = true)
public final class LinkComponent {
  static final String SCHEME = "opc.tcp";

  private static final Logger LOG = LoggerFactory.getLogger(LinkComponent.class);

  private record Link(String unit, OpcUaLink link, ServiceRegistration<?> registration) {}

  private final BundleContext context;
  private final PlantsInUse plants;
  private @Nullable Link running;

  /** Takes the context in which the plant will be registered. */
  @Activate
  public LinkComponent(BundleContext context, @Reference PlantsInUse plants) {
    this.context = context;
    this.plants = plants;
  }

  @Activate
  @Modified
  synchronized void configure(Map<String, Object> properties) {
    UnitConfig unit;
    try {
      unit = UnitConfig.of(properties);
    } catch (ConfigException reportedByTheSupervisor) {
      return;
    }
    try {
      if (!unit.scheme().equals(SCHEME)) {
        stop();
        new LinkCheck().accept(properties);
      } else {
        Path data = Startup.dataFolder(context::getProperty);
        use(unit, new OpcUaLink(unit, properties, new SecurityFolder(data, Clock.systemUTC())));
      }
    } catch (ConfigException e) {
      LOG.error(MarkerFactory.getMarker(Startup.BAD_CONFIGURATION), Startup.refusal(properties, e));
    }
  }

  @Deactivate
  synchronized void stop() {
    if (running != null) {
      plants.leave(running.unit());
    }
    close();
  }

  private void close() {
    Link closing = running;
    running = null;
    if (closing != null) {
      closing.registration().unregister();
      closing.link().close();
    }
  }

  private void use(UnitConfig unit, OpcUaLink link) {
    if (running != null && running.link().isLike(link)) {
      return;
    }
    plants.take(unit.name(), link.settings());
    close();
    link.open();
    Dictionary<String, Object> properties =
        FrameworkUtil.asDictionary(Map.of(UnitConfig.UNIT_PROPERTY, unit.name()));
    running =
        new Link(
            unit.name(),
            link,
            link.device().isPresent()
                ? context.registerService(OnBoardPlant.class, link.device().get(), properties)
                : context.registerService(Plant.class, link.plant(), properties));
  }
}
