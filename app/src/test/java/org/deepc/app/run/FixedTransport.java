package org.deepc.app.run;

import java.time.Duration;
import java.util.Map;
import org.deepc.api.config.UnitConfig;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.LinkStatus;
import org.deepc.api.plant.Plant;
import org.deepc.api.plant.Quality;
import org.deepc.api.plant.Sample;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** The one class of a bundle that offers fixed://, a plant whose P is its key link.power. */
public final class FixedTransport implements Plant {
  private UnitConfig unit;
  private double power;
  private ServiceRegistration<Plant> registration;

  public void activate(BundleContext context, Map<String, Object> properties) {
    unit = UnitConfig.of(properties);
    if (unit.scheme().equals("fixed")) {
      power = Double.parseDouble(properties.get("link.power").toString());
      Map<String, String> owner = Map.of(UnitConfig.UNIT_PROPERTY, unit.name());
      registration = context.registerService(Plant.class, this, FrameworkUtil.asDictionary(owner));
    }
  }

  public void deactivate() {
    if (registration != null) {
      registration.unregister();
    }
  }

  @Override
  public Duration period() {
    return unit.period();
  }

  @Override
  public void read(Sample sample) {
    sample.quality = Quality.GOOD;
    sample.outputs[Converter.P] = power;
  }

  @Override
  public void write(double[] inputs) {}

  @Override
  public void release() {}

  @Override
  public LinkStatus link() {
    return new LinkStatus(Duration.ZERO, "connected to " + unit.plant());
  }
}
