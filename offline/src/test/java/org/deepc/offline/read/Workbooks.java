package org.deepc.offline.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the least that an .xlsx file must hold. */
final class Workbooks {
  /** A number in one of the formats below, by its place from 1. */
  record Formatted(double value, int format) {}

  private static final List<String> FORMATS =
      List.of(
          "dd\\.mm\\.yyyy hh:mm:ss.000",
          "0.0%",
          "0.00&quot; kW&quot;",
          "0.00,&quot;kW&quot;",
          "#,##0.0,,\\ &quot;MW&quot;",
          "#,##0&quot; W&quot;",
          "0,&quot;k&quot;");
  private static final String OFFICE =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private Workbooks() {}

  /** Writes sheets named A, B and so on. Text that is a number or a cell is stored as one. */
  static Path write(Path file, List<List<List<Object>>> sheets) throws IOException {
    return writeXml(file, sheets.stream().map(Workbooks::sheet).toList());
  }

  static Path writeXml(Path file, List<String> sheets) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/styles.xml' ContentType='%sstyles+xml'/></Types>"
            .formatted(OFFICE));
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
            + each(
                sheets, i -> "<sheet name='%c' sheetId='%d' r:id='s%2$d'/>".formatted('A' + i, i))
            + "</sheets></workbook>");
    parts.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships>"
            + each(sheets, i -> "<Relationship Id='s%d' Target='s%1$d.xml'/>".formatted(i))
            + "</Relationships>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet>"
            + each(
                FORMATS,
                i -> "<numFmt numFmtId='%d' formatCode='%s'/>".formatted(164 + i, FORMATS.get(i)))
            + "<cellXfs><xf numFmtId='0'/>"
            + each(FORMATS, i -> "<xf numFmtId='%d'/>".formatted(164 + i))
            + "</cellXfs></styleSheet>");
    IntStream.range(0, sheets.size()).forEach(i -> parts.put("xl/s" + i + ".xml", sheets.get(i)));
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  static String sheet(List<List<Object>> rows) {
    return "<worksheet><sheetData>"
        + each(
            rows,
            r ->
                "<row r='"
                    + (r + 1)
                    + "'>"
                    + each(rows.get(r), c -> cell(rows.get(r).get(c)))
                    + "</row>")
        + "</sheetData></worksheet>";
  }

  private static String cell(Object value) {
    if (value.toString().startsWith("<c")) {
      return value.toString();
    }
    if (value instanceof Formatted number) {
      return "<c s='" + number.format() + "'><v>" + number.value() + "</v></c>";
    }
    return value.toString().matches("-?[\\d.]+(E-?\\d+)?")
        ? "<c><v>" + value + "</v></c>"
        : "<c t='inlineStr'><is><t>" + value + "</t></is></c>";
  }

  private static String each(List<?> items, IntFunction<String> text) {
    return IntStream.range(0, items.size()).mapToObj(text).collect(Collectors.joining());
  }
}
