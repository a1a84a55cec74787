package org.deepc.opcua.server;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.deepc.api.config.ConfigException;
import org.deepc.api.config.Startup;
import org.deepc.api.operator.Unit;
import org.deepc.api.plant.SimulatedGrid;
import org.deepc.opcua.security.SecurityFolder;
import org.deepc.opcua.server.directory.Directory;
import org.jspecify.annotations.Nullable;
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

/** Runs the server as configured, and shows it the units and simulators that come and go. */
@Component(
    immediate = true,
    service = {},
    configurationPid = ServerConfig.PID,
    configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = ServerConfig.class)
public final class ServerComponent {
  private static final Logger LOG = LoggerFactory.getLogger(ServerComponent.class);

  private final BundleContext context;
  private final List<Unit> units = new ArrayList<>();
  private final List<SimulatedGrid> grids = new ArrayList<>();
  private @Nullable Running running;

  private record Running(
      ServerSettings settings, OperatorServer server, ServiceRegistration<?> announcement) {}

  /** Called by Declarative Services. */
  @Activate
  public ServerComponent(BundleContext context) {
    this.context = context;
  }

  @Activate
  @Modified
  synchronized void configure(Map<String, ?> properties) {
    Optional<ServerSettings> before = Optional.ofNullable(running).map(Running::settings);
    try {
      SecurityFolder home =
          new SecurityFolder(Startup.dataFolder(context::getProperty), Clock.systemUTC());
      ServerSettings settings = ServerSettings.of(properties, home.isSecured());
      if (!before.equals(Optional.of(settings))) {
        stop();
        start(settings);
      }
    } catch (ConfigException e) {
      LOG.error(MarkerFactory.getMarker(Startup.BAD_CONFIGURATION), Startup.refusal(properties, e));
    }
    if (running == null) {
      before.ifPresent(this::start);
    }
  }

  @Deactivate
  synchronized void stop() {
    if (running != null) {
      running.announcement().unregister();
      running.server().close();
      running = null;
    }
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  synchronized void addUnit(Unit unit) {
    units.add(unit);
    directory().ifPresent(shown -> shown.add(unit));
  }

  synchronized void removeUnit(Unit unit) {
    units.remove(unit);
    directory().ifPresent(shown -> shown.remove(unit));
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  synchronized void addGrid(SimulatedGrid grid) {
    grids.add(grid);
    directory().ifPresent(shown -> shown.add(grid));
  }

  synchronized void removeGrid(SimulatedGrid grid) {
    grids.remove(grid);
    directory().ifPresent(shown -> shown.remove(grid));
  }

  private void start(ServerSettings settings) {
    try {
      Path data = Startup.dataFolder(context::getProperty);
      OperatorServer server =
          OperatorServer.start(settings, data, Clock.systemUTC(), this::showAll);
      ServiceRegistration<?> announcement =
          context.registerService(
              String.class,
              server.url(),
              FrameworkUtil.asDictionary(Map.of(Startup.ENDPOINT_PROPERTY, server.url())));
      running = new Running(settings, server, announcement);
      LOG.info("Operators can connect to {}", server.url());
    } catch (IOException e) {
      LOG.error(
          MarkerFactory.getMarker(Startup.CANNOT_START),
          "The OPC UA server cannot start: {}",
          e.getMessage());
    }
  }

  private void showAll(Directory directory) {
    units.forEach(directory::add);
    grids.forEach(directory::add);
  }

  private Optional<Directory> directory() {
    return Optional.ofNullable(running).map(now -> now.server().directory());
  }
}
