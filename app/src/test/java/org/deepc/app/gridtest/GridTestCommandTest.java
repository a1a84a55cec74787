package org.deepc.app.gridtest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.deepc.app.harness.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GridTestCommandTest {
  @TempDir private Path folder;

  private Invocation gridtest(Object... options) {
    return Invocation.of(
        "gridtest", Stream.concat(Stream.of("--out", folder), Stream.of(options)).toArray());
  }

  @Test
  void aGroupPassesWithItsFiguresAndPlotsBesideTheRival() throws IOException {
    Invocation result = gridtest("--only", "Unbalanced faults", "--json");

    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.err()).contains("2/2 PASS", "no proof of compliance");
    JsonNode check = new ObjectMapper().readTree(result.out()).at("/tests/1/checks/0");
    assertThat(check.get("name").asText()).isEqualTo("Peak current");
    assertThat(check.get("value").asDouble()).isBetween(0.9, 1.5);
    assertThat(check.get("rival").asDouble()).isGreaterThan(0.9);
    assertThat(folder.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("unbalanced-faults-two-phases", "Reactive current", ">rival<")
        .doesNotContain("NaN");
  }

  @Test
  void theSameSagPassesWithRideThroughAndFailsWithout() {
    assertThat(gridtest("--only", "low-voltage-0.25").status()).isZero();

    Invocation off = gridtest("--only", "low-voltage-0.25", "--set", "rideThrough.enabled=false");

    assertThat(off.status()).isEqualTo(1);
    assertThat(off.out()).contains("FAIL  low-voltage-0.25", "Reactive current off k", "0 of 1");
  }

  @Test
  void aWrongNameOrKeyIsRefused() {
    gridtest("--only", "sag").fails(2, "the tests are low-voltage-0.7");
    gridtest("--set", "rideThrough.kk=3").fails(2, "unknown key 'rideThrough.kk'");
    gridtest("--set", "period=10ms").fails(2, "at 1 ms");
  }
}
