package org.deepc.supervisor.component;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import java.util.Map;
import java.util.function.Consumer;
import org.deepc.api.config.ConfigCheck;
import org.deepc.api.config.UnitConfig;
import org.deepc.api.control.ControllerFactory;
import org.deepc.supervisor.model.Controllers;
import org.deepc.supervisor.model.ModelKeeper;
import org.deepc.supervisor.settings.UnitSettings;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Checks the supervisor's keys of a unit's file, and its tuning if the method is deployed. */
@Component(
    service = Consumer.class,
    property = ConfigCheck.PID_PROPERTY + "=" + UnitConfig.FACTORY_PID)
public final class UnitCheck implements ConfigCheck {
  private final Controllers controllers = new Controllers();
  private final BundleContext context;

  /** Called by Declarative Services. */
  @Activate
  public UnitCheck(BundleContext context) {
    this.context = context;
  }

  @Override
  public void accept(Map<String, ?> properties) {
    UnitSettings settings = UnitSettings.of(properties);
    Transports.require(settings.unit(), context);
    ModelKeeper.check(settings, controllers);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addController(ControllerFactory factory) {
    controllers.add(factory);
  }

  void removeController(ControllerFactory factory) {
    controllers.remove(factory);
  }
}
