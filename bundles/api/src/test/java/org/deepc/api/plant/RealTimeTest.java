package org.deepc.api.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RealTimeTest {
  private static final int NICE_FIELD = 16;
  private static final int PRIORITY_FIELD = 37;

  @Test
  @EnabledOnOs(OS.LINUX)
  void raisesOneThreadAloneAndLowersItAgain() throws Exception {
    assumeTrue(isAllowed("chrt", "--fifo", "7", "true"), "no real-time priority for this user");
    onNewThread(
        () -> {
          RealTime self = RealTime.ofThisThread("7", false);
          assertThat(self.raiseToHelper(1)).isTrue();
          assertThat(stat(PRIORITY_FIELD)).isEqualTo(6);
          assertThat(onNewThread(self::raiseToControl)).hasValue(7);
          assertThat(stat(PRIORITY_FIELD)).isEqualTo(7);
          assertThat(onNewThread(() -> stat(PRIORITY_FIELD))).isZero();
          self.lower();
          assertThat(stat(NICE_FIELD)).isEqualTo(19);
          return assertThat(stat(PRIORITY_FIELD)).isZero();
        });

    assertThat(stat(PRIORITY_FIELD)).isZero();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void whereTheHeapsLockSpinsAHelperStaysOrdinary() throws Exception {
    assumeTrue(isAllowed("sh", "-c", "renice -20 -p $$"), "no high priority for this user");
    onNewThread(
        () -> {
          assertThat(RealTime.ofThisThread("7", true).raiseToHelper(1)).isTrue();
          assertThat(stat(PRIORITY_FIELD)).isZero();
          assertThat(stat(NICE_FIELD)).isEqualTo(-20);
          return assertThat(onNewThread(() -> stat(NICE_FIELD))).isZero();
        });
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theThreadThatStopsAllOthersStaysOrdinary() throws Exception {
    assumeTrue(isAllowed("sh", "-c", "renice -20 -p $$"), "no high priority for this user");

    RealTime.ofThisThread("7", false).raiseVmThread();

    try (Stream<Path> threads = Files.list(Path.of("/proc/self/task"))) {
      Path vm = threads.filter(RealTime::isVmThread).findAny().orElseThrow();
      assertThat(stat(vm, PRIORITY_FIELD)).isZero();
      assertThat(stat(vm, NICE_FIELD)).isEqualTo(-20);
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void saysWhyNotWhereItIsNotAllowed() throws Exception {
    assumeFalse(isAllowed("chrt", "--fifo", "7", "true"), "this user may have real-time priority");

    assertThatThrownBy(() -> RealTime.ofThisThread("7", false).raiseToControl())
        .hasMessageFindingMatch("not permitted|Cannot run program|two processors");
    assertThat(stat(PRIORITY_FIELD)).isZero();
  }

  @Test
  void canBeSwitchedOff() throws IOException {
    assertThat(RealTime.ofThisThread("off", false).raiseToControl()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1", "100", "high", "--help"})
  void refusesAWrongPriority(String priority) {
    assertThatThrownBy(() -> RealTime.ofThisThread(priority, false).raiseToControl())
        .hasMessageContaining("from 2 to 99");
  }

  /** Asks the system, and not the code under test. */
  private static boolean isAllowed(String... command) throws InterruptedException {
    try {
      return Runtime.getRuntime().availableProcessors() > 1
          && new ProcessBuilder(command).start().waitFor() == 0;
    } catch (IOException noSuchTool) {
      return false;
    }
  }

  private static int stat(int field) throws IOException {
    return stat(Path.of("/proc/thread-self"), field);
  }

  private static int stat(Path thread, int field) throws IOException {
    String stat = Files.readString(thread.resolve("stat"));
    return Integer.parseInt(stat.substring(stat.lastIndexOf(") ") + 2).split(" ")[field]);
  }

  private static <T> T onNewThread(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    new Thread(task).start();
    return task.get();
  }
}
