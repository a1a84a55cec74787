package org.deepc.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deepc.link.PlantTag.D_OMEGA;
import static org.deepc.link.PlantTag.ID_REF;
import static org.deepc.link.PlantTag.IQ_REF;
import static org.deepc.link.PlantTag.REMOTE_CONTROL;
import static org.deepc.link.PlantTag.REMOTE_HEARTBEAT;

import java.time.Duration;
import java.util.Collections;
import java.util.Set;
import org.deepc.api.plant.PlantAuthority;
import org.deepc.api.plant.Quality;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkedPlantTest {
  private static final double[] MOVE = {0.01, 0.1, -0.05};
  private static final Set<PlantTag> INPUTS = Set.of(D_OMEGA, ID_REF, IQ_REF, REMOTE_HEARTBEAT);
  private static final Set<PlantTag> CLAIM =
      Set.of(D_OMEGA, ID_REF, IQ_REF, REMOTE_HEARTBEAT, REMOTE_CONTROL);

  private final Bench bench = new Bench();

  @Test
  void bidsOffersAndClaimsOnce() {
    bench.runUntil(PlantAuthority.OURS, MOVE);

    assertThat(bench.writes).startsWith(Set.of(REMOTE_HEARTBEAT), INPUTS, CLAIM);
    assertThat(bench.writes.subList(3, bench.writes.size())).containsOnly(INPUTS);
    assertThat(bench.now).isLessThan(Duration.ofMillis(750).toNanos());
    assertThat(bench.sample.quality).isEqualTo(Quality.GOOD);
  }

  @Test
  void aCycleIsOneWriteAndOneRead() {
    bench.runUntil(PlantAuthority.OURS, MOVE);
    bench.writes.clear();
    bench.reads = 0;

    bench.run(30, MOVE);

    assertThat(bench.writes).isEqualTo(Collections.nCopies(30, INPUTS));
    assertThat(bench.reads).isEqualTo(30);
  }

  @Test
  void watchingWritesNothing() {
    bench.run(500);

    assertThat(bench.sample.quality).isEqualTo(Quality.GOOD);
    assertThat(bench.writes).isEmpty();
  }

  @Test
  void stoppingHandsThePlantBack() {
    bench.runUntil(PlantAuthority.OURS, MOVE);
    bench.plant.worker().stop();
    bench.pass(Bench.PERIOD);

    assertThat(bench.isRemote()).isFalse();
    assertThat(bench.plant.worker().isStopped()).isTrue();
  }

  @Test
  void aForeignHeartbeatSilencesUsAndTheClaimIsLeftAlone() {
    bench.runUntil(PlantAuthority.OURS, MOVE);
    bench.scan = () -> bench.tags.merge(REMOTE_HEARTBEAT, 0.5, Double::sum);
    bench.runUntil(PlantAuthority.RIVAL, MOVE);
    bench.writes.clear();

    bench.run(200, MOVE);
    bench.run(200);

    assertThat(bench.writes).isEmpty();
    assertThat(bench.detail()).isEqualTo("plc: another controller has charge of it");
    bench.scan = () -> {};
    bench.runUntil(PlantAuthority.OURS, MOVE);
  }

  @Test
  void aHeartbeatThatIsShownLateOrNotAtAllIsStillOurs() {
    bench.runUntil(PlantAuthority.OURS, MOVE);
    double shown = bench.tags.get(REMOTE_HEARTBEAT) - 3;
    bench.scan = () -> bench.tags.put(REMOTE_HEARTBEAT, shown);

    bench.run(100, MOVE);

    assertThat(bench.sample.authority).isEqualTo(PlantAuthority.OURS);
  }

  @Test
  void afterAPauseTheSampleIsLateAndNoMoveIsWritten() {
    bench.runUntil(PlantAuthority.OURS, MOVE);
    bench.writes.clear();
    bench.now += Duration.ofSeconds(1).toNanos();

    bench.plant.read(bench.sample);
    assertThat(bench.sample.quality).isEqualTo(Quality.LATE);
    bench.run(1, MOVE);

    assertThat(bench.writes).containsExactly(Set.of(REMOTE_CONTROL));
    assertThat(bench.sample.authority).isEqualTo(PlantAuthority.FREE);
  }

  @Test
  void aWriteThatWasLongUnderWayIsOurLast() {
    bench.runUntil(PlantAuthority.OURS, MOVE);
    bench.millisPerWrite = 1000;
    bench.run(1, MOVE);
    bench.writes.clear();

    bench.run(20);

    assertThat(bench.writes).isEmpty();
  }

  @Test
  void aControllerThatStandsStillFeedsNoWatchdogAndHandsBack() {
    bench.runUntil(PlantAuthority.OURS, MOVE);
    bench.writes.clear();

    bench.pass(Duration.ofMillis(600));

    assertThat(bench.writes).containsExactly(Set.of(REMOTE_CONTROL));
  }

  @Test
  void inputsThatAreRefusedAreNeverClaimedFor() {
    bench.refusing = ID_REF;
    bench.runUntil(PlantAuthority.BLOCKED, MOVE);
    bench.run(600, MOVE);

    assertThat(bench.writes).noneMatch(write -> write.contains(REMOTE_CONTROL));
    assertThat(bench.detail()).isEqualTo("plc: it refused a write of IdRef with No");
    bench.refusing = null;
    bench.runUntil(PlantAuthority.OURS, MOVE);
  }

  @Test
  void aClaimThatTheNextScanClearsIsNeverConfirmed() {
    bench.scan =
        () ->
            bench.tags.compute(REMOTE_CONTROL, (tag, on) -> bench.now % 100_000_000 == 0 ? 0 : on);
    bench.runUntil(PlantAuthority.LOCAL, MOVE);

    for (int cycle = 0; cycle < 1000; cycle++) {
      bench.run(1, MOVE);
      assertThat(bench.sample.authority).isNotEqualTo(PlantAuthority.OURS);
      assertThat(bench.detail()).contains("local control");
    }
    bench.scan = () -> {};
    bench.runUntil(PlantAuthority.OURS, MOVE);
    assertThat(bench.detail()).isEqualTo("plc");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          D_OMEGA | Float  | -1e30  | 1e30  | 50    | 50 | its dOmega reads about 1 p.u.; check link.dOmega.scale and link.dOmega.offset
          ID_REF  | Float  | -1e30  | 1e30  | 1     | 40 | link.IdRef.scale
          Q       | Float  | -1e30  | 1e30  | 1     | 1  | link.Q.offset
          IQ_REF  | UInt16 | 0      | 65535 | 1000  | 0  | its IqRef (UInt16) cannot hold -1.2 p.u., which is -1200
          ID_REF  | Int16  | -32768 | 32767 | 30000 | 0  | cannot hold 1.2 p.u., which is 36000
          ID_REF  | Int16  | -32768 | 32767 | 1     | 0  | moves in steps of 1 p.u.; check link.IdRef.scale
          """)
  void aWrongTypeOrReadBackIsNamedAndNothingIsWritten(
      PlantTag tag,
      String type,
      double min,
      double max,
      double scale,
      double shown,
      String message) {
    bench.types.put(tag, new TagType(type, min, max, type.contains("Int"), true, scale, 0));
    bench.tags.put(tag, shown);

    bench.run(300, MOVE);

    assertThat(bench.sample.authority).isEqualTo(PlantAuthority.BLOCKED);
    assertThat(bench.detail()).contains(message);
    assertThat(bench.writes).isEmpty();
  }

  @Test
  void aMoveThatTheTagCannotHoldIsNotClamped() {
    bench.types.put(ID_REF, new TagType("Int16", -32768, 32767, true, true, 25_000, 0));
    bench.runUntil(PlantAuthority.OURS, MOVE);

    bench.run(1, 0, 1.5, 0);

    assertThat(bench.tags).containsEntry(ID_REF, 2500.0).containsEntry(REMOTE_CONTROL, 0.0);
    assertThat(bench.detail()).contains("cannot hold 1.5 p.u.");
  }

  @Test
  void theCurrentsThatAStoppedConverterStillShowsAreNotPassedOn() {
    bench.tags.put(ID_REF, 0.79);
    bench.runUntil(PlantAuthority.FREE);

    assertThat(bench.sample.inputs[1]).isNaN();
  }

  @Test
  void aPlantThatWritesSlowerThanThePeriodIsNotClaimed() {
    bench.millisPerWrite = 14;
    bench.run(600, MOVE);

    assertThat(bench.writes).isNotEmpty().noneMatch(write -> write.contains(REMOTE_CONTROL));
    assertThat(bench.detail()).contains("round trip of 14.0 ms is longer than the period");
  }

  @Test
  void aStillHeartbeatIsFrozen() {
    bench.runUntil(PlantAuthority.OURS, MOVE);
    bench.beating = false;
    bench.run(7, MOVE);

    assertThat(bench.sample.quality).isEqualTo(Quality.FROZEN);
    assertThat(bench.detail()).endsWith("its heartbeat stands still");
  }

  @Test
  void outputsThatIgnoreTheInputsAreFrozen() {
    bench.runUntil(PlantAuthority.OURS, MOVE);
    bench.measuring = false;
    bench.run(30, 0.01, 0.2, 0);

    assertThat(bench.sample.quality).isEqualTo(Quality.FROZEN);
    assertThat(bench.detail()).contains("its outputs stand still");
  }

  @Test
  void aRefusedLoginIsTriedEverLessOften() throws InterruptedException {
    bench.loginFailure = new LinkException(LinkException.Kind.LOGIN_REFUSED, "no");
    while (bench.now < Duration.ofMinutes(30).toNanos()) {
      bench.now += bench.plant.worker().work();
    }

    assertThat(bench.loginSeconds).containsExactly(0L, 10L, 40L, 130L, 400L, 1000L, 1600L);
  }
}
