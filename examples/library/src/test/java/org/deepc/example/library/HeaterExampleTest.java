package org.deepc.example.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeaterExampleTest {
  @Test
  void heatsAtFullPowerAndThenHoldsTheReference() {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();

    HeaterExample.run(new PrintStream(printed, true, StandardCharsets.UTF_8));

    List<String> lines = printed.toString(StandardCharsets.UTF_8).lines().toList();
    assertThat(lines).first().asString().startsWith("power 1.00").endsWith("CONSTRAINED");
    assertThat(lines).last().isEqualTo("power 0.75  heat 1.50  CLOSED_FORM");
  }
}
