package org.deepc.launcher.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CollectionBudgetTest {
  private static final long MB = 1_000_000;
  private static final int LOOKS_A_SECOND = 20;

  // The clock's origin is arbitrary, and it wraps during each test.
  private long nanos = Long.MAX_VALUE - 1_000_000_000;
  private final CollectionBudget budget = new CollectionBudget(1_000 * MB, nanos);
  private long live = 40 * MB;
  private long garbage;

  private record Outcome(int collections, long mostGarbage) {}

  @Test
  void anIdleProcessIsLeftAlone() {
    run(1, 0);

    assertThat(run(600, 0).collections()).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {15, 30, 100})
  void aFloodGetsNoMoreCollectionsThanAStream(int megabytesASecond) {
    run(120, megabytesASecond);

    assertThat(run(600, megabytesASecond).collections()).isBetween(299, 301);
  }

  @Test
  void aBurstIsCollectedAtOnceAlsoAMinuteAfterAFlood() {
    assertThat(run(2, 100).mostGarbage()).isLessThanOrEqualTo(25 * MB);

    run(600, 500);
    run(60, 1);

    assertThat(run(2, 100).mostGarbage()).isLessThanOrEqualTo(30 * MB);
  }

  @Test
  void garbageNeverFillsTheHeap() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 200; trial++) {
      live = random.nextLong(20, 900) * MB;
      int rate = random.nextInt(100, 500);
      run(20, rate);

      assertThat(run(20, rate).mostGarbage())
          .isLessThanOrEqualTo((1_000 * MB - live) / 3 + rate * MB / LOOKS_A_SECOND);
    }
  }

  @Test
  void whatTheJvmHasFreedByItselfIsNoLongerCountedAsLive() {
    live = 300 * MB;
    run(1, 0);
    live = 40 * MB;

    assertThat(run(60, 1).mostGarbage()).isBetween(25 * MB, 26 * MB);
  }

  private Outcome run(int seconds, int megabytesASecond) {
    int collections = 0;
    long most = 0;
    for (int look = 0; look < seconds * LOOKS_A_SECOND; look++) {
      nanos += 1_000_000_000 / LOOKS_A_SECOND;
      garbage += megabytesASecond * MB / LOOKS_A_SECOND;
      most = Math.max(most, garbage);
      if (budget.isDue(live + garbage, nanos)) {
        garbage = 0;
        collections++;
        budget.collected(live, nanos);
      }
    }
    return new Outcome(collections, most);
  }
}
