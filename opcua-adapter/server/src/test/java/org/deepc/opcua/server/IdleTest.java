package org.deepc.opcua.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Clock;
import org.deepc.api.operator.Alarm;
import org.deepc.api.operator.State;
import org.deepc.api.plant.Quality;
import org.deepc.opcua.server.directory.Directory;
import org.junit.jupiter.api.Test;

class IdleTest {
  private static final int LOOKS = 1_000;

  @Test
  void watchingARunningUnitWhoseStatusStandsStillMakesNoGarbage() {
    FakeUnit unit = new FakeUnit("Converter1");
    unit.alarms.put(Alarm.OVERRUNS, "late");
    unit.frozen = unit.status();
    Directory directory = new Directory(event -> {}, Clock.systemUTC());
    directory.add(unit);
    unit.log.run(1);
    directory.watch();
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    long bytes = 0;
    for (int look = 0; look < LOOKS; look++) {
      unit.log.run(100);
      long before = thread.getCurrentThreadAllocatedBytes();
      directory.watch();
      bytes += thread.getCurrentThreadAllocatedBytes() - before;
    }

    assertThat(bytes / LOOKS).isZero();
  }

  @Test
  void watchingTheStatesAsksForAStatusOnlyAfterATransition() {
    FakeUnit unit = new FakeUnit("Converter1");
    unit.log.run(1);
    Directory directory = new Directory(event -> {}, Clock.systemUTC());
    directory.add(unit);
    unit.statusesGiven = 0;

    unit.log.run(100);
    directory.watchStates();
    assertThat(unit.statusesGiven).isZero();

    unit.log.run(1, State.FALLBACK, Quality.GOOD);
    directory.watchStates();
    assertThat(unit.statusesGiven).isOne();
  }
}
