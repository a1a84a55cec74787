package org.deepc.app.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.deepc.app.harness.DeepcProcess.PATIENCE;
import static org.deepc.app.harness.Operations.awaitCycles;
import static org.deepc.app.harness.Operations.awaitPower;
import static org.deepc.app.harness.Operations.commission;
import static org.deepc.app.harness.Operations.execute;
import static org.deepc.app.harness.Operations.since;
import static org.deepc.app.harness.Operations.switchToDeepc;
import static org.deepc.app.harness.Operations.track;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import org.deepc.app.client.OperatorClient;
import org.deepc.app.harness.Invocation;
import org.deepc.app.harness.TestRuntime;
import org.deepc.common.CommandException;
import org.deepc.example.integral.IntegralControllerFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each test finds the same unit under DeePC at P = 0.3, and changes the runtime beneath it. */
@Tag("slow")
class HotDeploymentIT {
  private static final String CONTROLLER = "org.deepc.controller";
  private static final String SERVER_CLASS = "org.deepc.opcua.server.ServerComponent";
  private static final String MILO_CLASS = "org.eclipse.milo.opcua.sdk.server.OpcUaServer";
  private static final String SERVER = "org.deepc.opcua-server";
  private static final String SUPERVISOR = "org.deepc.supervisor";
  private static final String UNIT_FILE = "deepc.unit-Converter1.cfg";

  /** As a new home has it: another model or design would restart the converter. */
  private static final String PLANT =
      "plant = simulator\nsimulator.model = switched\nsimulator.sensors.noise = 0";

  private static final double POWER = 0.3;

  /**
   * Copies of a bundle that may stay in memory, the present one included. What a library creates
   * once can keep the bundle that was calling then, as the stack trace in Netty's global executor
   * does. A leak keeps one for every replacement.
   */
  private static final long MOST_COPIES = 4;

  @TempDir static Path home;
  private static TestRuntime runtime;
  private static OperatorClient unit;
  private Instant start;

  @BeforeAll
  static void startAndCommission() {
    runtime = TestRuntime.start(home);
    unit = OperatorClient.connect(runtime.endpoint());
    commission(unit);
  }

  @AfterAll
  static void stop() {
    unit.close();
    runtime.close();
  }

  @BeforeEach
  void underDeepc() {
    if (unit.text("State").equals("Fallback")) {
      execute(unit, "ResetFault");
    }
    if (!unit.text("State").equals("DeePC")) {
      switchToDeepc(unit);
    }
    track(unit, POWER);
    awaitCycles(unit, 100);
    start = Instant.now();
  }

  @Test
  void twentyNewServersDoNotPileUpAndNeverPauseControl() throws Exception {
    runtime.redeploy(SERVER);
    reconnect();
    long threads = threads();
    for (int i = 1; i < 20; i++) {
      runtime.redeploy(SERVER);
    }
    reconnect();

    assertUndisturbed();
    // Milo's shared pool grows and shrinks by a few threads; a leak would add one a time.
    assertThat(threads()).isLessThan(threads + 15);
    awaitFewCopiesOf(SERVER_CLASS);
  }

  @Test
  void aNewDataManagerDoesNotDisturbDeepc() throws Exception {
    runtime.redeploy("org.deepc.data-manager");

    assertUndisturbed();
    unit.await("the recordings", PATIENCE, () -> unit.text("Data.Available").contains("rec-0001"));
  }

  @Test
  void withoutTheControllerThePllHoldsThePowerAndTheNextOneHasTheModel() throws Exception {
    runtime.stopBundle(CONTROLLER);
    unit.await("State", "Fallback", PATIENCE);
    awaitCycles(unit, 200);

    assertThat(since(unit, "Inputs.IdRef", start))
        .as("a move in every cycle")
        .isNotEmpty()
        .doesNotContain(Double.NaN);
    assertThat(since(unit, "Measurements.P", start)).allMatch(p -> Math.abs(p - POWER) < 0.02);

    runtime.startBundle(CONTROLLER);
    unit.await("Model.State", "Ready", PATIENCE);
    assertThat(unit.text("State")).isEqualTo("Fallback");
  }

  @Test
  void aNewerJarReplacesTheShippedBundleUntilItIsRemoved() throws Exception {
    Path jar = runtime.deploy().resolve("controller-99.jar");
    byte[] newer = Jars.withVersion(TestRuntime.shippedJar(CONTROLLER), "99.0.0");

    runtime.expectLog(
        "Started " + CONTROLLER + " 99.0.0 from deploy/", () -> Files.write(jar, newer));
    unit.await("State", "Fallback", PATIENCE);
    underDeepc();
    assertThat(unit.text("Model.Controllers")).isEqualTo("deepc");

    runtime.expectLog("from the installation", () -> Files.delete(jar));
    unit.await("State", "Fallback", PATIENCE);
  }

  @Test
  void withoutTheSupervisorThePlantRunsOnItsOwnUntilItIsBack() throws Exception {
    runtime.stopBundle(SUPERVISOR);
    unit.await("the unit to go", PATIENCE, () -> !unit.has("State"));
    runtime.startBundle(SUPERVISOR);

    unit.await("Model.State", "Ready", PATIENCE);
    unit.await("State", "PLL", PATIENCE);
    assertThat(unit.number("Diagnostics.Trips")).isZero();
  }

  @Test
  void theServersLibrariesCanBeReplacedWithoutDisturbingDeepc() throws Exception {
    runtime.redeploy("org.deepc.opcua-security");
    reconnect();
    for (int i = 0; i <= MOST_COPIES; i++) {
      runtime.redeploy("org.deepc.milo");
      reconnect();
    }

    assertUndisturbed();
    awaitFewCopiesOf(MILO_CLASS);
  }

  @Test
  void aNewCryptoLibraryStillServesTheStrongestPolicy() throws Exception {
    Path jar = TestRuntime.shippedJar("bcprov-jdk18on");
    runtime.expectLog(
        "Started bcprov", () -> Files.copy(jar, runtime.deploy().resolve(jar.getFileName())));
    reconnect();

    String policy = "--security=Aes256_Sha256_RsaPss";
    Invocation get =
        Invocation.of("ctl get State", "--url", runtime.endpoint(), "--home", home, policy);
    assertThat(get.done()).isEqualToIgnoringNewLines("DeePC");
    assertUndisturbed();
  }

  @Test
  void aNewSimulatorIsANewPlantThatThePllTakes() throws Exception {
    runtime.redeploy("org.deepc.simulator");

    unit.await("State", "Fallback", PATIENCE);
    unit.await("the new plant", PATIENCE, () -> unit.flag("InCharge"));
    assertThat(unit.number("Setpoints.P0")).as("the new plant's own power").isZero();
    assertThat(unit.text("Diagnostics.FaultReason")).contains("connection");
  }

  @Test
  void aNewApiRestartsEverythingOnThePllWithTheModelReady() throws Exception {
    runtime.redeploy("org.deepc.api");
    reconnect();

    unit.await("Model.State", "Ready", PATIENCE);
    unit.await("State", "PLL", PATIENCE);
  }

  @Test
  void aFolderAndAHalfCopiedJarGetOneLineEach() throws Exception {
    byte[] whole = Files.readAllBytes(TestRuntime.shippedJar(SUPERVISOR));

    runtime.expectLog(
        "deploy/unpacked is ignored: it is a folder",
        () -> Files.createDirectory(runtime.deploy().resolve("unpacked")));
    runtime.expectLog(
        "deploy/half.jar is ignored: it is not a whole jar",
        () ->
            Files.write(
                runtime.deploy().resolve("half.jar"), Arrays.copyOf(whole, whole.length / 2)));

    assertUndisturbed();
    assertThat(runtime.process().err()).containsOnlyOnce("deploy/unpacked");
  }

  @Test
  void anOperatorSelectsAControllerFromAThirdParty() throws Exception {
    Path example =
        Path.of(
            IntegralControllerFactory.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    Path jar = runtime.deploy().resolve("integral.jar");
    runtime.expectLog("Started org.deepc.example-controller", () -> Files.copy(example, jar));
    assertUndisturbed();

    buildWith("integral");
    assertThat(unit.text("Model.Message")).contains("Integral control");
    track(unit, 0.5);
    assertThat(unit.text("State")).isEqualTo("DeePC");

    buildWith("deepc");
    runtime.expectLog("Removed org.deepc.example-controller", () -> Files.delete(jar));
  }

  @Test
  void anEditAppliesAtOnceAndAWrongOneIsRefused() throws Exception {
    TestRuntime.configure(home, UNIT_FILE, PLANT, "limits.p0Max = 0.8");
    unit.await("Limits.P0Max", 0.8, PATIENCE);

    runtime.expectLog(
        "limits.p0Max = 'high'",
        () -> TestRuntime.configure(home, UNIT_FILE, PLANT, "limits.p0Max = high"));
    runtime.expectLog(
        "line 1 must read", () -> TestRuntime.configure(home, UNIT_FILE, "limits.p0Max 0.1"));

    runtime.expectLog("the file is empty", () -> TestRuntime.configure(home, UNIT_FILE));
    runtime.expectLog(
        "is ignored", () -> TestRuntime.configure(home, "deepc.server - Copy.cfg", "port = 0"));

    assertThat(unit.number("Limits.P0Max")).isEqualTo(0.8);
    assertUndisturbed();
    TestRuntime.configure(home, UNIT_FILE, PLANT);
    unit.await("Limits.P0Max", 1.0, PATIENCE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pll.kq", "tuning.kq", "simulator.kq", "link.kq", "excitation.kq"})
  void aWrongKeyInAnySectionKeepsTheWholeEditOut(String key) throws Exception {
    runtime.expectLog(
        UNIT_FILE + " is refused",
        () -> TestRuntime.configure(home, UNIT_FILE, PLANT, "period = 2ms", key + " = 1"));

    assertUndisturbed();
    assertThat(unit.number("Ratings.Period_ms")).isEqualTo(1);
  }

  @Test
  void aRedeployedBundleStartsFromTheLastGoodFile() throws Exception {
    runtime.expectLog(
        "deepc.server.cfg is refused",
        () -> TestRuntime.configure(home, "deepc.server.cfg", "anonymous = everybody"));
    runtime.redeploy(SERVER);
    reconnect();

    assertUndisturbed();
  }

  @Test
  void aUnitComesAndGoesWithItsFileWithoutTouchingTheOther() throws Exception {
    OperatorClient second = unit.unit("Converter2");
    TestRuntime.configure(home, "deepc.unit-Converter2.cfg", "plant = simulator", "period = 2ms");
    second.await("State", "PLL", PATIENCE);
    track(second, -0.4);

    Files.delete(home.resolve("config/deepc.unit-Converter2.cfg"));
    second.await("the unit to go", PATIENCE, () -> !second.has("State"));

    assertUndisturbed();
  }

  private void buildWith(String controller) {
    double version = unit.number("Model.Version");
    execute(unit, "SwitchToPLL");
    unit.write("Model.Controller", controller).orThrow();
    execute(unit, "BuildHankel");
    unit.await("a new model", PATIENCE, () -> unit.number("Model.Version") > version);
    switchToDeepc(unit);
  }

  private void assertUndisturbed() {
    awaitCycles(unit, 20);
    awaitPower(unit, POWER);
    assertThat(since(unit, "StateCode", start)).containsOnly(3.0);
    assertThat(since(unit, "Measurements.P", start)).allMatch(p -> Math.abs(p - POWER) < 0.003);
  }

  private static void reconnect() {
    unit.close();
    await()
        .atMost(PATIENCE)
        .ignoreException(CommandException.class)
        .until(() -> (unit = OperatorClient.connect(runtime.endpoint())).has("State"));
  }

  private static long threads() throws IOException {
    return runtime
        .process()
        .jcmd("Thread.print")
        .lines()
        .filter(line -> line.startsWith("\""))
        .count();
  }

  private static void awaitFewCopiesOf(String className) {
    await()
        .atMost(PATIENCE)
        .untilAsserted(() -> assertThat(loadersOf(className)).isBetween(1L, MOST_COPIES));
  }

  /** Counts the copies of a class that a full collection leaves in memory. */
  private static long loadersOf(String className) throws IOException {
    runtime.process().jcmd("GC.run");
    return runtime
        .process()
        .jcmd("VM.class_hierarchy")
        .lines()
        .filter(line -> line.contains(className + "/"))
        .map(line -> line.substring(line.lastIndexOf('/')).replaceFirst(" .*", ""))
        .distinct()
        .count();
  }
}
