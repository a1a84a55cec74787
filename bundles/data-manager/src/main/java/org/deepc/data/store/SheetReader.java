package org.deepc.data.store;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.deepc.common.AtomicFiles;

/** Reads what a {@link SheetWriter} sealed. */
final class SheetReader {
  private static final int CHECKSUM_BYTES = SheetWriter.checksumRow(0).length;

  private final Iterator<CsvRecord> records;
  private final Map<String, List<String>> metadata = new HashMap<>();
  private final List<String> header;

  private SheetReader(Iterator<CsvRecord> records) {
    this.records = records;
    List<String> row = texts(records.next());
    while (row.get(0).startsWith("#")) {
      metadata.put(row.get(0).substring(1), row.subList(1, row.size()));
      row = texts(records.next());
    }
    header = row;
  }

  /** Checks a file's format, version and checksum, and then decodes it. */
  static <T> T read(Path file, String format, int version, Function<SheetReader, T> decoder)
      throws IOException {
    try {
      verify(file, format, version);
      try (CsvReader<CsvRecord> csv =
          CsvReader.builder()
              .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
              .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
              .ofCsvRecord(file)) {
        return decoder.apply(new SheetReader(csv.iterator()));
      }
    } catch (StoreException e) {
      throw e;
    } catch (IOException e) {
      throw new StoreException("cannot read " + file + ": " + AtomicFiles.explain(e), e);
    } catch (CsvParseException
        | DateTimeException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | UncheckedIOException e) {
      throw damaged(file, String.valueOf(e.getMessage()));
    }
  }

  /** Returns the values of a metadata row; none if it is absent. */
  List<String> values(String key) {
    return metadata.getOrDefault(key, List.of());
  }

  /** Returns the value of a metadata row that must be there. */
  String value(String key) {
    if (values(key).isEmpty()) {
      throw new IllegalArgumentException("it has no #" + key + " row");
    }
    return values(key).get(0);
  }

  List<String> header() {
    return header;
  }

  /** Passes each data row's cells on, as they stand in the file. */
  void forEachRow(Consumer<List<String>> action) {
    while (records.hasNext()) {
      CsvRecord row = records.next();
      if (records.hasNext()) {
        if (row.getFieldCount() != header.size()) {
          throw new IllegalArgumentException(
              "line " + row.getStartingLineNumber() + " does not match the header");
        }
        action.accept(row.getFields());
      }
    }
  }

  private static List<String> texts(CsvRecord row) {
    return row.getFields().stream().map(Cells::unguard).toList();
  }

  private static void verify(Path file, String format, int version) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(64), StandardCharsets.US_ASCII);
      Matcher first = Pattern.compile("#format," + format + ",(\\d{1,6})\\R").matcher(start);
      if (!first.lookingAt()) {
        throw damaged(file, "it does not start with #format," + format);
      }
      if (Integer.parseInt(first.group(1)) > version) {
        throw new StoreException(
            "%s has format version %s, and this release reads up to %d; use a later release"
                .formatted(file, first.group(1), version));
      }
    }
    try (InputStream in = Files.newInputStream(file)) {
      CRC32 crc = new CRC32();
      for (long left = Files.size(file) - CHECKSUM_BYTES; left > 0; left -= 1 << 16) {
        crc.update(in.readNBytes((int) Math.min(left, 1 << 16)));
      }
      if (!Arrays.equals(in.readAllBytes(), SheetWriter.checksumRow(crc.getValue()))) {
        throw damaged(file, "it was cut short or changed after it was saved");
      }
    }
  }

  private static StoreException damaged(Path file, String how) {
    return new StoreException(
        file + " is damaged: " + how + "; restore it from a backup, or delete it");
  }
}
