package org.deepc.opcua.link;

import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.deepc.api.config.ConfigException;
import org.deepc.api.config.Durations;
import org.deepc.api.config.TypedConfig;
import org.deepc.api.config.UnitConfig;
import org.deepc.link.LinkRules;
import org.deepc.link.PlantTag;
import org.deepc.opcua.security.client.ClientSecurity;

/**
 * All that a unit's configuration says about its link.
 *
 * @param tags where each is; Vd is left out if it is not to be read
 * @param needsVd whether a plant without Vd is refused
 */
record LinkSettings(
    LinkRules rules,
    ClientSecurity security,
    String user,
    String password,
    Map<PlantTag, TagAddress> tags,
    boolean needsVd) {
  private static final String AUTO = "auto";
  private static final String NONE = "none";
  private static final Duration SHORTEST_AUTO_TIMEOUT = Duration.ofMillis(250);
  private static final Duration ROOM_FOR_AN_ANSWER = Duration.ofMillis(4);
  private static final Duration LONGEST_TIMEOUT = Duration.ofSeconds(10);

  /**
   * Reads the {@code link.} keys.
   *
   * @throws ConfigException if one is unknown or wrong
   */
  static LinkSettings of(UnitConfig unit, Map<String, ?> properties) {
    LinkConfig config =
        TypedConfig.read(LinkConfig.class, properties, key -> key.startsWith("link."));
    if (config.link_user().isEmpty() && !config.link_password().isEmpty()) {
      throw new ConfigException("link.password is set, but link.user is not");
    }
    Duration period = unit.period();
    Duration timeout = Collections.max(List.of(period.multipliedBy(10), SHORTEST_AUTO_TIMEOUT));
    LinkRules rules =
        new LinkRules(
            unit.plant(),
            period,
            time(
                "link.readAhead",
                config.link_readAhead(),
                autoReadAhead(period),
                period.dividedBy(20),
                period),
            time(
                "link.timeout",
                config.link_timeout(),
                timeout,
                period.multipliedBy(2),
                LONGEST_TIMEOUT),
            config.link_readBack());
    return new LinkSettings(
        rules,
        named("link.security", () -> ClientSecurity.parse(config.link_security())),
        config.link_user(),
        config.link_password(),
        tags(config),
        !config.link_Vd_node().equalsIgnoreCase(AUTO));
  }

  TagAddress address(PlantTag tag) {
    return Objects.requireNonNull(tags.get(tag));
  }

  /** Names each tag that the link writes, in one way for the usual spellings of a URL. */
  Set<String> writtenTags() {
    String server =
        rules
            .url()
            .toLowerCase(Locale.ROOT)
            .replaceFirst("^(opc\\.tcp://[^/]+?)(:4840)?(/.*)?$", "$1$3")
            .replaceFirst("/+$", "")
            .replaceFirst("//localhost\\b(?![.-])", "//127.0.0.1");
    return tags.keySet().stream()
        .filter(PlantTag::isWritten)
        .map(tag -> server + " " + address(tag))
        .collect(Collectors.toSet());
  }

  /** Leaves the password out. */
  @Override
  public String toString() {
    return rules.toString();
  }

  /** Half of a short period would leave too little room for an answer's jitter. */
  private static Duration autoReadAhead(Duration period) {
    Duration room =
        Collections.min(List.of(ROOM_FOR_AN_ANSWER, period.multipliedBy(4).dividedBy(5)));
    return Collections.max(List.of(room, period.dividedBy(2)));
  }

  private static Map<PlantTag, TagAddress> tags(LinkConfig config) {
    Map<PlantTag, TagAddress> tags = new EnumMap<>(PlantTag.class);
    Map<String, PlantTag> byNode = new HashMap<>();
    for (PlantTag tag : PlantTag.values()) {
      if (tag == PlantTag.VD && config.link_Vd_node().equalsIgnoreCase(NONE)) {
        continue;
      }
      TagAddress address = address(tag, config);
      PlantTag twin = byNode.put(address.toString(), tag);
      if (twin != null) {
        throw new ConfigException(
            "%s.node and %s.node are both %s".formatted(twin.key(), tag.key(), address));
      }
      tags.put(tag, address);
    }
    return tags;
  }

  private static TagAddress address(PlantTag tag, LinkConfig c) {
    record Keys(String node, double scale, double offset) {}
    Keys keys =
        switch (tag) {
          case VQ -> new Keys(c.link_Vq_node(), c.link_Vq_scale(), c.link_Vq_offset());
          case P -> new Keys(c.link_P_node(), c.link_P_scale(), c.link_P_offset());
          case Q -> new Keys(c.link_Q_node(), c.link_Q_scale(), c.link_Q_offset());
          case VD ->
              new Keys(
                  c.link_Vd_node().equalsIgnoreCase(AUTO) ? tag.path() : c.link_Vd_node(),
                  c.link_Vd_scale(),
                  c.link_Vd_offset());
          case D_OMEGA ->
              new Keys(c.link_dOmega_node(), c.link_dOmega_scale(), c.link_dOmega_offset());
          case ID_REF -> new Keys(c.link_IdRef_node(), c.link_IdRef_scale(), c.link_IdRef_offset());
          case IQ_REF -> new Keys(c.link_IqRef_node(), c.link_IqRef_scale(), c.link_IqRef_offset());
          case HEARTBEAT -> new Keys(c.link_Heartbeat_node(), 1, 0);
          case REMOTE_HEARTBEAT -> new Keys(c.link_RemoteHeartbeat_node(), 1, 0);
          case REMOTE_CONTROL -> new Keys(c.link_RemoteControl_node(), 1, 0);
        };
    return TagAddress.parse(tag, keys.node(), c.link_namespace(), keys.scale(), keys.offset());
  }

  private static Duration time(String key, String text, Duration auto, Duration min, Duration max) {
    Duration time = text.equalsIgnoreCase(AUTO) ? auto : named(key, () -> Durations.parse(text));
    if (time.compareTo(min) < 0 || time.compareTo(max) > 0) {
      throw new ConfigException(
          "%s = %s must be from %s to %s at this period"
              .formatted(key, text, Durations.format(min), Durations.format(max)));
    }
    return time;
  }

  private static <T> T named(String key, Supplier<T> parser) {
    try {
      return parser.get();
    } catch (ConfigException e) {
      throw new ConfigException(key + " = " + e.getMessage());
    }
  }
}
