package org.deepc.offline.read.workbook;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.ReadLimits;
import org.deepc.offline.read.common.ReadOptions;
import org.deepc.offline.read.table.Sheet;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** An .xlsx file, opened once it is known to be of a size that can be read. */
public final class Workbook implements Closeable {
  private static final int MOST_MEGABYTES = 500;

  /** Shared texts and styles are held in memory, while worksheets are read row by row. */
  private static final int MOST_MEGABYTES_HELD = 50;

  private final ReadableWorkbook book;

  private Workbook(ReadableWorkbook book) {
    this.book = book;
  }

  public static boolean recognises(String firstBytes) {
    return firstBytes.startsWith("PK\3\4");
  }

  public static Workbook open(Path file) throws IOException {
    boolean hasStyles;
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      requireWorkbook(zip);
      requireSize(zip);
      hasStyles = zip.stream().anyMatch(part -> part.getName().endsWith("styles.xml"));
    } catch (ZipException | EOFException e) {
      throw damaged();
    }
    try {
      return new Workbook(new ReadableWorkbook(file.toFile(), new ReadingOptions(hasStyles, true)));
    } catch (IOException | RuntimeException e) {
      throw damaged();
    }
  }

  /** Returns the worksheets; hidden ones only if a sheet is asked for. */
  public List<Sheet> sheets(ReadOptions options) {
    List<Sheet> sheets =
        book.getSheets()
            .filter(
                each -> options.sheet != null || each.getVisibility() == SheetVisibility.VISIBLE)
            .<Sheet>map(each -> new Worksheet(each, book.isDate1904(), options))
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

  // The sizes in the directory give a quick answer, and counting holds the parts to them.
  private static void requireSize(ZipFile zip) throws IOException {
    List<? extends ZipEntry> parts =
        zip.stream().filter(part -> !part.getName().startsWith("xl/media/")).toList();
    ReadLimits.requireUnpacked(size(parts.stream()), MOST_MEGABYTES);
    if (size(
            parts.stream()
                .filter(
                    part ->
                        part.getName().matches("(?i).*(strings|styles|workbook|types.)\\.xml.*")))
        > MOST_MEGABYTES_HELD * 1_000_000L) {
      throw new ReadException(
          "its texts unpack to more than the limit of %d MB; save it as CSV"
              .formatted(MOST_MEGABYTES_HELD));
    }
    byte[] buffer = new byte[1 << 16];
    for (ZipEntry part : parts) {
      try (InputStream in = zip.getInputStream(part)) {
        scan(in, part, buffer);
      }
    }
  }

  private static long size(Stream<? extends ZipEntry> parts) {
    return parts.mapToLong(part -> Math.min(part.getSize(), ReadLimits.FILE_BYTES)).sum();
  }

  private static void scan(InputStream in, ZipEntry part, byte[] buffer) throws IOException {
    boolean isXml = part.getName().endsWith(".xml") && part.getName().startsWith("xl/");
    long left = part.getSize();
    int sinceTag = 0;
    for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
      left -= count;
      int last = count - 1;
      while (last >= 0 && buffer[last] != '<') {
        last--;
      }
      sinceTag = last < 0 ? sinceTag + count : count - last;
      if (left < 0) {
        throw damaged();
      }
      if (isXml && sinceTag > 10 * ReadLimits.LINE_CHARACTERS) {
        throw new ReadException("a cell is longer than the limit of 1 MB; save it as CSV");
      }
    }
  }
}
