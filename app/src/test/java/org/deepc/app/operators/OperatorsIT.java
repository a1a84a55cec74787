package org.deepc.app.operators;

import static java.util.function.Predicate.not;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.deepc.app.harness.DeepcProcess.PATIENCE;
import static org.deepc.app.harness.Operations.awaitPower;
import static org.deepc.app.harness.Operations.execute;
import static org.deepc.app.harness.Operations.switchToDeepc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deepc.app.client.OperatorClient;
import org.deepc.app.harness.DeepcProcess;
import org.deepc.app.harness.Operations;
import org.deepc.app.harness.TestRuntime;
import org.deepc.opcua.security.SecurityFolder;
import org.deepc.opcua.security.client.ClientSecurity;
import org.deepc.opcua.security.client.ConnectionFailure;
import org.deepc.opcua.security.client.Connector;
import org.deepc.opcua.server.tags.Signals;
import org.deepc.opcua.server.tags.Tag;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What goes wrong with operators and their HMIs in the field, tried on the whole runtime. */
@org.junit.jupiter.api.Tag("slow")
class OperatorsIT {
  private static final String SERVER_FILE = "deepc.server.cfg";
  private static final String VD = "Measurements.Vd";
  private static final String UNIT_FILE = "deepc.unit-Converter1.cfg";

  @TempDir static Path home;
  private static TestRuntime runtime;
  private static OperatorClient unit;

  @BeforeAll
  static void start() throws IOException {
    TestRuntime.configure(home, UNIT_FILE, "plant = simulator");
    TestRuntime.configure(
        home, "deepc.unit-Brief.cfg", "plant = simulator", "excitation.rows = 10");
    runtime = TestRuntime.start(home);
    unit = OperatorClient.connect(runtime.endpoint());
  }

  @AfterAll
  static void stop() {
    unit.close();
    runtime.close();
  }

  @BeforeEach
  void onThePllWithoutPower() {
    if (unit.text("State").equals("DeePC")) {
      execute(unit, "SwitchToPLL");
    }
    unit.call("SetPower", 0.0, 0.0).orThrow();
    awaitPower(unit, 0);
  }

  @Test
  void anHmiWithoutMethodsDoesItAllThroughTags() {
    for (String command : List.of("ArmExcitation", "BuildHankel", "SwitchToDeePC")) {
      unit.await("Allowed." + command, true, PATIENCE);
      unit.write("Commands." + command, true).orThrow();
      assertThat(unit.flag("Commands." + command)).isFalse();
    }
    unit.write("Setpoints.P0_W", 450.0).orThrow();
    awaitPower(unit, 0.3);
    assertThat(unit.text("State")).isEqualTo("DeePC");
  }

  @ParameterizedTest
  @ValueSource(doubles = {5, -1.001, Double.NaN, Double.POSITIVE_INFINITY})
  void anHmiThatIgnoresAWritesStatusAndPollsSlowlyStillLearnsWhy(double excessive) {
    double count = unit.number("LastCommand.Count");
    assertThat(unit.write("Setpoints.P0", excessive).statusName()).contains("OutOfRange");
    Operations.awaitCycles(unit, excessive == 5 ? 1_000 : 1);

    assertThat(unit.number("Setpoints.P0")).isZero();
    assertThat(unit.number("LastCommand.Count")).isEqualTo(count + 1);
    assertThat(unit.flag("LastCommand.Accepted")).isFalse();
    assertThat(unit.text("LastCommand.Message")).contains("P0", "-1", "1");
  }

  @Test
  void storedNodeIdsHoldWhicheverBundleStartsFirst() throws Exception {
    NodeId stored = NodeId.parse("ns=2;s=Converter1.State");
    runtime.stopBundle("org.deepc.supervisor");
    unit.close();
    runtime.redeploy("org.deepc.opcua-server");
    unit = OperatorClient.connect(runtime.endpoint());
    assertThat(unit.units()).isEmpty();
    runtime.startBundle("org.deepc.supervisor");
    await()
        .atMost(PATIENCE)
        .untilAsserted(
            () ->
                assertThat(
                        unit.milo()
                            .readValue(0, TimestampsToReturn.Neither, stored)
                            .value()
                            .value())
                    .isEqualTo("PLL"));
  }

  @Test
  void withAModelEveryTagIsAPlainScalarOfGoodQuality() {
    Operations.commission(unit);
    Operations.awaitCycles(unit, 200);
    // The paper's converter offers no Vd and is no device with a nameplate. The tags must not
    // pretend otherwise.
    List<String> absent =
        List.of(
            VD,
            "Trends.MeanVd",
            "Trends.MinVd",
            "Trends.MaxVd",
            "Device.Power_W",
            "Device.Frequency_Hz");
    assertThat(unit.read(VD).statusCode().isBad()).isTrue();
    assertThat(unit.read(absent)).noneMatch(value -> value.statusCode().isGood());
    List<String> paths =
        Signals.UNIT.stream().map(Tag::path).filter(not(absent::contains)).toList();
    List<DataValue> values = unit.read(paths);
    for (int i = 0; i < paths.size(); i++) {
      assertThat(values.get(i).statusCode().isGood()).as(paths.get(i)).isTrue();
      assertThat(values.get(i).value().value())
          .as(paths.get(i))
          .isInstanceOfAny(Boolean.class, Integer.class, Double.class, String.class);
    }
  }

  @Test
  void everySettingTakesBackItsOwnValue() {
    for (Tag<?> tag : Signals.UNIT) {
      if (tag.write().isPresent()
          && tag.path().matches("(Setpoints|Limits|Tuning)\\.(?!Parameters|LambdaG).*")) {
        unit.write(tag.path(), unit.read(tag.path()).value().value()).orThrow();
        assertThat(unit.flag("LastCommand.Accepted")).as(tag.path()).isTrue();
      }
    }
  }

  @Test
  void anUnknownCertificateIsRefusedUntilTheCommandInTheLogIsRun(@TempDir Path elsewhere)
      throws Exception {
    SecurityFolder stranger = new SecurityFolder(elsewhere, Clock.systemUTC());
    stranger.trustList().add(home.resolve("data/security/own/server.der"));
    Connector connector =
        new Connector(runtime.endpoint(), stranger, "hmi")
            .security(ClientSecurity.parse("Basic256Sha256"))
            .timeout(PATIENCE);
    runtime.expectLog(
        "deepc trust accept",
        () -> assertThatThrownBy(connector::connect).isInstanceOf(ConnectionFailure.class));

    Matcher command = Pattern.compile("deepc trust accept (\\w+)").matcher(runtime.process().err());
    assertThat(command.find()).isTrue();
    try (DeepcProcess trust =
        DeepcProcess.start("trust", "accept", command.group(1), "--home", home)) {
      assertThat(trust.awaitExit()).isZero();
    }
    try (OperatorClient hmi = OperatorClient.connect(connector)) {
      assertThat(hmi.text("State")).isEqualTo("PLL");
    }
  }

  @Test
  void aNewRecordingLeavesTheModelUntilItIsRebuilt() {
    Operations.commission(unit);
    execute(unit, "SwitchToPLL");
    double version = unit.number("Model.Version");
    unit.await("the recording's name", PATIENCE, () -> !unit.text("Data.Name").isEmpty());
    String first = unit.text("Data.Name");
    execute(unit, "ArmExcitation");
    unit.await(
        "a new recording", PATIENCE, () -> !List.of("", first).contains(unit.text("Data.Name")));
    switchToDeepc(unit);
    assertThat(unit.number("Model.Version")).isEqualTo(version);
    assertThat(unit.text("Model.Recordings")).isEqualTo(first);

    execute(unit, "BuildHankel");
    unit.await("Model.Recordings", unit.text("Data.Name"), PATIENCE);
  }

  @Test
  void aModelFromTenRowsIsRefusedWithTheNumberNeeded() {
    OperatorClient brief = unit.unit("Brief");
    execute(brief, "ArmExcitation");
    execute(brief, "BuildHankel");
    brief.await("Model.State", "Rejected", PATIENCE);
    assertThat(brief.text("Model.Message"))
        .containsPattern("\\b10\\b")
        .containsPattern("\\b\\d{2,3} rows");
    assertThat(brief.flag("Alarms.PoorModel")).isTrue();
  }

  @Test
  void anAddressThatCannotBeUsedLeavesTheLastGoodOneAndItsCertificate() throws Exception {
    Path certificate = home.resolve("data/security/own/server.der");
    byte[] trusted = Files.readAllBytes(certificate);
    unit.close();
    runtime.expectLog(
        "Operators can connect",
        () ->
            TestRuntime.configure(
                home,
                SERVER_FILE,
                "address = 192.0.2.7",
                "anonymous = none",
                "unencrypted = false"));
    unit = OperatorClient.connect(runtime.endpoint());
    assertThat(runtime.process().err()).contains("cannot listen on port");
    assertThat(certificate).hasBinaryContent(trusted);
    restoreServerFile();
  }

  @Test
  void anEditThatWouldLetStrangersInIsRefusedAndClientsStayConnected() throws Exception {
    runtime.expectLog(
        "set anonymous = none and unencrypted = false",
        () -> TestRuntime.configure(home, SERVER_FILE, "address = 192.0.2.7"));
    assertThat(unit.text("State")).isEqualTo("PLL");
    restoreServerFile();
  }

  private static void restoreServerFile() throws Exception {
    runtime.expectLog(
        SERVER_FILE + " has changed",
        () ->
            TestRuntime.configure(
                home,
                SERVER_FILE,
                "address = 127.0.0.1",
                "anonymous = engineer",
                "unencrypted = true"));
  }
}
