package org.deepc.offline.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deepc.api.config.Durations;
import org.deepc.api.data.Recording;
import org.deepc.api.data.Segment;
import org.deepc.api.data.Signal;
import org.deepc.api.data.TripRecord;

/**
 * A record in COMTRADE (IEEE C37.111-1999), the revision that most viewers open. It stores whole
 * numbers, so each channel is scaled to its own range. Times are UTC.
 */
public final class Comtrade {
  /** The recording device that the configuration names. */
  public static final String DEVICE = "DeePC";

  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("dd/MM/uuuu,HH:mm:ss.SSSSSS", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  /** The forms of the data file. */
  public enum Encoding {
    /** Text, in 199,996 steps over a channel's range. */
    ASCII(99_998, 99_999),
    /** Two bytes a value, in 65,534 steps. */
    BINARY(Short.MAX_VALUE, Short.MIN_VALUE);

    private final int largest;
    private final int missing;

    Encoding(int largest, int missing) {
      this.largest = largest;
      this.missing = missing;
    }
  }

  private record Scale(double gain, double offset) {}

  private final TripRecord record;
  private final Encoding encoding;
  private final List<Scale> scales;

  private Comtrade(TripRecord record, Encoding encoding) {
    this.record = record;
    this.encoding = encoding;
    scales = IntStream.range(0, record.signals().size()).mapToObj(this::scale).toList();
  }

  /** Returns a trip record, with the trip as its trigger. */
  public static Comtrade of(TripRecord trip, Encoding encoding) {
    return new Comtrade(trip, encoding);
  }

  /** Returns a recording, with one missing sample between each two segments. */
  public static Comtrade of(Recording recording, Encoding encoding) {
    List<Signal> signals = new ArrayList<>(recording.inputs());
    signals.addAll(recording.outputs());
    int rows = recording.rows() + Math.max(0, recording.segments().size() - 1);
    double[] values = new double[rows * signals.size()];
    Arrays.fill(values, Double.NaN);
    int next = 0;
    for (Segment segment : recording.segments()) {
      for (int i = 0; i < segment.rows() * signals.size(); i++) {
        values[next++] = segment.get(i / signals.size(), i % signals.size());
      }
      next += signals.size();
    }
    Segment all = new Segment(signals.size(), values, 0, rows);
    return of(new TripRecord("", recording.time(), 0, recording.period(), signals, all), encoding);
  }

  /**
   * Writes the .cfg file.
   *
   * @param lineHertz the grid's rated frequency
   */
  public void writeConfig(String station, double lineHertz, OutputStream out) throws IOException {
    int channels = scales.size();
    line(out, field(station), DEVICE, 1999);
    line(out, channels, channels + "A", "0D");
    for (int i = 0; i < channels; i++) {
      Signal signal = record.signals().get(i);
      Scale scale = scales.get(i);
      String unit = signal.unit().isEmpty() ? "NONE" : field(signal.unit());
      String range = -encoding.largest + "," + encoding.largest;
      line(
          out,
          i + 1,
          field(signal.name()),
          "",
          "",
          unit,
          scale.gain(),
          scale.offset(),
          0,
          range,
          "1,1,P");
    }
    line(out, lineHertz);
    line(out, 1);
    line(out, 1 / Durations.seconds(record.period()), record.rows().rows());
    line(out, TIME.format(record.start()));
    line(out, TIME.format(record.start().plus(record.period().multipliedBy(record.tripRow()))));
    line(out, encoding);
    // Time stamps count periods, so that a long recording does not overflow them.
    line(out, record.period().toNanos() / 1e3);
  }

  /** Writes the .dat file. */
  public void writeData(OutputStream out) throws IOException {
    ByteBuffer sample = ByteBuffer.allocate(8 + 2 * scales.size()).order(ByteOrder.LITTLE_ENDIAN);
    for (int row = 0; row < record.rows().rows(); row++) {
      int[] stored = stored(row);
      if (encoding == Encoding.ASCII) {
        line(
            out,
            row + 1,
            row,
            Arrays.stream(stored).mapToObj(Integer::toString).collect(Collectors.joining(",")));
      } else {
        sample.clear().putInt(row + 1).putInt(row);
        Arrays.stream(stored).forEach(value -> sample.putShort((short) value));
        out.write(sample.array());
      }
    }
  }

  private int[] stored(int row) {
    int[] stored = new int[scales.size()];
    for (int column = 0; column < stored.length; column++) {
      double value = record.rows().get(row, column);
      Scale scale = scales.get(column);
      long steps = Math.round((value - scale.offset()) / scale.gain());
      stored[column] =
          Double.isFinite(value)
              ? (int) Math.max(-encoding.largest, Math.min(encoding.largest, steps))
              : encoding.missing;
    }
    return stored;
  }

  private Scale scale(int column) {
    DoubleSummaryStatistics range =
        IntStream.range(0, record.rows().rows())
            .mapToDouble(row -> record.rows().get(row, column))
            .filter(Double::isFinite)
            .summaryStatistics();
    if (range.getCount() == 0) {
      return new Scale(1, 0);
    }
    double half = range.getMax() / 2 - range.getMin() / 2;
    return new Scale(half > 0 ? half / encoding.largest : 1, range.getMin() + half);
  }

  // The format has no quoting, and is ASCII.
  private static String field(String text) {
    return text.replaceAll("[^ -~]|,|^[-=+@]", "_");
  }

  private static void line(OutputStream out, Object... fields) throws IOException {
    String text = Arrays.stream(fields).map(String::valueOf).collect(Collectors.joining(","));
    out.write((text + "\r\n").getBytes(StandardCharsets.US_ASCII));
  }
}
