package org.deepc.opcua.server;

import java.time.Clock;
import java.util.Map;
import java.util.function.Consumer;
import org.deepc.api.config.ConfigCheck;
import org.deepc.api.config.Startup;
import org.deepc.opcua.security.SecurityFolder;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Checks deepc.server.cfg. */
@Component(service = Consumer.class, property = ConfigCheck.PID_PROPERTY + "=" + ServerConfig.PID)
public final class ServerCheck implements ConfigCheck {
  private final SecurityFolder security;

  /** Called by Declarative Services. */
  @Activate
  public ServerCheck(BundleContext context) {
    security = new SecurityFolder(Startup.dataFolder(context::getProperty), Clock.systemUTC());
  }

  @Override
  public void accept(Map<String, ?> properties) {
    ServerSettings.of(properties, security.isSecured());
  }
}
