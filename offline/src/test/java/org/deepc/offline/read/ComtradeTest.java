package org.deepc.offline.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.deepc.api.data.Recording;
import org.deepc.api.data.Segment;
import org.deepc.api.data.Signal;
import org.deepc.offline.export.Comtrade;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ComtradeTest {
  private static final String CONFIG =
      """
      Süd,Relay 7,2013
      3,2A,1D
      1,IA,A,,A,0.5,1,0,-32767,32767,100,1,S
      2,UA,A,,kV,2,0,0,-32767,32767,1,1,P
      1,Breaker,,,0
      50
      %s
      04/03/2026,11:55:00.250000
      04/03/2026,11:55:00.251000
      %s
      2
      """;
  private static final String ROWS = "200 6 0; -50 10 1 | 300 2 0";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"'1\n1000,4', 0.001", "'0\n0,4', 0.0005"})
  void readsTextByItsRateOrItsTimeStamps(String rates, double period) throws IOException {
    Files.writeString(folder.resolve("a.CFG"), CONFIG.formatted(rates, "ascii"));
    Files.writeString(
        folder.resolve("a.DAT"), "1,0,2,3,0\n2,250,-3,5,1\n3,500,99999,1,1\n4,750,4,1,0\n\u001A");

    Table table = RecordingReader.read(folder.resolve("a.DAT"), Tables.options("ia,UA,3"));
    assertThat(Tables.text(table)).isEqualTo(ROWS);
    assertThat(table.period()).hasValue(period);
    assertThat(table.start()).contains(Instant.parse("2026-03-04T11:55:00.250Z"));
    assertThat(table.warnings()).contains("sample 3: IA is missing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"BINARY", "BINARY32", "FLOAT32"})
  void readsEachBinaryFormFromASingleFile(String form) throws IOException {
    ByteBuffer file = ByteBuffer.allocate(1000).order(ByteOrder.LITTLE_ENDIAN);
    String text =
        "--- file type: CFG ---\n"
            + CONFIG.formatted("1\n1000,4", form)
            + "--- file type: DAT BINARY: 56 ---\r\n";
    file.put(text.getBytes(StandardCharsets.UTF_8));
    for (int[] sample : new int[][] {{1, 2, 3, 0}, {2, -3, 5, 1}, {4, 4, 1, 0}}) {
      file.putInt(sample[0]).putInt(-1);
      for (int value : List.of(sample[1], sample[2])) {
        switch (form) {
          case "BINARY" -> file.putShort((short) value);
          case "BINARY32" -> file.putInt(value);
          default -> file.putFloat(value);
        }
      }
      file.putShort((short) sample[3]);
    }
    Path whole = Files.write(folder.resolve("a.cff"), Arrays.copyOf(file.array(), file.position()));
    Path cut =
        Files.write(folder.resolve("b.cff"), Arrays.copyOf(file.array(), file.position() - 1));

    assertThat(Tables.text(RecordingReader.read(whole, Tables.options("IA,UA,Breaker"))))
        .isEqualTo(ROWS);
    assertThatThrownBy(() -> RecordingReader.read(cut, Tables.options("IA")))
        .hasMessageContaining("cut short");
    while (file.hasRemaining()) {
      file.put((byte) 0x1A);
    }
    Path padded = Files.write(folder.resolve("c.cff"), file.array());
    assertThat(Tables.text(RecordingReader.read(padded, Tables.options("IA,UA,Breaker"))))
        .isEqualTo(ROWS);
  }

  @Test
  void namesWhatIsMissingOrUneven() throws IOException {
    Path config =
        Files.writeString(folder.resolve("a.cfg"), CONFIG.formatted("2\n1000,2\n500,4", "ASCII"));
    assertThatThrownBy(() -> RecordingReader.read(config, Tables.options("IA")))
        .hasMessageContaining(".dat file");

    Files.writeString(folder.resolve("a.dat"), "");
    assertThatThrownBy(() -> RecordingReader.read(config, Tables.options("IA")))
        .hasMessageContaining("--resample");
  }

  @ParameterizedTest
  @EnumSource
  void anExportReadsBackWithinOneStep(Comtrade.Encoding encoding) throws IOException {
    Segment noise = new Segment(2, new SplittableRandom(1).doubles(100, 3, 4).toArray(), 0, 50);
    Recording recording =
        new Recording(
            Duration.ofMillis(3),
            Signal.perUnit(List.of("u")),
            Signal.perUnit(List.of("y")),
            List.of(noise, noise),
            Instant.parse("2026-03-04T11:55:00Z"),
            OptionalLong.empty());
    try (OutputStream config = Files.newOutputStream(folder.resolve("a.cfg"));
        OutputStream data = Files.newOutputStream(folder.resolve("a.dat"))) {
      Comtrade.of(recording, encoding).writeConfig("Unit", 50, config);
      Comtrade.of(recording, encoding).writeData(data);
    }

    Table table = RecordingReader.read(folder.resolve("a.cfg"), Tables.options("u,y"));
    assertThat(table.period()).hasValue(0.003);
    assertThat(table.start()).contains(recording.time());
    assertThat(table.exportedByDeepc()).isTrue();
    assertThat(table.segments()).extracting(Segment::rows).containsExactly(50, 50);
    for (int row = 0; row < 50; row++) {
      assertThat(Tables.rows(table.segments().get(1)).get(row))
          .containsExactly(Tables.rows(noise).get(row), within(1.0 / 65_534));
    }
  }
}
