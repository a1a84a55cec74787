package org.deepc.app.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.deepc.offline.trace.TraceRow;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.junit.jupiter.api.Test;

class UnitHistoryTest {
  @Test
  void leavesOutCyclesThatExpiredBeforeTheSetpointsWereRead() {
    UnitHistory history =
        UnitHistory.of(
            path -> cyclesFrom(path.startsWith("Setpoints.") ? 2 : 0), Duration.ofSeconds(1));

    assertThat(history.rows()).extracting(TraceRow::p0).containsExactly(2.0, 3.0, 4.0);
  }

  private static List<DataValue> cyclesFrom(int first) {
    return IntStream.range(first, 5)
        .mapToObj(
            cycle ->
                new DataValue(
                    new Variant((double) cycle),
                    StatusCode.GOOD,
                    new DateTime(Instant.ofEpochSecond(cycle))))
        .toList();
  }
}
