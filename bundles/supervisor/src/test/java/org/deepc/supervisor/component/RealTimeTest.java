package org.deepc.supervisor.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RealTimeTest {
  private static final int PRIORITY_FIELD = 37;

  private static String realTimePriority() throws IOException {
    String stat = Files.readString(Path.of("/proc/thread-self/stat"));
    return stat.substring(stat.lastIndexOf(") ") + 2).split(" ")[PRIORITY_FIELD];
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void raisesTheCallingThreadAloneOrSaysWhyNot() throws Exception {
    FutureTask<Void> attempt =
        new FutureTask<>(
            () -> {
              try {
                RealTime.enter("7");
                assertThat(realTimePriority()).isEqualTo("7");
              } catch (IOException refused) {
                assertThat(refused).hasMessageContaining("chrt");
                assertThat(realTimePriority()).isEqualTo("0");
              }
              return null;
            });
    new Thread(attempt).start();
    attempt.get();

    assertThat(realTimePriority()).isEqualTo("0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0", "100", "high", "--help"})
  void refusesAWrongPriority(String priority) {
    assertThatThrownBy(() -> RealTime.enter(priority)).hasMessageContaining("from 1 to 99");
  }
}
