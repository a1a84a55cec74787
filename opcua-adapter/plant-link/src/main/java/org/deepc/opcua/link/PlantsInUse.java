package org.deepc.opcua.link;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.deepc.api.config.ConfigException;
import org.osgi.service.component.annotations.Component;

/** Which unit is linked to which plant, so that no two of one runtime drive the same. */
@Component(service = PlantsInUse.class)
public final class PlantsInUse {
  private final Map<String, LinkSettings> links = new HashMap<>();

  /**
   * Notes a unit's plant, in place of the one that it had.
   *
   * @throws ConfigException if another unit writes one of the same tags; nothing changes
   */
  synchronized void take(String unit, LinkSettings settings) {
    links.forEach(
        (other, link) -> {
          if (!other.equals(unit)
              && !Collections.disjoint(link.writtenTags(), settings.writtenTags())) {
            throw new ConfigException(
                "the unit %s has the plant %s already; give each unit a URL or tags of its own"
                    .formatted(other, link.rules().url()));
          }
        });
    links.put(unit, settings);
  }

  synchronized void leave(String unit) {
    links.remove(unit);
  }
}
