package org.deepc.data.store;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.deepc.api.data.Segment;

/**
 * Writes the CSV that all stored formats share: a {@code #format} row, more metadata rows that
 * start with {@code #}, a header, the data, and last a {@code #crc32} row over all before it.
 */
final class SheetWriter {
  private final CheckedOutputStream out;
  private final CsvWriter csv;

  SheetWriter(OutputStream out, String format, int version) {
    this.out = new CheckedOutputStream(out, new CRC32());
    // FastCSV would put quotes around a first cell that starts with its own comment character.
    csv =
        CsvWriter.builder().lineDelimiter(LineDelimiter.LF).commentCharacter('\0').build(this.out);
    metadata("format", List.of(format, Integer.toString(version)));
  }

  /** Returns the last row of a file whose other bytes have this checksum. */
  static byte[] checksumRow(long crc) {
    return "#crc32,x%08x\n".formatted(crc).getBytes(StandardCharsets.US_ASCII);
  }

  void metadata(String key, Object value) {
    metadata(key, List.of(value.toString()));
  }

  void metadata(String key, List<String> values) {
    text(Stream.concat(Stream.of("#" + key), values.stream()).toList());
  }

  void text(List<String> cells) {
    csv.writeRecord(cells.stream().map(Cells::guard).toList());
  }

  /** Writes one row of values, exactly, after a leading number; NaN is an empty cell. */
  void numbers(String first, Segment values, int row) {
    double[] numbers = new double[values.columns()];
    Arrays.setAll(numbers, column -> values.get(row, column));
    numbers(first, numbers);
  }

  /** Writes these values likewise, after a first cell that needs no guard. */
  void numbers(String first, double... values) {
    String[] cells = new String[1 + values.length];
    cells[0] = first;
    for (int column = 0; column < values.length; column++) {
      cells[1 + column] = Double.isNaN(values[column]) ? "" : Double.toString(values[column]);
    }
    csv.writeRecord(cells);
  }

  /** Ends a file that is to be stored. */
  void seal() throws IOException {
    csv.flush();
    out.write(checksumRow(out.getChecksum().getValue()));
  }

  /** Ends a file that people may edit. */
  void flush() throws IOException {
    csv.flush();
  }
}
