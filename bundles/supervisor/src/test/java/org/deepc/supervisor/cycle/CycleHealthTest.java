package org.deepc.supervisor.cycle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class CycleHealthTest {
  @Property(seed = "1", tries = 100)
  void theP99IsThatOfTheLastThousandSteps(@ForAll @IntRange(min = 1, max = 2500) int steps) {
    CycleHealth health = new CycleHealth(new TimeScale(0.001));
    int[] nanos = new Random(steps).ints(steps, 1, 1_000_000).toArray();
    Arrays.stream(nanos).forEach(each -> health.ran(each, false, 0));

    int[] last = Arrays.stream(nanos).skip(Math.max(0, steps - 1000)).sorted().toArray();
    assertThat(health.stepMicrosP99()).isEqualTo(last[(99 * last.length + 99) / 100 - 1] / 1e3);
  }
}
