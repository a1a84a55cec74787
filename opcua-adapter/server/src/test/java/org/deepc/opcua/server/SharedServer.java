package org.deepc.opcua.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.deepc.opcua.security.SecurityFolder;
import org.deepc.opcua.security.accounts.Role;
import org.deepc.opcua.security.client.ClientSecurity;
import org.deepc.opcua.security.client.Connector;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** One server with the default settings for all tests, each of which adds units of its own. */
final class SharedServer implements AutoCloseable {
  static final String PASSWORD = "correct horse battery";

  final Path data = Files.createTempDirectory("deepc-server-test");
  final SecurityFolder security = new SecurityFolder(data, Clock.systemUTC());
  final OperatorServer server = start(Map.of());
  final Client anonymous = connect(server.url());

  private final AtomicInteger names = new AtomicInteger();
  private final Map<Role, Client> users = new EnumMap<>(Role.class);

  /** Hands the server to a test's constructor. */
  static final class Resolver implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      return parameter.getParameter().getType() == SharedServer.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
      return context
          .getRoot()
          .getStore(ExtensionContext.Namespace.GLOBAL)
          .getOrComputeIfAbsent(SharedServer.class);
    }
  }

  SharedServer() throws Exception {}

  /** Starts a further server on a free port, with the same keys and accounts. */
  OperatorServer start(Map<String, String> keys) throws IOException {
    Map<String, String> all =
        new HashMap<>(Map.of("port", "0", "anonymous", "engineer", "unencrypted", "true"));
    all.putAll(keys);
    return OperatorServer.start(ServerSettings.of(all), data, Clock.systemUTC(), directory -> {});
  }

  Connector connector(String url) {
    return new Connector(url, security, "test").timeout(Client.PATIENCE);
  }

  Client connect(String url) throws Exception {
    return new Client(connector(url).security(ClientSecurity.parse("None")).connect());
  }

  /** Returns an encrypted session of the account that is named after the role. */
  Client as(Role role) throws Exception {
    if (!users.containsKey(role)) {
      users.put(role, newUser(role.label().toLowerCase(Locale.ROOT), role));
    }
    return users.get(role);
  }

  Client newUser(String name, Role role) throws Exception {
    security.accounts().add(name, role, PASSWORD);
    return new Client(connector(server.url()).user(name, PASSWORD).connect());
  }

  FakeUnit newUnit() {
    FakeUnit unit = new FakeUnit("Unit" + names.incrementAndGet());
    server.directory().add(unit);
    return unit;
  }

  FakeGrid newGrid(FakeUnit unit) {
    FakeGrid grid = new FakeGrid("Grid" + names.incrementAndGet(), unit.name());
    server.directory().add(grid);
    return grid;
  }

  List<String> auditLog() throws IOException {
    return Files.readAllLines(data.resolve("audit/audit.log"));
  }

  @Override
  public void close() throws Exception {
    anonymous.close();
    for (Client user : users.values()) {
      user.close();
    }
    server.close();
    try (Stream<Path> files = Files.walk(data)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
