package org.deepc.opcua.server;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deepc.api.config.ConfigException;
import org.deepc.api.config.TypedConfig;
import org.deepc.opcua.security.SecurityFolder;
import org.deepc.opcua.security.accounts.Role;
import org.deepc.opcua.security.certificates.Hosts;

/**
 * A checked configuration of the server.
 *
 * @param address to listen on
 * @param port to listen on; 0 for a free one
 * @param advertised what clients are told to connect to; never empty
 * @param unsecured what the file grants, with the defaults for what it leaves out
 * @param secured what the file grants in so many words, which is all that a secured home gives
 * @param limits what clients may ask for
 */
public record ServerSettings(
    String address,
    int port,
    List<Advertised> advertised,
    Access unsecured,
    Access secured,
    ServerLimits limits) {

  private static final Pattern HOST_AND_PORT =
      Pattern.compile("(\\w[\\w.-]{0,252}|\\[[0-9a-fA-F:.]+])(?::(\\d{1,5}))?");
  private static final Set<String> EVERY_INTERFACE = Set.of("0.0.0.0", "[::]");
  private static final List<Advertised> THIS_MACHINE =
      List.of(new Advertised("127.0.0.1", 0), new Advertised("localhost", 0));

  /**
   * A name under which clients reach the server.
   *
   * @param host a name or an address; IPv6 is in brackets
   * @param port that of a port mapping; 0 for the server's own
   */
  public record Advertised(String host, int port) {}

  /**
   * Reads the keys of {@code deepc.server.cfg}.
   *
   * @throws ConfigException if one is wrong, or would open the server to unauthenticated clients
   */
  public static ServerSettings of(Map<String, ?> properties) {
    return of(properties, false);
  }

  /** Reads them for a home that may be {@link SecurityFolder#isSecured secured}. */
  static ServerSettings of(Map<String, ?> properties, boolean homeIsSecured) {
    ServerConfig config = TypedConfig.read(ServerConfig.class, properties);
    Advertised own = parse("address", config.address());
    if (own.port() != 0) {
      throw new ConfigException(
          "address = '" + config.address() + "' has a port; set port instead");
    }
    Optional<Role> anonymous =
        config.anonymous() == ServerConfig.Anonymous.NONE
            ? Optional.empty()
            : Optional.of(Role.parse(config.anonymous().name()));
    Access unsecured = new Access(anonymous, config.unencrypted());
    Access secured =
        new Access(
            anonymous.filter(role -> TypedConfig.text(properties, Access.ANONYMOUS).isPresent()),
            config.unencrypted() && TypedConfig.text(properties, Access.UNENCRYPTED).isPresent());
    if (!Hosts.isLoopback(own.host())
        && !(homeIsSecured ? secured : unsecured).equals(Access.CLOSED)) {
      throw new ConfigException(
          "address = "
              + config.address()
              + " is not loopback, so clients must log in and encrypt; set anonymous = none and"
              + " unencrypted = false, and add accounts with 'deepc user add'");
    }
    ServerLimits limits =
        new ServerLimits(
            config.maxSessions(),
            config.maxSubscriptionsPerSession(),
            config.maxMonitoredItems(),
            config.maxMonitoredItemsPerSession());
    return new ServerSettings(
        own.host(), config.port(), advertised(config, own), unsecured, secured, limits);
  }

  /** Returns what is granted in a home. A key that has gone missing must not open it. */
  Access accessIn(SecurityFolder home) {
    return new Access(
        (home.isWithheld(Access.ANONYMOUS) ? secured : unsecured).anonymous(),
        (home.isWithheld(Access.UNENCRYPTED) ? secured : unsecured).unencrypted());
  }

  /** Returns the URL for a client on this machine, once the port is known. */
  String localUrl(int boundPort) {
    return "opc.tcp://"
        + (EVERY_INTERFACE.contains(address) ? "127.0.0.1" : address)
        + ":"
        + boundPort;
  }

  private static List<Advertised> advertised(ServerConfig config, Advertised own) {
    List<Advertised> names =
        Stream.of(config.hostnames())
            .filter(name -> !name.isEmpty())
            .map(name -> parse("hostnames", name))
            .toList();
    boolean everywhere = EVERY_INTERFACE.contains(own.host());
    if (everywhere && names.isEmpty()) {
      throw new ConfigException(
          "address = "
              + config.address()
              + " listens on every interface; set hostnames to what clients connect to");
    }
    // Strict clients accept only the very name that they connected to.
    List<Advertised> local = everywhere || THIS_MACHINE.contains(own) ? THIS_MACHINE : List.of(own);
    return Stream.concat(names.stream(), local.stream()).distinct().toList();
  }

  private static Advertised parse(String key, String text) {
    boolean bareIpv6 = !text.startsWith("[") && text.indexOf(':') != text.lastIndexOf(':');
    Matcher parts = HOST_AND_PORT.matcher(bareIpv6 ? "[" + text + "]" : text);
    if (parts.matches()) {
      int port = parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2));
      if (port <= 65_535) {
        return new Advertised(parts.group(1), port);
      }
    }
    throw new ConfigException(
        key + " = '" + text + "' is not a host name or an address, like plant-pc or 192.168.1.5");
  }
}
