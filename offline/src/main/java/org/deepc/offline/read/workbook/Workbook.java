package org.deepc.offline.read.workbook;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.ReadOptions;
import org.deepc.offline.read.table.Sheet;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** An .xlsx file, opened once it is known to be of a size that can be read. */
public final class Workbook implements Closeable {
  private final ReadableWorkbook book;
  private final Parts parts;

  private Workbook(ReadableWorkbook book, Parts parts) {
    this.book = book;
    this.parts = parts;
  }

  public static boolean recognises(String firstBytes) {
    return firstBytes.startsWith("PK\3\4");
  }

  public static Workbook open(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      requireWorkbook(zip);
      Parts parts = new Parts(zip);
      ReadingOptions options =
          new ReadingOptions(
              zip.stream().anyMatch(part -> part.getName().endsWith("styles.xml")), true);
      try {
        return new Workbook(
            parts.hasIsoDates()
                ? new ReadableWorkbook(Parts.withDatesAsText(zip), options)
                : new ReadableWorkbook(file.toFile(), options),
            parts);
      } catch (IOException | RuntimeException e) {
        throw damaged();
      }
    } catch (ZipException | EOFException e) {
      throw damaged();
    }
  }

  /** Returns the worksheets; hidden ones only if a sheet is asked for. */
  public List<Sheet> sheets(ReadOptions options) {
    List<Sheet> sheets =
        book.getSheets()
            .filter(
                each -> options.sheet != null || each.getVisibility() == SheetVisibility.VISIBLE)
            .<Sheet>map(
                each ->
                    new Worksheet(
                        each,
                        new CellText(book.isDate1904(), parts.hasTextResults(each.getId())),
                        parts.merged(each.getId()),
                        options))
            .toList();
    if (sheets.isEmpty()) {
      throw damaged();
    }
    return sheets;
  }

  @Override
  public void close() throws IOException {
    book.close();
  }

  static ReadException damaged() {
    return new ReadException(
        "it is a damaged workbook, or one in Strict Open XML; save it as an ordinary .xlsx, or as CSV");
  }

  private static void requireWorkbook(ZipFile zip) {
    if (zip.getEntry("xl/workbook.bin") != null) {
      throw new ReadException("it is a binary .xlsb workbook; save it as .xlsx or CSV");
    }
    if (zip.getEntry("content.xml") != null) {
      throw new ReadException("it is an OpenDocument file; save it as .xlsx or CSV");
    }
    if (zip.stream().noneMatch(part -> part.getName().startsWith("xl/"))) {
      throw new ReadException("it is a ZIP archive, and no workbook; unpack it");
    }
  }
}
