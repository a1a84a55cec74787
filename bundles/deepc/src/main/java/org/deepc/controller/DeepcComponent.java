package org.deepc.controller;

import java.util.Map;
import org.deepc.api.config.ConfigException;
import org.deepc.api.config.Startup;
import org.deepc.api.config.Tuning;
import org.deepc.api.control.Controller;
import org.deepc.api.control.ControllerFactory;
import org.deepc.api.control.Model;
import org.deepc.api.control.ModelLaw;
import org.deepc.api.control.ModelRejectedException;
import org.deepc.api.control.ModelRequest;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.Designate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MarkerFactory;

/** Offers the method {@code deepc}. It stays registered when its defaults are edited. */
@Component(configurationPid = DeepcComponent.PID, immediate = true)
@Designate(ocd = DeepcConfig.class)
public final class DeepcComponent implements ControllerFactory {
  static final String PID = "deepc.controller";

  private static final Logger LOG = LoggerFactory.getLogger(DeepcComponent.class);

  private final DeepcFactory factory = DeepcFactory.forRealTime();
  private volatile Tuning defaults = factory.defaults();

  @Activate
  @Modified
  void configure(Map<String, Object> properties) {
    try {
      defaults = Tunings.write(Tunings.read(properties));
    } catch (ConfigException e) {
      LOG.error(MarkerFactory.getMarker(Startup.BAD_CONFIGURATION), Startup.refusal(properties, e));
    }
  }

  @Override
  public String name() {
    return factory.name();
  }

  @Override
  public Tuning defaults() {
    return defaults;
  }

  @Override
  public void check(Tuning tuning) {
    factory.check(tuning);
  }

  @Override
  public Model build(ModelRequest request) throws ModelRejectedException {
    return factory.build(request);
  }

  @Override
  public Controller load(ModelLaw law) throws ModelRejectedException {
    return factory.load(law);
  }
}
