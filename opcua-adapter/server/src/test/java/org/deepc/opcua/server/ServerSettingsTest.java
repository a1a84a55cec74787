package org.deepc.opcua.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.deepc.api.config.ConfigException;
import org.deepc.opcua.security.SecurityFolder;
import org.deepc.opcua.security.accounts.Role;
import org.deepc.opcua.server.ServerSettings.Advertised;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServerSettingsTest {
  @Test
  void theShippedFileHoldsTheDefaults() throws IOException {
    Properties file = new Properties();
    file.load(new StringReader(Files.readString(Path.of("../../config/deepc.server.cfg"))));
    Map<String, String> keys = new HashMap<>();
    file.stringPropertyNames().forEach(key -> keys.put(key, file.getProperty(key)));
    assertThat(keys).hasSize(ServerConfig.class.getDeclaredMethods().length);
    assertThat(ServerSettings.of(keys))
        .usingRecursiveComparison()
        .ignoringFields("secured")
        .isEqualTo(ServerSettings.of(Map.of()));
    assertThat(ServerSettings.of(keys).localUrl(4840)).isEqualTo("opc.tcp://127.0.0.1:4840");
  }

  @ParameterizedTest
  @CsvSource({
    "0.0.0.0, engineer, false",
    "0.0.0.0, observer, false",
    "192.0.2.7, none, true",
    "::, none, true",
    "localhost.example, operator, true"
  })
  void offLoopbackRefusesAnOpenServerAndSaysWhatToSet(
      String address, String anonymous, String unencrypted) {
    assertThatThrownBy(
            () ->
                ServerSettings.of(
                    Map.of("address", address, "anonymous", anonymous, "unencrypted", unencrypted)))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining("set anonymous = none and unencrypted = false");
  }

  @ParameterizedTest
  @CsvSource({"localhost, localhost", "127.0.0.2, 127.0.0.2", "::1, [::1]", "[::1], [::1]"})
  void onLoopbackAdmitsThem(String address, String host) {
    assertThat(ServerSettings.of(Map.of("address", address)).localUrl(1))
        .isEqualTo("opc.tcp://" + host + ":1");
  }

  @Test
  void everyInterfaceNeedsNamesToAdvertise() {
    Map<String, String> keys =
        new HashMap<>(Map.of("address", "0.0.0.0", "anonymous", "none", "unencrypted", "no"));
    assertThatThrownBy(() -> ServerSettings.of(keys)).hasMessageContaining("set hostnames");
    keys.put("hostnames", "plant-pc, 192.0.2.7:14840,");
    assertThat(ServerSettings.of(keys).advertised())
        .containsExactly(
            new Advertised("plant-pc", 0),
            new Advertised("192.0.2.7", 14840),
            new Advertised("127.0.0.1", 0),
            new Advertised("localhost", 0));
  }

  @ParameterizedTest
  @CsvSource({
    "port, 70000, from 0 to 65535",
    "address, 127.0.0.1:4840, set port instead",
    "address, opc.tcp://localhost, not a host name",
    "hostnames, a b, not a host name",
    "hostnames, a:99999, not a host name",
    "anonymous, true, must be one of",
    "anonymus, none, unknown key"
  })
  void namesAWrongValue(String key, String value, String why) {
    assertThatThrownBy(() -> ServerSettings.of(Map.of(key, value)))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining(key)
        .hasMessageContaining(why);
  }

  @Test
  void aKeyThatHasGoneMissingGrantsNoMoreThanBefore(@TempDir Path data) throws IOException {
    SecurityFolder home = new SecurityFolder(data, Clock.systemUTC());
    ServerSettings blank = ServerSettings.of(Map.of("anonymous", " ", "unencrypted", ""));
    assertThat(blank.accessIn(home)).isEqualTo(new Access(Optional.of(Role.ENGINEER), true));

    ServerSettings.of(Map.of("anonymous", "observer")).accessIn(home).rememberIn(home);
    assertThat(blank.accessIn(home)).isEqualTo(new Access(Optional.empty(), true));

    ServerSettings open = ServerSettings.of(Map.of("anonymous", "engineer", "unencrypted", "true"));
    open.accessIn(home).rememberIn(home);
    assertThat(blank.accessIn(home)).isEqualTo(open.unsecured());

    Files.writeString(data.resolve("security/accounts"), "damaged");
    assertThat(blank.accessIn(home)).isEqualTo(Access.CLOSED);
    assertThat(open.accessIn(home)).isEqualTo(open.unsecured());
  }
}
