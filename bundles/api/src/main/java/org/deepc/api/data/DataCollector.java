package org.deepc.api.data;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Designs one unit's experiments. It is a service with the property {@link
 * org.deepc.api.config.UnitConfig#UNIT_PROPERTY}.
 */
@ConsumerType
public interface DataCollector {
  /** Prepares an experiment for a plant with this period, which starts at this time. */
  Experiment prepare(Duration period, Instant start);

  /** Returns how its experiments excite the plant, if a device could do the same. */
  default Optional<Excitation> excitation(Duration period) {
    return Optional.empty();
  }
}
