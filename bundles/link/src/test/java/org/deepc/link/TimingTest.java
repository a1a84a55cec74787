package org.deepc.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.stream.IntStream;
import org.deepc.api.plant.Quality;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimingTest {
  private static final long MS = 1_000_000;

  private final CyclePhase phase = new CyclePhase(Duration.ofMillis(10));
  private final Pulse pulse = new Pulse(Duration.ofMillis(250));

  @Test
  void aLateOrSkippedCycleBarelyMovesTheNextRead() {
    assertThat(phase.nextAfter(0)).isEqualTo(10 * MS);
    assertThat(phase.nextAfter(17 * MS)).isBetween(20 * MS, 20 * MS + MS / 4);
    assertThat(phase.nextAfter(20 * MS)).isEqualTo(30 * MS);
    assertThat(phase.nextAfter(60 * MS)).isEqualTo(70 * MS);
    assertThat(phase.nextAfter(90 * MS - 1000)).isEqualTo(100 * MS - 1000);
  }

  @Test
  void aLastingShiftOfTheCyclesIsFollowed() {
    long next = phase.nextAfter(0);
    for (int cycle = 1; cycle < 200; cycle++) {
      next = phase.nextAfter((10 * cycle + 4) * MS);
    }
    assertThat(next).isCloseTo(2004 * MS, within(MS / 50));
  }

  @ParameterizedTest
  @CsvSource({"1, 1060", "10, 1260"})
  void aHeartbeatIsGivenUpOnSoonerIfItWasQuick(int samplesPerBeat, long stillAtMillis) {
    int sample = 0;
    do {
      pulse.observe(Math.min(sample, 100) / samplesPerBeat, 10 * MS * sample++);
    } while (!pulse.standsStill());
    assertThat(10L * (sample - 1)).isEqualTo(stillAtMillis);
  }

  @Test
  void steadyOutputsAreStuckOnlyOnceAMoveHasGoneUnanswered() {
    ResponseWatch watch = new ResponseWatch(Duration.ofMillis(250));
    double[] outputs = {0, 0.5, 0};
    watch.moved(new double[] {0.01, 0.5, 0});
    assertThat(watch.isStuck(outputs, 0)).isFalse();
    watch.moved(new double[] {0.01, 0.501, 0});
    assertThat(watch.isStuck(outputs, 1000 * MS)).isFalse();
    watch.moved(new double[] {0.01, 0.8, 0});
    assertThat(watch.isStuck(outputs, 1010 * MS)).isFalse();
    assertThat(watch.isStuck(outputs, 1270 * MS)).isTrue();
    assertThat(watch.isStuck(new double[] {0, 0.8, 0}, 1280 * MS)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"4, false", "10, true"})
  void aLinkThatOftenMissesIsNotGivenTheConverter(int oneLateIn, boolean passes) {
    Probation probation = new Probation(Duration.ofMillis(10));
    for (int sample = 0; sample < 1000; sample++) {
      probation.note(sample % oneLateIn == 0 ? Quality.LATE : Quality.GOOD);
    }
    assertThat(probation.isPassed()).isEqualTo(passes);
    probation.note(Quality.DISCONNECTED);
    probation.note(Quality.GOOD);
    assertThat(probation.isPassed()).isFalse();
  }

  @Test
  void aMoveIsNeverSeenHalfWritten() throws InterruptedException {
    MoveSlot slot = new MoveSlot();
    Thread writer =
        new Thread(
            () ->
                IntStream.rangeClosed(1, 200_000)
                    .forEach(n -> slot.put(n, n, n, new double[] {n, n, n})));
    writer.start();
    MoveSlot.Move move = new MoveSlot.Move();
    while (move.cycle < 200_000) {
      slot.copyTo(move);
      assertThat(move.inputs).containsOnly(move.cycle);
      assertThat(move.claim).isEqualTo(move.cycle);
    }
    writer.join();
  }
}
