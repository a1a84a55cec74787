package org.deepc.opcua.link;

import java.util.Map;
import java.util.function.Consumer;
import org.deepc.api.config.ConfigCheck;
import org.deepc.api.config.UnitConfig;
import org.osgi.service.component.annotations.Component;

/** Checks the {@code link.} keys of a unit's file, unless they are another transport's. */
@Component(
    service = Consumer.class,
    property = ConfigCheck.PID_PROPERTY + "=" + UnitConfig.FACTORY_PID)
public final class LinkCheck implements ConfigCheck {
  @Override
  public void accept(Map<String, ?> properties) {
    UnitConfig unit = UnitConfig.of(properties);
    if (unit.isSimulated() || unit.scheme().equals(LinkComponent.SCHEME)) {
      LinkSettings.of(unit, properties);
    }
  }
}
