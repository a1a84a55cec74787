package org.deepc.offline.read.cells;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.deepc.common.Encodings;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.ReadLimits;
import org.jspecify.annotations.Nullable;

/** A file's text in whatever encoding it has, read once and within the limits. */
public final class TextFile implements Closeable {
  private static final int HEAD_BYTES = 1 << 20;
  private static final int HEAD_LINES = 1000;
  private static final Map<String, String> OTHER_FORMATS =
      Map.of(
          "\320\317\21\340", "an .xls workbook or one with a password",
          "\211HDF", "an HDF5 file",
          "TDSm", "a TDMS file",
          "\37\213", "compressed with gzip",
          "PAR1", "a Parquet file",
          "%PDF", "a PDF document");

  private final InputStream bytes;
  private final Charset charset;
  private final int markLength;
  private final String head;

  private TextFile(InputStream bytes, @Nullable Charset given) throws IOException {
    this.bytes = bytes;
    bytes.mark(HEAD_BYTES);
    byte[] start = bytes.readNBytes(HEAD_BYTES);
    bytes.reset();
    refuseOtherFormats(start);
    charset = given != null ? given : Encodings.of(start);
    markLength = Encodings.markLength(start, charset);
    String text = Encodings.text(start, charset);
    List<String> lines = text.lines().limit(HEAD_LINES).toList();
    lines.forEach(line -> requireLength(line.length()));
    if (text.chars().limit(4096).filter(c -> c < '\t').count() > 16) {
      throw new ReadException("it is not text; export it as CSV or COMTRADE, or give --encoding");
    }
    boolean lastIsCut = start.length == HEAD_BYTES;
    head = String.join("\n", lines.subList(0, lines.size() - (lastIsCut ? 1 : 0)));
  }

  /** Takes over a stream that supports {@code mark}. */
  public static TextFile of(InputStream bytes, @Nullable Charset encoding) throws IOException {
    try {
      return new TextFile(bytes, encoding);
    } catch (IOException | ReadException e) {
      bytes.close();
      throw e;
    }
  }

  /** Opens a file as bytes, and reports how much of it has been read. */
  public static InputStream stream(Path file, DoubleConsumer progress) throws IOException {
    long size = Files.size(file);
    ReadLimits.requireBytes(size);
    InputStream counted =
        new FilterInputStream(new FileInputStream(file.toFile())) {
          private long done;

          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            done += Math.max(0, count);
            ReadLimits.requireBytes(done);
            progress.accept(size == 0 ? 0 : Math.min(1, (double) done / (double) size));
            return count;
          }
        };
    return new BufferedInputStream(counted, 1 << 16);
  }

  /** Returns the first lines, from which the file's shape is found out. */
  public String head() {
    return head;
  }

  public Charset charset() {
    return charset;
  }

  /** Returns all the text, from its start. */
  public Reader reader() throws IOException {
    Reader text =
        new BufferedReader(
            new InputStreamReader(bytes, charset) {
              private int lineLength;

              @Override
              public int read(char[] buffer, int offset, int length) throws IOException {
                int count =
                    super.read(buffer, offset, Math.min(length, ReadLimits.LINE_CHARACTERS));
                // Only a line that crosses an end of what was read can be longer than the limit.
                int first = offset;
                while (first < offset + count && !isLineEnd(buffer[first])) {
                  first++;
                }
                int last = offset + Math.max(0, count);
                while (last > first && !isLineEnd(buffer[last - 1])) {
                  last--;
                }
                requireLength(lineLength + first - offset);
                lineLength = last == first ? lineLength + first - offset : offset + count - last;
                return count;
              }
            });
    text.skip(markLength);
    return text;
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  private static void requireLength(int characters) {
    if (characters > ReadLimits.LINE_CHARACTERS) {
      throw new ReadException(
          "a line is longer than the limit of %d characters; a recording has one sample a line"
              .formatted(ReadLimits.LINE_CHARACTERS));
    }
  }

  private static void refuseOtherFormats(byte[] start) {
    String magic = new String(start, 0, Math.min(8, start.length), StandardCharsets.ISO_8859_1);
    OTHER_FORMATS.forEach(
        (signature, format) -> {
          if (magic.startsWith(signature)) {
            throw new ReadException("it is " + format + "; save or unpack it as CSV or .xlsx");
          }
        });
  }
}
