package org.deepc.supervisor.component;

import static org.deepc.api.config.UnitConfig.TRANSPORT_CAPABILITY;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.deepc.api.config.ConfigException;
import org.deepc.api.config.UnitConfig;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.BundleRevision;

/**
 * Knows the URL schemes that the installed bundles offer. It reads their manifests and not their
 * services, so the order of starting does not matter, and a stopped transport refuses no edit.
 */
final class Transports {
  private Transports() {}

  /** Throws a {@link ConfigException} if no bundle can reach the unit's plant. */
  static void require(UnitConfig unit, BundleContext context) {
    List<String> offered = schemes(context);
    if (!unit.isSimulated() && !offered.contains(unit.scheme())) {
      String others =
          offered.stream().map(scheme -> ", " + scheme + "://").reduce("", String::concat);
      throw new ConfigException(
          "no bundle offers plant = %s://; choose from simulator%s, or deploy a bundle for it first"
              .formatted(unit.scheme(), others));
    }
  }

  private static List<String> schemes(BundleContext context) {
    return Stream.of(context.getBundles())
        .map(bundle -> bundle.adapt(BundleRevision.class))
        .filter(Objects::nonNull)
        .flatMap(revision -> revision.getDeclaredCapabilities(TRANSPORT_CAPABILITY).stream())
        .map(capability -> capability.getAttributes().get(TRANSPORT_CAPABILITY))
        .filter(Objects::nonNull)
        .map(scheme -> scheme.toString().toLowerCase(Locale.ROOT))
        .distinct()
        .sorted()
        .toList();
  }
}
