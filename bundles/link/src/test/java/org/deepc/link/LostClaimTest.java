package org.deepc.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.SplittableRandom;
import org.deepc.link.AuthorityProtocol.Write;
import org.junit.jupiter.api.Test;

class LostClaimTest {
  private static final Duration PERIOD = Duration.ofMillis(10);
  private static final int SILENT_PERIODS = 25;

  private final AuthorityProtocol authority =
      new AuthorityProtocol(PERIOD, PERIOD.multipliedBy(SILENT_PERIODS), new SplittableRandom(1));
  private long now;
  private boolean remote;
  private int heartbeat;

  @Test
  void aRivalsBidThatIsReadTogetherWithTheLossOfTheClaimIsRespected() {
    authority.connected(PlantTag.COUNTER_MODULUS);
    authority.want(1, now);
    for (int i = 0; i < 100; i++) {
      cycle();
    }
    assertThat(authority.state()).isEqualTo(AuthorityProtocol.State.IN_CHARGE);

    now += 40 * PERIOD.toNanos();
    remote = false;
    heartbeat = (heartbeat + 1000) % PlantTag.COUNTER_MODULUS;
    assertThat(cycle()).isEqualTo(Write.NOTHING);
    authority.want(2, now);

    for (int i = 1; i < SILENT_PERIODS; i++) {
      assertThat(cycle()).isEqualTo(Write.NOTHING);
    }
  }

  /** One read, and one write that the plant accepts. */
  private Write cycle() {
    now += PERIOD.toNanos();
    authority.observe(remote, heartbeat, now, now);
    Write write = authority.next(true, now);
    if (write != Write.NOTHING) {
      heartbeat = authority.heartbeat();
      remote |= write == Write.CLAIM;
      authority.written(now);
    }
    return write;
  }
}
