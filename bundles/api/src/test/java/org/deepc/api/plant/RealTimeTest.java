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
          RealTime self = RealTime.ofThisThread("7");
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
  void aHelperNeverTakesRealTimePriority() throws Exception {
    assumeTrue(isAllowed("sh", "-c", "renice -10 -p $$"), "no high priority for this user");
    onNewThread(
        () -> {
          RealTime.ofThisThread("7").makeHelper();
          assertThat(stat(PRIORITY_FIELD)).isZero();
          assertThat(stat(NICE_FIELD)).isEqualTo(-10);
          return assertThat(onNewThread(() -> stat(NICE_FIELD))).isZero();
        });
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void unaskedNoThreadChangesItsPriority() throws Exception {
    int nice = stat(NICE_FIELD);
    FutureTask<Integer> driver = new FutureTask<>(() -> stat(NICE_FIELD));
    new Thread(RealTime.asDriver(driver)).start();

    assertThat(driver.get()).isEqualTo(nice);
    assertThat(RealTime.isAsked()).isFalse();
    assertThat(RealTime.ofThisThread().raiseToControl()).isEmpty();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void saysWhyNotWhereItIsNotAllowed() throws Exception {
    assumeFalse(isAllowed("chrt", "--fifo", "7", "true"), "this user may have real-time priority");

    assertThatThrownBy(() -> RealTime.ofThisThread("7").raiseToControl())
        .hasMessageFindingMatch("not permitted|Cannot run program|two processors");
    assertThat(stat(PRIORITY_FIELD)).isZero();
  }

  @Test
  void canBeSwitchedOff() throws IOException {
    assertThat(RealTime.ofThisThread("off").raiseToControl()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1", "100", "high", "--help"})
  void refusesAWrongPriority(String priority) {
    assertThatThrownBy(() -> RealTime.ofThisThread(priority).raiseToControl())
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
    String stat = Files.readString(Path.of("/proc/thread-self/stat"));
    return Integer.parseInt(stat.substring(stat.lastIndexOf(") ") + 2).split(" ")[field]);
  }

  private static <T> T onNewThread(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    new Thread(task).start();
    return task.get();
  }
}
