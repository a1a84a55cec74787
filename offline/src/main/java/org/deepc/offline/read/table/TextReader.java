package org.deepc.offline.read.table;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.deepc.api.data.Signal;
import org.deepc.offline.read.cells.Numbers;
import org.deepc.offline.read.cells.Row;
import org.deepc.offline.read.cells.Splitter;
import org.deepc.offline.read.cells.Stamp;
import org.deepc.offline.read.cells.TextFile;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.ReadOptions;
import org.deepc.offline.read.common.Remarks;
import org.deepc.offline.read.tracks.Contents;
import org.deepc.offline.read.tracks.Track;

/** Reads a text table in one pass, after a look at its first lines. */
public final class TextReader {
  private TextReader() {}

  public static Contents read(Path file, ReadOptions options, Remarks remarks) throws IOException {
    try (TextFile text = TextFile.open(file, options)) {
      Heading heading = HeadingFinder.find(text.head(), options);
      remarks.note(text.charset().name());
      remarks.note(heading.separator().name().toLowerCase(Locale.ROOT) + "-separated");
      remarks.note("data from line " + heading.firstLine());
      Layout layout =
          LongLayout.detect(heading, options, remarks)
              .orElseGet(() -> new WideLayout(heading, options, remarks));
      Splitter.split(
          text.reader(),
          heading.separator(),
          row -> {
            if (row.line() >= heading.firstLine() && isData(row, heading)) {
              layout.add(row);
            }
          });
      return contents(layout, heading, options, remarks);
    }
  }

  private static boolean isData(Row row, Heading heading) {
    if (row.isComment()) {
      // A sample that was commented out leaves a gap; a remark does not.
      return row.uncommented(true).cells().stream().filter(Row::isValue).count()
          >= Math.max(2, heading.usualWidth() - 1);
    }
    for (String cell : row.cells()) {
      if (cell.indexOf('\n') >= 0 && cell.lines().skip(1).anyMatch(line -> isRow(line, heading))) {
        throw new ReadException(
            "line "
                + row.line()
                + " has a quotation mark that swallows the rows after it; remove it");
      }
    }
    List<String> surplus =
        row.cells().subList(Math.min(heading.columns().size(), row.width()), row.width());
    if (surplus.stream().anyMatch(Numbers::isNumber)) {
      throw new ReadException(
          "line %d has %d cells, and the table %d columns; correct it, or give --separator"
              .formatted(row.line(), row.width(), heading.columns().size()));
    }
    return true;
  }

  private static boolean isRow(String line, Heading heading) {
    return Splitter.tryToSplit(line, heading.separator()).stream().filter(Row::isValue).count() > 1;
  }

  private static Contents contents(
      Layout layout, Heading heading, ReadOptions options, Remarks remarks) {
    List<Signal> signals = layout.signals();
    List<Track> tracks = new ArrayList<>();
    OptionalLong day = OptionalLong.empty();
    for (Map.Entry<TrackReader, List<Integer>> track : layout.tracks().entrySet()) {
      Times times = track.getKey().times();
      day = tracks.isEmpty() ? times.day() : day;
      tracks.add(track.getKey().track(times.from(day), track.getValue()));
    }
    Contents.Axis axis =
        layout
            .time()
            .map(time -> time.isIndex() ? Contents.Axis.INDEX : Contents.Axis.SECONDS)
            .orElse(Contents.Axis.ROWS);
    remarks.note(
        layout
            .time()
            .map(
                time ->
                    (time.isIndex() ? "index" : "time")
                        + " from "
                        + Remarks.quote(time.column().name()))
            .orElse("no time column"));
    if (axis == Contents.Axis.ROWS && options.time == null) {
      requireNoUnreadTime(heading);
    }
    return new Contents(
        signals,
        tracks,
        axis,
        day.stream().mapToObj(known -> Instant.ofEpochSecond(known * Stamp.DAY)).findFirst(),
        "none".equalsIgnoreCase(options.time) && options.period != null
            ? OptionalDouble.empty()
            : heading.statedPeriod(),
        heading.exportedByDeepc(),
        "line");
  }

  // Ignoring it would hide gaps, and rows that run from newest to oldest.
  private static void requireNoUnreadTime(Heading heading) {
    for (Column column : heading.columns()) {
      boolean looksLikeTime =
          column.kind() == Column.Kind.TEXT
              && (column.key().matches(".*(time|stamp|zeit)|date|datum")
                  || column.samples().get(0).matches("(?s).*\\d:\\d\\d.*"));
      if (looksLikeTime) {
        throw new ReadException(
            "times like %s are not understood; write them as 2026-03-04 11:55:00, or give --time none --period PERIOD"
                .formatted(Remarks.quote(column.samples().get(0))));
      }
    }
  }
}
