package org.deepc.api.config;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What every bundle reads from a unit's configuration. Each converter has one factory
 * configuration, {@code deepc.unit-NAME.cfg}, in which each bundle has its own section of keys.
 *
 * @param name the unit's name, from the file's
 * @param plant {@code simulator}, or the URL of a device, whose scheme chooses the transport
 * @param period the control period
 * @param onBoard whether the device runs the cycle itself
 */
public record UnitConfig(String name, String plant, Duration period, boolean onBoard) {
  /** The factory PID of the units' configurations. */
  public static final String FACTORY_PID = "deepc.unit";

  /** The property that tells which unit a service belongs to. */
  public static final String UNIT_PROPERTY = "deepc.unit";

  /**
   * The namespace of the capability by which a bundle offers a transport, as in {@code
   * Provide-Capability: deepc.transport;deepc.transport=modbus}. For each unit whose URL has that
   * {@link #scheme}, the bundle registers a plant, and reads and checks the {@code link.} keys.
   */
  public static final String TRANSPORT_CAPABILITY = "deepc.transport";

  private static final Pattern URL = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*://.*");
  private static final String SIMULATOR = "simulator";
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_-]{0,63}");
  private static final Duration SHORTEST_PERIOD = Duration.ofNanos(500_000);
  private static final Duration LONGEST_PERIOD = Duration.ofMillis(100);

  @interface OnBoard {
    boolean onboard_enabled() default false;
  }

  /** Rejects a name, plant or period that cannot be used. */
  public UnitConfig {
    requireName(name);
    if (!plant.equalsIgnoreCase(SIMULATOR) && !URL.matcher(plant).matches()) {
      throw new ConfigException(
          "plant = '" + plant + "' must be 'simulator' or a URL like opc.tcp://host:4840");
    }
    if (period.compareTo(SHORTEST_PERIOD) < 0 || period.compareTo(LONGEST_PERIOD) > 0) {
      throw new ConfigException(
          "period = " + Durations.format(period) + " must be from 0.5 ms to 100 ms");
    }
    if (onBoard && plant.equalsIgnoreCase(SIMULATOR)) {
      throw new ConfigException("onboard.enabled needs a device's URL as the plant");
    }
  }

  /**
   * Reads the common keys. The period is 1 ms, or 10 ms where the loop closes over a link, unless
   * set.
   *
   * @throws ConfigException if one is wrong
   */
  public static UnitConfig of(Map<String, ?> properties) {
    // No default: a lost line must not turn a real converter into a healthy-looking simulation.
    String plant =
        TypedConfig.text(properties, "plant")
            .orElseThrow(
                () ->
                    new ConfigException(
                        "the key plant is missing; add 'plant = simulator' or the device's URL"));
    boolean onBoard = TypedConfig.read(OnBoard.class, properties, key -> false).onboard_enabled();
    String period = TypedConfig.text(properties, "period").orElse("auto");
    if (period.equalsIgnoreCase("auto")) {
      period = onBoard || plant.equalsIgnoreCase(SIMULATOR) ? "1ms" : "10ms";
    }
    return new UnitConfig(nameOf(properties), plant, parsePeriod(period), onBoard);
  }

  /**
   * Returns the name if a unit may have it: it becomes part of NodeIds and of a folder's name.
   *
   * @throws ConfigException if not
   */
  public static String requireName(String name) {
    if (!NAME.matcher(name).matches()) {
      throw new ConfigException(
          "'" + name + "' cannot name a unit: use a letter, then up to 63 letters, digits, _ or -");
    }
    return name;
  }

  /** Returns whether the plant is the simulator in this process. */
  public boolean isSimulated() {
    return plant.equalsIgnoreCase(SIMULATOR);
  }

  /** Returns the scheme of the plant's URL in lower case, such as opc.tcp; empty if simulated. */
  public String scheme() {
    return isSimulated() ? "" : plant.substring(0, plant.indexOf(':')).toLowerCase(Locale.ROOT);
  }

  private static Duration parsePeriod(String text) {
    try {
      return Durations.parse(text);
    } catch (ConfigException e) {
      throw new ConfigException("period = " + e.getMessage());
    }
  }

  /**
   * Returns the name in a unit's PID, such as {@code deepc.unit~Converter1}, without checking it.
   *
   * @throws ConfigException if the PID has none
   */
  public static String nameOf(Map<String, ?> properties) {
    // Declarative Services passes the PID alone or in a list.
    Object pid = properties.get("service.pid");
    Collection<?> pids = pid instanceof Collection<?> many ? many : List.of(String.valueOf(pid));
    String prefix = FACTORY_PID + "~";
    return pids.stream()
        .map(String::valueOf)
        .filter(each -> each.startsWith(prefix))
        .map(each -> each.substring(prefix.length()))
        .findFirst()
        .orElseThrow(
            () -> new ConfigException("a unit needs a name: call its file deepc.unit-NAME.cfg"));
  }
}
