package org.deepc.opcua.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;
import org.deepc.api.config.ConfigException;
import org.deepc.api.config.UnitConfig;
import org.deepc.link.LinkRules;
import org.deepc.link.PlantTag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkSettingsTest {
  @Test
  void timesFollowThePeriod() {
    LinkRules slow = settings(100, Map.of()).rules();
    assertThat(slow.readAhead()).hasMillis(50);
    assertThat(settings(6, Map.of()).rules().readAhead()).hasMillis(4);
    assertThat(settings(2, Map.of()).rules().readAhead()).hasNanos(1_600_000);
    assertThat(slow.timeout()).hasSeconds(1);
    assertThat(settings(2, Map.of()).rules().timeout()).hasMillis(250);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Watts                  | nsu=urn:plc;s=Watts
          i=1001                 | nsu=urn:plc;i=1001
          s="DB1"."P"            | nsu=urn:plc;s="DB1"."P"
          nsu=http://a/b;s=x;s=y | nsu=http://a/b;s=x;s=y
          """)
  void readsNodeIds(String typed, String meant) {
    LinkSettings settings = settings(10, Map.of("link.namespace", "urn:plc", "link.p.node", typed));
    assertThat(settings.address(PlantTag.P)).hasToString(meant);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          link.P.node    | ns=3;s=P  | has a namespace index
          link.P.node    | i=seven   | is not a NodeId
          link.P.node    | i=-1      | is not a NodeId
          link.P.node    | g=12      | is not a NodeId
          link.P.node    | nsu=urn:x | is not a NodeId
          link.P.node    | Plant.Q   | link.P.node and link.Q.node are both
          link.P.scale   | 0         | link.P.scale must not be 0
          link.P.gain    | 2         | unknown key
          link.security  | Basic128  | link.security = 'Basic128' is not a security policy
          link.password  | secret    | link.user is not
          link.readAhead | 11ms      | must be from 0.5 ms to 10 ms
          link.timeout   | 5         | is not a time
          """)
  void refusesWrongKeys(String key, String value, String message) {
    assertThatThrownBy(() -> settings(10, Map.of(key, value)))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining(message);
  }

  @Test
  void readsTheManualsExample() throws IOException {
    String page = Files.readString(Path.of("../../docs/commissioning.md"));
    Map<String, String> keys =
        page.split("```properties")[1]
            .split("```")[0]
            .lines()
            .filter(line -> line.startsWith("link."))
            .map(line -> line.split(" = ", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    LinkSettings settings = settings(20, keys);
    assertThat(settings.address(PlantTag.D_OMEGA).offset()).isEqualTo(50);
    assertThat(settings.address(PlantTag.Q).scale()).isEqualTo(-50_000);
    assertThat(settings.address(PlantTag.HEARTBEAT))
        .hasToString("nsu=urn:example:plc7:system;i=2001");
  }

  @ParameterizedTest
  @CsvSource({
    "opc.tcp://127.0.0.1:4840, urn:deepc:plant, true",
    "opc.tcp://LocalHost/, urn:deepc:plant, true",
    "opc.tcp://127.0.0.1:48401, urn:deepc:plant, false",
    "opc.tcp://127.0.0.1:4840, urn:second:converter, false"
  })
  void twoUnitsCannotHaveOnePlant(String url, String namespace, boolean refused) {
    Duration period = Duration.ofMillis(10);
    PlantsInUse plants = new PlantsInUse();
    plants.take(
        "A",
        LinkSettings.of(new UnitConfig("A", "opc.tcp://127.0.0.1:4840", period, false), Map.of()));
    LinkSettings second =
        LinkSettings.of(
            new UnitConfig("B", url, period, false), Map.of("link.namespace", namespace));

    Throwable thrown = catchThrowable(() -> plants.take("B", second));

    assertThat(String.valueOf(thrown).contains("the unit A has the plant")).isEqualTo(refused);
    plants.leave("A");
    plants.take("B", second);
  }

  @Test
  void neverPrintsThePassword() {
    assertThat(settings(10, Map.of("link.user", "u", "link.password", "secret")).toString())
        .doesNotContain("secret");
  }

  private static LinkSettings settings(int millis, Map<String, String> keys) {
    return LinkSettings.of(
        new UnitConfig("Unit", "opc.tcp://127.0.0.1:4841", Duration.ofMillis(millis), false), keys);
  }
}
