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
  private static final int PRIORITY_FIELD = 37;

  @Test
  @EnabledOnOs(OS.LINUX)
  void raisesTheCallingThreadAloneAndLowersItAgain() throws Exception {
    assumeTrue(isAllowed(), "this user may not have real-time priority");
    onNewThread(
        () -> {
          assertThat(RealTime.enter("7", 1)).hasValue(6);
          assertThat(priority()).isEqualTo("6");
          assertThat(onNewThread(RealTimeTest::priority)).isEqualTo("0");
          RealTime.wayBack().run();
          return assertThat(priority()).isEqualTo("0");
        });

    assertThat(priority()).isEqualTo("0");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void saysWhyNotWhereItIsNotAllowed() throws Exception {
    assumeFalse(isAllowed(), "this user may have real-time priority");

    assertThatThrownBy(() -> RealTime.enter("7", 1))
        .hasMessageFindingMatch("not permitted|Cannot run program|two processors");
    assertThat(priority()).isEqualTo("0");
  }

  @Test
  void canBeSwitchedOff() throws IOException {
    assertThat(RealTime.enter("off", 0)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1", "100", "high", "--help"})
  void refusesAWrongPriority(String priority) {
    assertThatThrownBy(() -> RealTime.enter(priority, 0)).hasMessageContaining("from 2 to 99");
  }

  /** Asks the system, and not the code under test. */
  private static boolean isAllowed() throws InterruptedException {
    try {
      return Runtime.getRuntime().availableProcessors() > 1
          && new ProcessBuilder("chrt", "--fifo", "6", "true").start().waitFor() == 0;
    } catch (IOException noChrt) {
      return false;
    }
  }

  private static String priority() throws IOException {
    String stat = Files.readString(Path.of("/proc/thread-self/stat"));
    return stat.substring(stat.lastIndexOf(") ") + 2).split(" ")[PRIORITY_FIELD];
  }

  private static <T> T onNewThread(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    new Thread(task).start();
    return task.get();
  }
}
