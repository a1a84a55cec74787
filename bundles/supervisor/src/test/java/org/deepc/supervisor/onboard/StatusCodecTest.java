package org.deepc.supervisor.onboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.deepc.api.operator.CycleStatus;
import org.deepc.api.operator.State;
import org.junit.jupiter.api.Test;

class StatusCodecTest {
  private final ByteBuffer wire = ByteBuffer.allocate(2048);

  @Test
  void aStatusComesBackAsItWasSent() {
    CycleStatus cycle =
        CycleStatus.UNKNOWN.with(
            Map.of(
                "state",
                State.FALLBACK,
                "power.p0",
                0.3,
                "plan.limitsSoftened",
                true,
                "plan.move",
                List.of(0.1, -0.2, 0.3),
                "trips.lastCause",
                "An oscillation did not die down",
                "health.cycles",
                1L << 40));
    DeviceStatus status = new DeviceStatus(cycle, 0xFFFF_FFFEL, true, DeviceStatus.Recorded.NONE);

    StatusCodec.write(status, wire);

    assertThat(StatusCodec.read(wire.flip())).isEqualTo(status);
    assertThat(wire.hasRemaining()).isFalse();
  }

  @Test
  void aDeviceMayHaveOtherFieldsThanTheRuntime() {
    wire.putInt(2).putInt(1 << 12 | 8).putLong(7).putInt(head("cycle.locked", 4)).putInt(1);

    assertThat(StatusCodec.read(wire.flip()).cycle())
        .isEqualTo(CycleStatus.UNKNOWN.with(Map.of("locked", true)));
  }

  @Test
  void aValueOfTheWrongSizeIsRefused() {
    wire.putInt(1).putInt(head("cycle.locked", 8)).putLong(0);

    assertThatThrownBy(() -> StatusCodec.read(wire.flip())).hasMessageContaining("wrong size");
  }

  private static int head(String name, int size) {
    return StatusCodec.id(DeviceStatus.FIELDS.named(name).orElseThrow()) << 12 | size;
  }
}
