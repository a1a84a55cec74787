package org.deepc.offline.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.deepc.offline.read.Workbooks.Formatted;
import org.deepc.offline.read.common.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
  @TempDir Path folder;

  @Test
  void formatsTellDatesAndUnits() throws IOException {
    List<List<Object>> rows =
        table(
            k ->
                List.of(
                    new Formatted(46_085.5 + k * 0.02 / 86_400, 1),
                    new Formatted(k % 3 / 4.0, 2),
                    new Formatted(1.125 + k % 2, 3)));

    Table table = read(Tables.options("u,y"), List.of(rows));
    assertThat(Tables.text(table)).startsWith("0 1.125; 25 2.125; 50 1.125;");
    assertThat(table.summary())
        .startsWith("20 rows, 0.02 s apart, of u [%], y [kW] (worksheet 'A'");
    assertThat(table.start()).hasValue(Instant.parse("2026-03-04T12:00:00Z"));
  }

  @ParameterizedTest
  @CsvSource({"4, 1.5, y [kW]", "5, 0.0015, y [MW]", "6, 1500, y [W]", "7, 1500, y"})
  void aNumberHasTheSizeThatGoesWithItsUnit(int format, String value, String label)
      throws IOException {
    Table table =
        read(
            Tables.options("u,y"),
            List.of(table(k -> List.of(k, k % 3, new Formatted(1500 + k % 2, format)))));

    assertThat(Tables.text(table)).startsWith("0 " + value + ";");
    assertThat(table.summary()).contains("of u, " + label + " (");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          t [ms],Current [A],Power [kW], => ,u,x,y  => A1:A2 C1:D1       => u [A], y [kW]
          t [ms],u,Power [kW],           => ,,x,y   => A1:A2 B1:B2 C1:D1 => u, y [kW]
          t [ms],u,Power,                => ,,y,x   => A1:A2 B1:B2 C1:D1 => u, y
          t,u,x,y                        => ms,A,kW, => C2:D2            => u [A], y [kW]
          t [ms],u,y,                    => ,,kW,kW => A1:A2 B1:B2 C1:D1 => u, y [kW]
          Rig 3,,,                       => t [ms],u,y [kW], => A1:D1 C2:D2 => u, y [kW]
          """)
  void mergedCellsShareTheirUnitAndKeepTheirName(
      String first, String second, String ranges, String labels) throws IOException {
    List<List<Object>> rows = new ArrayList<>(table(k -> List.of(k, k % 3, k % 2, k % 5)));
    rows.set(0, List.<Object>of((Object[]) second.split(",", -1)));
    rows.add(0, List.<Object>of((Object[]) first.split(",", -1)));
    String merged = ranges.replaceAll("(\\S+)", "<mergeCell ref='$1'/>");
    String sheet =
        Workbooks.sheet(rows)
            .replace("</sheetData>", "</sheetData><mergeCells>" + merged + "</mergeCells>");
    Path file = Workbooks.writeXml(folder.resolve("a.xlsx"), List.of(sheet));

    assertThat(RecordingReader.read(file, Tables.options("u,y")).summary())
        .startsWith("20 rows, 0.001 s apart, of " + labels + " (");
  }

  @Test
  void readsCellsOfTheTypeForIsoDates() throws IOException {
    String date = "<c s='1' t='d'><v>2026-03-04T12:00:%02d.5</v></c>";
    Table table =
        read(
            Tables.options("u,y"),
            List.of(table(k -> List.of(date.formatted(2 * k), k % 3, k % 2))));

    assertThat(table.period()).hasValue(2);
    assertThat(table.start()).hasValue(Instant.parse("2026-03-04T12:00:00.5Z"));
  }

  @Test
  void formulasWithoutSavedValuesAreNamedOnlyWhereTheyAreNeeded() throws IOException {
    List<List<Object>> unsaved = table(k -> List.of(k, k % 3, "<c><f>B2*2</f><v></v></c>", k % 2));
    List<List<Object>> blank =
        table(k -> List.of(k, k % 3, k == 9 ? "<c t='str'><f>T(1)</f><v></v></c>" : k % 2));
    unsaved =
        Stream.concat(Stream.of(List.<Object>of("t", "u", "y", "x")), unsaved.stream().skip(1))
            .toList();
    List<List<List<Object>>> sheets = List.of(unsaved);

    assertThatThrownBy(() -> read(Tables.options("u,y"), sheets))
        .hasMessageContaining("the formulas of y have no saved values");
    assertThat(read(Tables.options("u,x"), sheets).rows()).isEqualTo(20);
    assertThat(read(Tables.options("u,y"), List.of(blank)).rows()).isEqualTo(19);
  }

  @Test
  void textWithDecimalCommasDoesNotMakeThousandsOfNumbers() throws IOException {
    Table table =
        read(Tables.options("u,y"), List.of(table(k -> List.of(k, k % 3 + ",5", 1.125 + k % 2))));

    assertThat(Tables.text(table)).startsWith("0.5 1.125; 1.5 2.125;");
  }

  @Test
  void findsTheOneSheetWithARecordingAndAsksWhichOfTwo() throws IOException {
    List<List<Object>> title = List.of(List.of("Rig", 3), List.of("Run", 7));
    List<List<Object>> first = table(k -> List.of(k, k % 2, 5));
    List<List<Object>> second = table(k -> List.of(k, k % 3, 6));
    ReadOptions options = Tables.options("2,3");

    assertThat(Tables.text(read(options, List.of(title, first)))).startsWith("0 5; 1 5; 0 5");
    assertThatThrownBy(() -> read(options, List.of(title, first, second)))
        .hasMessageContaining("'B', 'C'; choose with --sheet");
    options.sheet = "c";
    assertThat(Tables.text(read(options, List.of(title, first, second))))
        .startsWith("0 6; 1 6; 2 6");
  }

  @Test
  void refusesWhatUnpacksToTooMuchWhateverItsDirectorySays() throws IOException {
    Path file = Workbooks.writeXml(folder.resolve("a.xlsx"), List.of("<a/>".repeat(100_000)));

    assertThatThrownBy(() -> readClaiming(file, 600_000_000))
        .hasMessageContaining("limit of 500 MB");
    assertThatThrownBy(() -> readClaiming(file, 1000)).hasMessageContaining("damaged");
    Workbooks.writeXml(file, List.of("<a>" + "1".repeat(2_000_000)));
    assertThatThrownBy(() -> RecordingReader.read(file, Tables.options("u,y")))
        .hasMessageContaining("limit of 1 MB");
  }

  @ParameterizedTest
  @CsvSource({"content.xml, OpenDocument", "xl/workbook.bin, .xlsb", "log.csv, unpack it"})
  void namesOtherArchives(String part, String message) throws IOException {
    Path file = folder.resolve("a.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry(part));
    }

    assertThatThrownBy(() -> RecordingReader.read(file, Tables.options("u,y")))
        .hasMessageContaining(message);
  }

  // The last entry of a ZIP file's directory has its unpacked size 24 bytes after its signature.
  private static void readClaiming(Path file, int size) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    int entry = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + 24, size);
    RecordingReader.read(Files.write(file, bytes), Tables.options("u,y"));
  }

  private static List<List<Object>> table(IntFunction<List<Object>> row) {
    return Stream.concat(
            Stream.of(List.<Object>of("t", "u", "y")), IntStream.range(0, 20).mapToObj(row))
        .toList();
  }

  private Table read(ReadOptions options, List<List<List<Object>>> sheets) throws IOException {
    return RecordingReader.read(Workbooks.write(folder.resolve("a.xlsx"), sheets), options);
  }
}
