package org.deepc.opcua.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static org.deepc.api.plant.Quality.BAD;
import static org.deepc.api.plant.Quality.DISCONNECTED;
import static org.deepc.api.plant.Quality.FROZEN;
import static org.deepc.api.plant.Quality.GOOD;
import static org.deepc.api.plant.Quality.LATE;
import static org.deepc.api.plant.Quality.TAKEN_OVER;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.deepc.api.plant.Converter;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpcUaPlantTest {
  private static final double[] MOVE = {0.01, 0.5, -0.25};
  private static final Duration PATIENCE = Duration.ofSeconds(60);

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
    link.releaseUntil(GOOD);
  }

  @Test
  void convertsToTheTypesAndUnitsOfThePlcAndSendsBareValues() {
    plc.values.put(PlantTag.P, 750f);
    link.writeUntil(GOOD, MOVE);
    assertThat(link.sample.outputs).containsExactly(new double[] {0, 0.5, 0}, within(1e-6));
    assertThat(link.sample.inputs).containsExactly(MOVE, within(1e-7));
    assertThat(plc.values)
        .containsEntry(PlantTag.D_OMEGA, 50.5f)
        .containsEntry(PlantTag.IQ_REF, -0.25f)
        .containsEntry(PlantTag.REMOTE_CONTROL, true);
  }

  @Test
  void aCycleIsOneWriteAndOneRead() {
    int writes = plc.writes.get();
    int reads = plc.reads.get();
    AtomicInteger cycles = new AtomicInteger();
    link.cycleUntil(
        () -> link.plant.write(MOVE),
        () -> cycles.incrementAndGet() >= 30 && link.sample.quality == GOOD);
    // The slack is for polls between cycles, should this thread be held up.
    assertThat(plc.writes.get() - writes).isBetween(1, cycles.get() + 15);
    assertThat(plc.reads.get() - reads).isBetween(1, cycles.get() + 15);
  }

  @Test
  void releasingClearsRemoteControl() {
    link.writeUntil(GOOD, MOVE);
    link.releaseUntil(GOOD);
    assertThat(plc.isRemote()).isFalse();
  }

  @Test
  void aTakeoverIsReportedBeforeChargeIsTakenAgain() {
    link.writeUntil(GOOD, MOVE);
    plc.values.put(PlantTag.REMOTE_CONTROL, false);
    link.writeUntil(TAKEN_OVER, MOVE);
    assertThat(plc.isRemote()).isFalse();
    link.writeUntil(GOOD, MOVE);
    assertThat(plc.isRemote()).isTrue();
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
  void aStillHeartbeatIsFrozen() {
    plc.beating = false;
    link.writeUntil(FROZEN, MOVE);
    assertThat(link.plant.link().detail()).endsWith("its heartbeat stands still");
  }

  @Test
  void outputsThatIgnoreTheInputsAreFrozen() {
    plc.measuring = false;
    double[] ramp = new double[Converter.INPUTS];
    link.cycleUntil(
        () -> {
          ramp[Converter.ID_REF] += 0.001;
          link.plant.write(ramp);
        },
        () -> link.sample.quality == FROZEN);
    link.releaseUntil("its outputs stand still");
  }

  @Test
  void aRefusedMoveIsBad() {
    plc.refusingMoves = true;
    link.writeUntil(BAD, MOVE);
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
  void leavesAPlantToAnotherControllerWhileThatLives() {
    plc.values.put(PlantTag.REMOTE_CONTROL, true);
    link.cycleUntil(
        () -> {
          plc.count(PlantTag.REMOTE_HEARTBEAT);
          link.plant.release();
        },
        () ->
            link.sample.quality == DISCONNECTED
                && link.plant.link().detail().contains("another controller"));
    assertThat(plc.isRemote()).isTrue();
    link.releaseUntil(GOOD);
  }

  @Test
  void aControllerThatHasGoneDoesNotFeedTheWatchdog() {
    link.writeUntil(GOOD, MOVE);
    Object heartbeat = plc.values.get(PlantTag.REMOTE_HEARTBEAT);
    int reads = plc.reads.get();
    await().atMost(PATIENCE).until(() -> plc.reads.get() >= reads + 2);
    assertThat(plc.values).containsEntry(PlantTag.REMOTE_HEARTBEAT, heartbeat);
    link.plant.read(link.sample);
    assertThat(link.sample.quality).isEqualTo(LATE);
  }

  @Test
  void theControlThreadAllocatesNothing() {
    link.writeUntil(GOOD, MOVE);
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
    "link.IdRef.node, Spare, s=Spare is read-only"
  })
  void aWrongTagIsNamed(String key, String value, String detail) {
    try (LinkDriver wrong = new LinkDriver(plc.url(), data, Map.of(key, value))) {
      wrong.releaseUntil(detail);
      assertThat(wrong.sample.quality).isEqualTo(DISCONNECTED);
    }
  }
}
