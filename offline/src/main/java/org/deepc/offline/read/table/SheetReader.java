package org.deepc.offline.read.table;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import org.deepc.api.data.Signal;
import org.deepc.offline.read.cells.Names;
import org.deepc.offline.read.cells.Numbers;
import org.deepc.offline.read.cells.Row;
import org.deepc.offline.read.cells.Stamp;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.ReadOptions;
import org.deepc.offline.read.common.Remarks;
import org.deepc.offline.read.tracks.Contents;
import org.deepc.offline.read.tracks.Track;

/** Reads the signals in one sheet. */
final class SheetReader {
  private static final int MOST_LATER_REMARKS = 200;

  private final Sheet sheet;
  private final Heading heading;
  private final ReadOptions options;
  private final Remarks remarks;

  /** The comments and settings between and below the samples. */
  private final List<Row> later = new ArrayList<>();

  SheetReader(Sheet sheet, Heading heading, ReadOptions options, Remarks remarks) {
    this.sheet = sheet;
    this.heading = heading;
    this.options = options;
    this.remarks = remarks;
    remarks.note(sheet.description());
    remarks.note("data from " + sheet.rowWord() + " " + heading.firstLine());
    for (Row row : heading.skippedSamples()) {
      remarks.warnAt(row.line(), () -> "the row " + Remarks.quote(row.cell(0)) + " is left out");
    }
  }

  /** Reads the signals that the options ask for. */
  Contents read() throws IOException {
    return read(
        LongLayout.detect(heading, options, remarks)
            .orElseGet(
                () ->
                    new WideLayout(
                        heading, labels -> Names.findAll(options, labels), options, remarks)));
  }

  /** Reads the columns at these indexes. */
  Contents read(List<Integer> columns) throws IOException {
    return read(new WideLayout(heading, labels -> columns, options, remarks));
  }

  private Contents read(Layout layout) throws IOException {
    sheet.forEachRow(
        heading.firstLine(),
        row -> {
          if (isData(row)) {
            layout.add(row);
          }
        });
    return contents(layout);
  }

  private boolean isData(Row row) {
    if (later.size() < MOST_LATER_REMARKS && isRemark(row)) {
      later.add(row);
    }
    if (row.isComment()) {
      // A sample that was commented out leaves a gap; a remark does not.
      return row.uncommented(true).cells().stream().filter(Row::isValue).count()
          >= Math.max(2, heading.usualWidth() - 1);
    }
    for (int i = heading.columns().size(); i < row.cells().size(); i++) {
      if (Numbers.isNumber(row.cell(i))) {
        throw new ReadException(
            "line %d has %d cells, and the table %d columns; correct it, or give --separator"
                .formatted(row.line(), row.width(), heading.columns().size()));
      }
    }
    return true;
  }

  // A comment, or a row with a word in it and no value.
  private static boolean isRemark(Row row) {
    if (row.isComment()) {
      return true;
    }
    // Nearly every sample is known by a first digit, without being parsed.
    for (String cell : row.cells()) {
      if (cell.length() > 1 && (cell.charAt(0) == '-' || Character.isDigit(cell.charAt(0)))) {
        return false;
      }
    }
    return row.cells().stream().noneMatch(Row::isValue)
        && !row.cells().stream().allMatch(Row::isStatus);
  }

  private Contents contents(Layout layout) {
    SortedMap<Integer, TrackReader.Channel> channels = new TreeMap<>();
    List<Track> tracks = new ArrayList<>();
    OptionalLong day = OptionalLong.empty();
    for (Map.Entry<TrackReader, List<Integer>> track : layout.tracks().entrySet()) {
      Iterator<Integer> places = track.getValue().iterator();
      track.getKey().channels().forEach(channel -> channels.put(places.next(), channel));
      Times times = track.getKey().times();
      day = tracks.isEmpty() ? times.day() : day;
      tracks.add(track.getKey().track(times.from(day), track.getValue()));
    }
    StatedUnits units =
        heading.units(later, channels.values().stream().map(TrackReader.Channel::label).toList());
    boolean ignoresSettings = "none".equalsIgnoreCase(options.time) && options.period != null;
    return new Contents(
        channels.values().stream().map(channel -> signal(channel, units)).toList(),
        tracks,
        axis(layout),
        day.stream().mapToObj(known -> Instant.ofEpochSecond(known * Stamp.DAY)).findFirst(),
        channels.values().stream()
            .filter(channel -> !ignoresSettings)
            .flatMap(channel -> heading.settings().periodsOf(channel.column()).stream())
            .toList(),
        units.stray(),
        heading.exportedByDeepc(),
        sheet.rowWord());
  }

  private Signal signal(TrackReader.Channel channel, StatedUnits units) {
    Column column = channel.column();
    String label = channel.label().isEmpty() ? column.name() : channel.label();
    String unit = units.of(column, label, channel.unitInCells());
    // Where a row or a time's column names the signal, the unit may still be over the values.
    return new Signal(
        Names.signal(label).name(),
        unit.isEmpty() && column.unitInCells().isEmpty() ? column.signal().unit() : unit);
  }

  private Contents.Axis axis(Layout layout) {
    TimeSource time = layout.time().orElse(null);
    if (time == null) {
      remarks.note("no time column");
      if (options.time == null) {
        requireNoUnreadTime();
      }
      return Contents.Axis.ROWS;
    }
    Column column = time.column();
    remarks.note(
        "%s from column %d%s"
            .formatted(
                time.isIndex() ? "index" : "time",
                column.index() + 1,
                column.label().isEmpty() ? "" : " " + Remarks.quote(column.label())));
    return time.isIndex() ? Contents.Axis.INDEX : Contents.Axis.SECONDS;
  }

  // Ignoring it would hide gaps, and rows that run from newest to oldest.
  private void requireNoUnreadTime() {
    for (Column column : heading.columns()) {
      boolean looksLikeTime =
          column.kind() == Column.Kind.TEXT
              && (column.key().matches(".*(time|stamp|zeit)|date|datum|t")
                  || column.samples().get(0).matches("(?s).*\\d:\\d\\d.*"));
      if (looksLikeTime) {
        throw new ReadException(
            "times like %s are not understood; write them as 2026-03-04 11:55:00, or give --time none --period PERIOD"
                .formatted(Remarks.quote(column.samples().get(0))));
      }
    }
  }
}
