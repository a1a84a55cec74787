package org.deepc.opcua.server.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RepeatsTest {
  private long nanos;
  private final Repeats repeats = new Repeats(() -> nanos);

  @Test
  void aDayOfEverNewRefusalsFromManyClientsFillsATwentiethOfTheLog() {
    long bytes = 0;
    int reports = 0;
    for (int second = 0; second < 86_400; second++) {
      nanos += 1_000_000_000;
      bytes += repeats.admits("client " + second % 50, "tag " + second, 3_000) ? 3_000 : 0;
      reports += repeats.report(false).isPresent() ? 1 : 0;
    }

    assertThat(bytes).isBetween(5_000_000L, 10_500_000L);
    assertThat(reports).isBetween(1_400, 1_440);
  }

  @Test
  void oneClientsFloodHidesNeitherItsOtherRequestsNorAnothers() {
    long listed =
        IntStream.range(0, 10_000).filter(i -> repeats.admits("viewer", "P0", 250)).count();

    assertThat(listed).isEqualTo(20);
    assertThat(repeats.admits("viewer", "Q0", 250)).isTrue();
    assertThat(repeats.admits("desk", "P0", 250)).isTrue();
    assertThat(repeats.report(false)).get().asString().contains("9980 of viewer");
    assertThat(repeats.report(true)).isEmpty();
  }
}
