package org.deepc.offline.read.comtrade;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.deepc.api.data.Signal;
import org.deepc.offline.export.Comtrade;
import org.deepc.offline.read.cells.Names;
import org.deepc.offline.read.cells.Numbers;
import org.deepc.offline.read.cells.Row;
import org.deepc.offline.read.cells.Splitter;
import org.deepc.offline.read.cells.TextFile;
import org.deepc.offline.read.common.Doubles;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.ReadLimits;
import org.deepc.offline.read.common.ReadOptions;
import org.deepc.offline.read.common.Remarks;
import org.deepc.offline.read.comtrade.ComtradeConfig.Encoding;
import org.deepc.offline.read.tracks.Contents;
import org.deepc.offline.read.tracks.Track;

/** Reads the samples of a COMTRADE record, in primary values. */
final class ComtradeData {
  private static final int NUMBER_AND_STAMP_BYTES = 8;
  private static final byte END_OF_FILE = 0x1A;

  private final ComtradeConfig config;
  private final ReadOptions options;
  private final Remarks remarks;
  private final List<Integer> selected;
  private final List<Signal> signals;
  private final List<Doubles> values;
  private final Doubles times = new Doubles();

  private ComtradeData(ComtradeConfig config, ReadOptions options, Remarks remarks) {
    this.config = config;
    this.options = options;
    this.remarks = remarks;
    List<Signal> all = config.signals();
    selected = Names.findAll(options, all.stream().map(Signal::name).toList());
    signals = selected.stream().map(all::get).toList();
    values = selected.stream().map(channel -> new Doubles()).toList();
  }

  static Contents read(ComtradeConfig config, InputStream in, ReadOptions options, Remarks remarks)
      throws IOException {
    ReadLimits.requireValues(
        Math.min(config.samples(), Integer.MAX_VALUE) * options.columns.size());
    if (options.resample == null
        && config.rates().stream().map(ComtradeConfig.Rate::hertz).distinct().count() > 1) {
      throw new ReadException(
          "it has several sampling rates; to interpolate, give --resample PERIOD");
    }
    remarks.note("COMTRADE " + config.revision() + " " + config.encoding());
    ComtradeData data = new ComtradeData(config, options, remarks);
    if (config.encoding() == Encoding.ASCII) {
      Splitter.split(TextFile.of(in, null).reader(), ReadOptions.Separator.COMMA, data::addText);
    } else {
      data.addBinary(in);
    }
    return data.contents();
  }

  private void addText(Row row) {
    int fields = 2 + config.analog().size() + config.digital().size();
    if (row.width() == 0) {
      return;
    }
    if (row.cells().size() < fields || row.width() > fields) {
      throw new ReadException(
          "line %d of the data has %d fields, and the configuration calls for %d"
              .formatted(row.line(), row.cells().size(), fields));
    }
    IntToDoubleFunction field = i -> Numbers.parsePlain(row.cell(i), ReadOptions.DecimalMark.POINT);
    double missing = config.revision() == 1991 ? 999_999 : 99_999;
    add(
        field.applyAsDouble(0),
        field.applyAsDouble(1),
        channel -> {
          double stored = field.applyAsDouble(2 + channel);
          return stored == missing ? Double.NaN : stored;
        });
  }

  private void addBinary(InputStream in) throws IOException {
    int statusAt = NUMBER_AND_STAMP_BYTES + config.analog().size() * config.encoding().bytes;
    byte[] bytes = new byte[statusAt + 2 * ((config.digital().size() + 15) / 16)];
    ByteBuffer sample = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int count = in.readNBytes(bytes, 0, bytes.length);
    for (;
        count == bytes.length && !isPadding(bytes);
        count = in.readNBytes(bytes, 0, bytes.length)) {
      add(
          (double) Integer.toUnsignedLong(sample.getInt(0)),
          sample.getInt(4) == -1 ? Double.NaN : (double) Integer.toUnsignedLong(sample.getInt(4)),
          channel -> {
            int bit = channel - config.analog().size();
            return bit < 0 ? analog(sample, channel) : (bytes[statusAt + bit / 8] >> (bit % 8)) & 1;
          });
    }
    if (count > 0 && count < bytes.length && times.size() != config.samples()) {
      throw new ReadException(
          "the data ends within sample %d; it is cut short, or belongs to another configuration"
              .formatted(times.size() + 1));
    }
  }

  // Recorders fill the last block with end-of-file marks, or after the last sample with zeros.
  private boolean isPadding(byte[] sample) {
    boolean isFill =
        sample[0] == END_OF_FILE || (sample[0] == 0 && times.size() == config.samples());
    return isFill && IntStream.range(1, sample.length).allMatch(i -> sample[i] == sample[0]);
  }

  // The most negative value of each type marks a missing one.
  private double analog(ByteBuffer sample, int channel) {
    int at = NUMBER_AND_STAMP_BYTES + channel * config.encoding().bytes;
    return switch (config.encoding()) {
      case BINARY -> sample.getShort(at) == Short.MIN_VALUE ? Double.NaN : sample.getShort(at);
      case BINARY32 -> sample.getInt(at) == Integer.MIN_VALUE ? Double.NaN : sample.getInt(at);
      default -> sample.getFloat(at) == -Float.MAX_VALUE ? Double.NaN : sample.getFloat(at);
    };
  }

  private void add(double number, double stamp, IntToDoubleFunction stored) {
    double time = config.time(number, stamp);
    if (!(Math.abs(time) < 1e30)) {
      throw new ReadException("sample " + (times.size() + 1) + " has no readable number or time");
    }
    times.add(time);
    ReadLimits.requireValues((long) times.size() * selected.size());
    for (int place = 0; place < selected.size(); place++) {
      int channel = selected.get(place);
      double value = stored.applyAsDouble(channel);
      if (channel < config.analog().size()) {
        ComtradeConfig.Channel scale = config.analog().get(channel);
        value = (scale.gain() * value + scale.offset()) * scale.toPrimary();
      }
      if (!(Math.abs(value) < Numbers.OVERFLOW)
          || (options.missing != null && value == options.missing)) {
        String name = signals.get(place).name();
        remarks.warnAt(times.size(), () -> name + " is missing");
        value = Double.NaN;
      }
      values.get(place).add(value);
    }
  }

  private Contents contents() {
    if (times.size() != config.samples()) {
      remarks.warn(
          "the data has %d samples, and the configuration says %d"
              .formatted(times.size(), config.samples()));
    }
    if (config.analog().stream().anyMatch(channel -> channel.toPrimary() != 1)) {
      remarks.note("secondary values converted to primary");
    }
    SortedMap<Integer, double[]> columns = new TreeMap<>();
    values.forEach(column -> columns.put(columns.size(), column.drain()));
    int[] numbers = IntStream.rangeClosed(1, times.size()).toArray();
    return new Contents(
        signals,
        List.of(new Track(times.drain(), numbers, columns)),
        Contents.Axis.SECONDS,
        config.start(),
        List.of(),
        List.of(),
        config.device().equals(Comtrade.DEVICE),
        "sample");
  }
}
