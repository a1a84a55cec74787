package org.deepc.opcua.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.deepc.api.plant.PlantAuthority.OURS;
import static org.deepc.api.plant.Quality.BAD;
import static org.deepc.api.plant.Quality.DISCONNECTED;
import static org.deepc.api.plant.Quality.GOOD;
import static org.deepc.api.plant.Quality.LATE;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.PlantAuthority;
import org.deepc.link.PlantTag;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpcUaLinkTest {
  private static final double[] MOVE = {0.01, 0.5, -0.25};

  @TempDir static Path data;
  private static FakePlc plc;
  private static LinkDriver link;

  @BeforeAll
  static void start() throws IOException {
    plc = new FakePlc(FakePlc.freePort(), 0);
    link =
        new LinkDriver(
            plc.url(),
            data,
            Map.of("link.P.scale", "1500", "link.dOmega.scale", "50", "link.dOmega.offset", "50"));
  }

  @AfterAll
  static void stop() {
    link.close();
    plc.close();
  }

  @BeforeEach
  void startReleased() {
    plc.reset();
    plc.values.put(PlantTag.D_OMEGA, 50f);
    link.cycleUntil(
        link.plant::release,
        () -> link.sample.quality == GOOD && link.plant.link().detail().equals(plc.url()));
    plc.writes.clear();
  }

  @Test
  void convertsToTheTypesAndUnitsOfThePlcAndSendsBareValues() {
    plc.values.put(PlantTag.P, 375f);
    link.writeUntil(OURS, MOVE);
    assertThat(link.sample.outputs).containsExactly(new double[] {0, 0.25, 0}, within(1e-6));
    assertThat(link.sample.inputs).containsExactly(MOVE, within(1e-7));
    assertThat(link.sample.vd).isNaN();
    assertThat(plc.values)
        .containsEntry(PlantTag.D_OMEGA, 50.5f)
        .containsEntry(PlantTag.IQ_REF, -0.25f)
        .containsEntry(PlantTag.REMOTE_CONTROL, true);
  }

  @Test
  void theClaimFollowsAWriteOfTheInputs() {
    link.writeUntil(OURS, MOVE);

    List<Object> move =
        List.of("Plant.dOmega", "Plant.IdRef", "Plant.IqRef", "Plant.RemoteHeartbeat");
    List<Object> claim = plc.writes.stream().filter(write -> write.size() == 5).findFirst().get();
    assertThat(claim).startsWith(move.toArray()).endsWith("Plant.RemoteControl");
    assertThat(plc.writes.get(plc.writes.indexOf(claim) - 1)).isEqualTo(move);
  }

  @Test
  void readsVdWhereItIsConfigured() {
    plc.values.put(PlantTag.VD, 300f);
    Map<String, String> keys = Map.of("link.Vd.node", "Voltage", "link.Vd.scale", "400");
    try (LinkDriver watcher = new LinkDriver(plc.url(), data, keys)) {
      watcher.releaseUntil(GOOD);
      assertThat(watcher.sample.vd).isEqualTo(0.75);
    }
    assertThat(plc.writes).isEmpty();
  }

  @Test
  void releasingClearsRemoteControl() {
    link.writeUntil(OURS, MOVE);
    link.releaseUntil(GOOD);
    assertThat(plc.isRemote()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"0x808C0000, Bad_SensorFailure", "0x40900000, Uncertain_LastUsableValue"})
  void aValueThatIsNotGoodIsNotUsed(long status, String name) {
    plc.statuses.put(PlantTag.Q, new StatusCode(status));
    link.releaseUntil(BAD);
    plc.values.put(PlantTag.Q, 9f);
    link.releaseUntil("its Q is " + name);
    assertThat(link.sample.outputs[Converter.Q]).isZero();
  }

  @Test
  void aValueThatIsNotFiniteIsNotUsed() {
    plc.values.put(PlantTag.VQ, Float.NaN);
    link.releaseUntil(BAD);
    assertThat(link.plant.link().detail()).endsWith("its Vq is not a finite number");
  }

  @Test
  void aRefusedMoveIsNamedAndNoClaimFollows() {
    plc.refusingMoves = true;
    link.writeUntil(PlantAuthority.BLOCKED, MOVE);
    assertThat(plc.writes).noneMatch(write -> write.contains("Plant.RemoteControl"));
    assertThat(link.plant.link().detail())
        .endsWith("it refused a write of dOmega with Bad_OutOfRange");
  }

  @Test
  void aSlowPlcIsLateAndItsRoundTripIsKnown() {
    plc.millisPerRequest = 30;
    link.cycleUntil(
        link.plant::release,
        () -> link.sample.quality == LATE && link.plant.link().roundTrip().toMillis() >= 60);
    assertThat(link.plant.link().detail()).contains("ms is longer than the period of 25 ms");
  }

  @Test
  void theControlThreadAllocatesNothing() {
    link.writeUntil(OURS, MOVE);
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int cycle = 0; cycle < 10_000; cycle++) {
      link.plant.read(link.sample);
      link.plant.write(MOVE);
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(10_000);
  }

  @ParameterizedTest
  @CsvSource({
    "link.namespace, urn:other, it has no namespace urn:other; set link.namespace to one of",
    "link.Q.node, s=Nothing, no tag nsu=urn:deepc:plant;s=Nothing (Bad_NodeIdUnknown); set link.Q.node",
    "link.Q.node, Serial, is not a number; check link.Q.node",
    "link.Vd.node, s=Plant.Vd, set link.Vd.node"
  })
  void aWrongTagIsNamed(String key, String value, String detail) {
    try (LinkDriver wrong = new LinkDriver(plc.url(), data, Map.of(key, value))) {
      wrong.releaseUntil(detail);
      assertThat(wrong.sample.quality).isEqualTo(DISCONNECTED);
    }
  }
}
