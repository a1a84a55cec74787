package org.deepc.app.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.deepc.app.client.OperatorClient;
import org.deepc.app.harness.Invocation;
import org.deepc.link.PlantTag;
import org.deepc.opcua.device.Device;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulatedDeviceTest {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private static Device device;
  private static OperatorClient session;

  @BeforeAll
  static void start() {
    device = SimulatedDevice.start(0);
    session = OperatorClient.connect(device.url());
  }

  @AfterAll
  static void stop() {
    session.close();
    device.close();
  }

  @Test
  void takesControlBackKeepsItsPowerAndFollowsADisturbedGrid() throws UaException {
    assertThat(write("Plant.IdRef", 0.5)).isZero();
    write("Plant.RemoteControl", true);
    await().atMost(PATIENCE).until(() -> read("Plant.RemoteControl").equals(false));

    write("Simulator1.Grid.Frequency", 50.5);
    await()
        .atMost(PATIENCE)
        .untilAsserted(
            () -> assertThat((Double) read("Plant.dOmega")).isCloseTo(0.01, within(1e-6)));
    assertThat((Double) read("Plant.P")).isCloseTo(0.5, within(0.01));
  }

  @Test
  void refusesWrongWrites() throws UaException {
    assertThat(write("Plant.dOmega", Double.NaN)).isEqualTo(StatusCodes.Bad_OutOfRange);
    assertThat(write("Simulator1.Grid.Voltage", 2.0)).isEqualTo(StatusCodes.Bad_OutOfRange);
    assertThat(write("Plant.IqRef", new Double[] {0.1})).isEqualTo(StatusCodes.Bad_TypeMismatch);
    assertThat(write("Plant.P", 1.0)).isEqualTo(StatusCodes.Bad_NotWritable);
  }

  @Test
  void aPortInUseGetsOneLine() {
    int port = URI.create(device.url()).getPort();
    assertThatThrownBy(() -> SimulatedDevice.start(port))
        .hasMessageStartingWith("Cannot listen on port " + port)
        .hasMessageEndingWith("choose another with --port");
  }

  @ParameterizedTest
  @CsvSource({"--port, 70000", "--noise-power, NaN", "--watchdog, 5", "--watchdog, 0ms"})
  void refusesAWrongOption(String option, String value) {
    Invocation.of("simulator", option, value).fails(2, "deepc: " + option);
  }

  private static NodeId node(String path) {
    return new NodeId(session.milo().getNamespaceTable().getIndex(PlantTag.NAMESPACE), path);
  }

  private static Object read(String path) throws UaException {
    return session.milo().readValue(0, TimestampsToReturn.Neither, node(path)).value().value();
  }

  private static long write(String path, Object value) throws UaException {
    List<DataValue> values = List.of(DataValue.valueOnly(new Variant(value)));
    return session.milo().writeValues(List.of(node(path)), values).get(0).value();
  }
}
