package org.deepc.supervisor.unit;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.State;
import org.deepc.api.plant.Quality;
import org.junit.jupiter.api.Test;

class AllocationTest {
  private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  @Test
  void noStateOrTransitionOfTheCycleAllocates() {
    bytesInEveryState(); // Loads the classes.

    assertThat(bytesInEveryState()).isZero();
  }

  private long bytesInEveryState() {
    Rig rig = new Rig();
    long bytes = allocatedIn(rig, 300);
    rig.accept(Command.ARM_EXCITATION);
    bytes += allocatedIn(rig, 800);
    rig.accept(Command.BUILD_HANKEL);
    rig.builds.remove().run();
    bytes += allocatedIn(rig, 50);
    rig.accept(Command.SWITCH_TO_DEEPC);
    rig.unit.setPower(1, 1);
    bytes += allocatedIn(rig, 300);
    rig.unit.setPower(0.5, 0);
    for (double vd : new double[] {1, 0.5, 1}) {
      rig.link.tamper = sample -> sample.vd = vd;
      bytes += allocatedIn(rig, 150);
    }
    assertThat(rig.status().rideThrough().count()).isEqualTo(1);
    for (Quality quality : List.of(Quality.LATE, Quality.GOOD)) {
      rig.link.quality = quality;
      bytes += allocatedIn(rig, 20);
    }
    assertThat(rig.state()).isEqualTo(State.FALLBACK);
    return bytes;
  }

  private long allocatedIn(Rig rig, int cycles) {
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < cycles; i++) {
      rig.step(0);
    }
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
