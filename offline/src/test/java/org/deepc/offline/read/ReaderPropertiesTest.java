package org.deepc.offline.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.deepc.api.data.Recording;
import org.deepc.api.data.Signal;
import org.deepc.offline.export.Comtrade;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.ReadOptions;

class ReaderPropertiesTest {
  private Path folder;

  @BeforeProperty
  void createFolder() throws IOException {
    folder = Files.createTempDirectory("reader");
  }

  @AfterProperty
  void deleteFolder() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }

  @Property(tries = 200, seed = "4", shrinking = ShrinkingMode.OFF)
  void anyPlaceForUnitsAndTimeGivesTheSameNumbersOrARefusal(@ForAll long seed) throws IOException {
    RandomInstrument saved = new RandomInstrument(seed);
    List<Path> files = saved.write(folder);
    ReadOptions options = ReadOptions.of(saved.names);

    if (saved.isAmbiguous()) {
      assertThatThrownBy(() -> RecordingReader.read(files, options), "%s", saved)
          .hasMessageContaining("--time-unit");
      return;
    }
    Table table = RecordingReader.read(files, options);
    assertThat(table.segments()).as("%s", saved).containsExactly(saved.rows);
    assertThat(table.signals()).as("%s", saved).extracting(Signal::unit).isEqualTo(saved.units);
    assertThat(table.period()).as("%s", saved).hasValue(saved.period);
  }

  @Property(tries = 100, seed = "5", shrinking = ShrinkingMode.OFF)
  void aDamagedFileOfAnyFormatGivesRowsOrAMessage(@ForAll long seed) throws IOException {
    RandomInstrument saved = new RandomInstrument(seed);
    List<Path> files = saved.write(folder);
    Files.write(files.get(0), damage(Files.readAllBytes(files.get(0)), seed));

    assertRowsOrMessage(files, saved.names);
  }

  @Property(tries = 250, seed = "1", shrinking = ShrinkingMode.OFF)
  void anyTableInAnyShapeReadsBackTheSame(@ForAll long seed) throws IOException {
    RandomExport export = new RandomExport(seed);
    Path file = Files.write(folder.resolve("table.csv"), export.bytes);

    Table table = RecordingReader.read(file, ReadOptions.of(export.names));
    assertThat(table.segments()).isEqualTo(export.segments);
    assertThat(table.period()).hasValue(export.period);
    assertThat(table.warnings().isEmpty()).isEqualTo(export.segments.size() == 1);
  }

  @Property(tries = 250, seed = "2", shrinking = ShrinkingMode.OFF)
  void damagedTextGivesRowsOrAMessage(@ForAll long seed) throws IOException {
    RandomExport export = new RandomExport(seed);
    Path file = Files.write(folder.resolve("table.csv"), damage(export.bytes, seed));

    assertRowsOrMessage(List.of(file), export.names);
  }

  @Property(tries = 300, seed = "3", shrinking = ShrinkingMode.OFF)
  void damagedComtradeGivesRowsOrAMessage(
      @ForAll long seed, @ForAll Comtrade.Encoding encoding, @ForAll boolean inConfig)
      throws IOException {
    RandomExport export = new RandomExport(seed);
    Recording recording =
        new Recording(
            Duration.ofMillis(1),
            List.of(),
            Signal.perUnit(export.names),
            export.segments,
            Instant.EPOCH,
            OptionalLong.empty());
    ByteArrayOutputStream config = new ByteArrayOutputStream();
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    Comtrade.of(recording, encoding).writeConfig("Unit", 50, config);
    Comtrade.of(recording, encoding).writeData(data);
    Files.write(
        folder.resolve("record.cfg"),
        inConfig ? damage(config.toByteArray(), seed) : config.toByteArray());
    Files.write(
        folder.resolve("record.dat"),
        inConfig ? data.toByteArray() : damage(data.toByteArray(), seed));

    assertRowsOrMessage(List.of(folder.resolve("record.cfg")), List.of("1", "2"));
  }

  private static void assertRowsOrMessage(List<Path> files, List<String> columns) {
    try {
      Table table = RecordingReader.read(files, ReadOptions.of(columns));
      assertThat(table.segments().stream().flatMap(segment -> Tables.rows(segment).stream()))
          .isNotEmpty()
          .allMatch(row -> Arrays.stream(row).allMatch(Double::isFinite));
    } catch (ReadException e) {
      assertThat(e.getMessage()).hasLineCount(1).doesNotContain("Exception", "java.");
    }
  }

  private static byte[] damage(byte[] whole, long seed) {
    SplittableRandom random = new SplittableRandom(seed).split();
    byte[] bytes =
        Arrays.copyOf(
            whole, random.nextInt(4) == 0 ? 1 + random.nextInt(whole.length) : whole.length);
    String telling = "\",;\t\n :.-e0#";
    for (int left = random.nextInt(1, 12); left > 0; left--) {
      int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(200, bytes.length));
      bytes[at] =
          (byte)
              (random.nextBoolean()
                  ? random.nextInt()
                  : telling.charAt(random.nextInt(telling.length())));
    }
    return bytes;
  }
}
