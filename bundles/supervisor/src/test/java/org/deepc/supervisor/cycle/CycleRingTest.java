package org.deepc.supervisor.cycle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.deepc.api.operator.Cycle;
import org.deepc.api.operator.State;
import org.deepc.api.plant.Quality;
import org.deepc.api.plant.Sample;
import org.junit.jupiter.api.Test;

class CycleRingTest {
  private final Sample sample = new Sample();
  private final Cycle cycle = new Cycle();

  private void append(CycleRing ring, long number) {
    sample.quality = Quality.GOOD;
    Arrays.fill(sample.outputs, number);
    ring.append(number, State.PLL, false, sample.outputs, sample, sample.outputs);
  }

  @Test
  void holdsTheLatestCyclesOnly() {
    CycleRing ring = new CycleRing(4);
    IntStream.range(0, 10).forEach(number -> append(ring, number));

    assertThat(IntStream.range(-1, 12).filter(n -> ring.read(n, cycle)))
        .containsExactly(6, 7, 8, 9);
    assertThat(cycle.timeNanos).isEqualTo(9);
  }

  @Test
  void aReaderAtTheWritersHeelsNeverGetsAMixedCycle() {
    CycleRing ring = new CycleRing(8);
    AtomicBoolean done = new AtomicBoolean();
    Thread writer =
        new Thread(
            () -> {
              for (long number = 0; !done.get(); number++) {
                append(ring, number);
              }
            });
    writer.start();
    try {
      for (int reads = 0; reads < 200_000; ) {
        long number = ring.first();
        if (ring.read(number, cycle)) {
          reads++;
          boolean whole =
              cycle.timeNanos == number && cycle.inputs[0] == number && cycle.q0 == number;
          assertThat(whole).isTrue();
        }
      }
    } finally {
      done.set(true);
    }
  }
}
