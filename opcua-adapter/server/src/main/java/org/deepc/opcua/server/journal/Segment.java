package org.deepc.opcua.server.journal;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deepc.opcua.security.files.PrivateFiles;
import org.jspecify.annotations.Nullable;

/** One file of a topic: a version line, then records. It is only ever appended to. */
final class Segment {
  private static final byte[] VERSION_LINE =
      "# deepc journal 1\n".getBytes(StandardCharsets.US_ASCII);
  private static final int MAX_BYTES = 1 << 24;

  private final Topic topic;
  private final long number;
  private final Path file;
  private @Nullable Span span;

  /** The times of the first and the last event in a file of a certain size. */
  record Span(long bytes, long earliest, long latest) {}

  Segment(Path folder, Topic topic, long number) {
    this.topic = topic;
    this.number = number;
    this.file = folder.resolve(String.format(Locale.ROOT, "%s-%06d.journal", name(topic), number));
  }

  /** Returns a topic's files, oldest first. */
  static List<Segment> in(Path folder, Topic topic) {
    Pattern ours = Pattern.compile(name(topic) + "-(\\d{6,9})\\.journal");
    return Stream.ofNullable(folder.toFile().list())
        .flatMap(Stream::of)
        .map(ours::matcher)
        .filter(Matcher::matches)
        .map(name -> Long.parseLong(name.group(1)))
        .sorted()
        .map(number -> new Segment(folder, topic, number))
        .toList();
  }

  long number() {
    return number;
  }

  long bytes() {
    return file.toFile().length();
  }

  /** Returns whether it is empty or of this version, so that records may be added. */
  boolean isAppendable() {
    return bytes() == 0 || isOurs(content(VERSION_LINE.length));
  }

  /** Hands records to the operating system, so that they outlive this process. */
  void append(byte[] records) throws IOException {
    boolean fresh = bytes() < VERSION_LINE.length;
    if (fresh) {
      PrivateFiles.createFolder(Objects.requireNonNull(file.getParent()));
    }
    // Opened each time, so that a file that was moved away or deleted is noticed.
    try (OutputStream out = new FileOutputStream(file.toFile(), !fresh)) {
      if (fresh) {
        PrivateFiles.restrict(file);
        out.write(VERSION_LINE);
      }
      out.write(records);
    }
  }

  void delete() throws IOException {
    Files.deleteIfExists(file);
  }

  /** Returns its records in the order of writing; none if it has gone or is of another version. */
  List<Entry> entries() {
    byte[] content = content(MAX_BYTES);
    long firstPlace = (long) topic.ordinal() << 56 | number << 24;
    return isOurs(content)
        ? Entry.decodeAll(ByteBuffer.wrap(content), VERSION_LINE.length, firstPlace)
        : List.of();
  }

  synchronized Span span() {
    long bytes = bytes();
    if (span == null || span.bytes() != bytes) {
      LongSummaryStatistics times =
          entries().stream()
              .filter(entry -> entry.mark() != Entry.CARRIED)
              .mapToLong(Entry::ticks)
              .summaryStatistics();
      span = new Span(bytes, times.getMin(), times.getMax());
    }
    return span;
  }

  private byte[] content(int most) {
    try (InputStream in = new FileInputStream(file.toFile())) {
      return in.readNBytes(most);
    } catch (IOException rotatedOut) {
      return new byte[0];
    }
  }

  private static boolean isOurs(byte[] content) {
    return Arrays.equals(VERSION_LINE, Arrays.copyOf(content, VERSION_LINE.length));
  }

  private static String name(Topic topic) {
    return topic.name().toLowerCase(Locale.ROOT);
  }
}
