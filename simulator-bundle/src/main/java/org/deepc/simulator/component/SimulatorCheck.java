package org.deepc.simulator.component;

import java.util.Map;
import java.util.function.Consumer;
import org.deepc.api.config.ConfigCheck;
import org.deepc.api.config.UnitConfig;
import org.deepc.simulator.SimulatorSettings;
import org.osgi.service.component.annotations.Component;

/** Checks the {@code simulator.} keys of a unit's file. */
@Component(
    service = Consumer.class,
    property = ConfigCheck.PID_PROPERTY + "=" + UnitConfig.FACTORY_PID)
public final class SimulatorCheck implements ConfigCheck {
  @Override
  public void accept(Map<String, ?> properties) {
    SimulatorSettings.of(UnitConfig.of(properties).period(), properties);
  }
}
