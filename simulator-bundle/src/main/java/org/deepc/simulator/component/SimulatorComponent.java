package org.deepc.simulator.component;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.deepc.api.config.ConfigException;
import org.deepc.api.config.Startup;
import org.deepc.api.config.UnitConfig;
import org.deepc.api.plant.Plant;
import org.deepc.api.plant.SimulatedGrid;
import org.deepc.simulator.SimulatorConfig;
import org.deepc.simulator.SimulatorSettings;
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

/** Registers a plant and its grid for one unit, while the unit's plant is the simulator. */
@Component(
    configurationPid = UnitConfig.FACTORY_PID,
    configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = SimulatorConfig.class, factory = true)
public final class SimulatorComponent {
  private static final Logger LOG = LoggerFactory.getLogger(SimulatorComponent.class);

  private final BundleContext context;
  private final Watchdog watchdog;
  private final List<ServiceRegistration<?>> registrations = new ArrayList<>();
  private @Nullable SimulatedUnit running;

  /** Starts the unit's simulator, if it has one. */
  @Activate
  public SimulatorComponent(
      BundleContext context, @Reference Watchdog watchdog, Map<String, Object> properties) {
    this.context = context;
    this.watchdog = watchdog;
    configure(properties);
  }

  @Modified
  synchronized void configure(Map<String, Object> properties) {
    UnitConfig unit;
    try {
      unit = UnitConfig.of(properties);
    } catch (ConfigException reportedByTheSupervisor) {
      return;
    }
    try {
      SimulatorSettings settings = SimulatorSettings.of(unit.period(), properties);
      if (!unit.isSimulated()) {
        stop();
      } else if (running == null || !running.adopt(settings)) {
        stop();
        start(unit.name(), settings);
      }
    } catch (IllegalArgumentException e) {
      LOG.error(MarkerFactory.getMarker(Startup.BAD_CONFIGURATION), Startup.refusal(properties, e));
    }
  }

  @Deactivate
  synchronized void stop() {
    registrations.forEach(ServiceRegistration::unregister);
    registrations.clear();
    if (running != null) {
      watchdog.remove(running.plant());
      running = null;
    }
  }

  private void start(String name, SimulatorSettings settings) {
    SimulatedUnit unit = new SimulatedUnit(name, settings);
    running = unit;
    watchdog.add(unit.plant());
    var properties =
        FrameworkUtil.<String, Object>asDictionary(Map.of(UnitConfig.UNIT_PROPERTY, name));
    registrations.add(context.registerService(SimulatedGrid.class, unit.grid(), properties));
    registrations.add(context.registerService(Plant.class, unit.plant(), properties));
  }
}
