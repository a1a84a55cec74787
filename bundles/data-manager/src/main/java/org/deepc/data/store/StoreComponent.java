package org.deepc.data.store;

import java.util.Map;
import org.deepc.api.config.ConfigException;
import org.deepc.api.config.Range;
import org.deepc.api.config.Startup;
import org.deepc.api.config.TypedConfig;
import org.deepc.api.data.Store;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MarkerFactory;

/** Offers the store in the home's data folder as a service. */
@Component(
    configurationPid = StoreComponent.PID,
    service = {},
    immediate = true)
@Designate(ocd = StoreComponent.Config.class)
public final class StoreComponent {
  static final String PID = "deepc.store";

  private static final Logger LOG = LoggerFactory.getLogger(StoreComponent.class);
  private static final long MEGABYTE = 1_000_000;

  private final FileStore store;
  private final ServiceRegistration<Store> registration;

  /** The keys of deepc.store.cfg. */
  @ObjectClassDefinition(name = "DeePC store", description = "How much each unit keeps")
  public @interface Config {
    /** Returns the most recordings of a unit. */
    @AttributeDefinition(description = "The most recordings that a unit keeps")
    @Range(min = 1, max = 10_000)
    int recordings_count() default 100;

    /** Returns the most megabytes in a unit's recordings. */
    @AttributeDefinition(description = "The largest total size of a unit's recordings")
    @Range(min = 1, max = 1_000_000, unit = "MB")
    int recordings_megabytes() default 500;

    /** Returns the most trip records of a unit. */
    @AttributeDefinition(description = "The most trip records that a unit keeps")
    @Range(min = 1, max = 10_000)
    int trips_count() default 50;

    /** Returns the most megabytes in a unit's trip records. */
    @AttributeDefinition(description = "The largest total size of a unit's trip records")
    @Range(min = 1, max = 1_000_000, unit = "MB")
    int trips_megabytes() default 200;
  }

  /** Starts the store. Until it has had a good configuration, it deletes nothing. */
  @Activate
  public StoreComponent(BundleContext context, Map<String, Object> properties) {
    store = new FileStore(Startup.dataFolder(context::getProperty));
    configure(properties);
    registration = context.registerService(Store.class, store, null);
  }

  @Modified
  void configure(Map<String, Object> properties) {
    try {
      Config config = TypedConfig.read(Config.class, properties);
      store.limit(
          new Quota(config.recordings_count(), config.recordings_megabytes() * MEGABYTE),
          new Quota(config.trips_count(), config.trips_megabytes() * MEGABYTE));
    } catch (ConfigException e) {
      LOG.error(MarkerFactory.getMarker(Startup.BAD_CONFIGURATION), Startup.refusal(properties, e));
    }
  }

  @Deactivate
  void deactivate() {
    registration.unregister();
  }
}
