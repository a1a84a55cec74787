package org.deepc.offline.read.table;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deepc.api.data.Signal;
import org.deepc.offline.read.cells.Names;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.ReadOptions;
import org.deepc.offline.read.common.Remarks;
import org.deepc.offline.read.tracks.Contents;
import org.deepc.offline.read.tracks.Track;

/** Finds the signals in a recording's sheets, and puts those of several on one time axis. */
public final class Sheets {
  private static final int FEWEST_ROWS = 15;

  private final Map<Sheet, Heading> headings = new LinkedHashMap<>();
  private final ReadOptions options;
  private final Remarks remarks;

  private Sheets(ReadOptions options, Remarks remarks) {
    this.options = options;
    this.remarks = remarks;
  }

  /**
   * Reads the signals that the options ask for.
   *
   * @param inOneFile whether the sheets are one file's, of which some may hold no recording
   */
  public static Contents read(
      List<Sheet> all, boolean inOneFile, ReadOptions options, Remarks remarks) throws IOException {
    Sheets sheets = new Sheets(options, remarks);
    List<ReadException> refusals = new ArrayList<>();
    for (Sheet sheet : inOneFile ? chosen(all, options) : all) {
      try {
        sheets.headings.put(sheet, sheet.heading());
      } catch (ReadException e) {
        refusals.add(all.size() > 1 ? within(sheet, e) : e);
      }
    }
    if (sheets.headings.isEmpty() || (!inOneFile && !refusals.isEmpty())) {
      throw refusals.get(0);
    }
    if (inOneFile && sheets.headings.values().stream().anyMatch(Sheets::isLong)) {
      // A title page or a model's matrix is no rival to a recording.
      sheets.headings.values().removeIf(heading -> !isLong(heading));
    }
    return sheets.read(inOneFile);
  }

  private static boolean isLong(Heading heading) {
    return heading.columns().stream()
        .anyMatch(
            column ->
                column.kind() == Column.Kind.NUMBER && column.samples().size() >= FEWEST_ROWS);
  }

  private static List<Sheet> chosen(List<Sheet> all, ReadOptions options) {
    String typed = options.sheet;
    if (typed == null) {
      return all;
    }
    List<Integer> hits = Names.hits(typed, all.stream().map(Sheet::name).toList());
    int index =
        !hits.isEmpty() ? hits.get(0) : Names.isPosition(typed) ? Integer.parseInt(typed) - 1 : -1;
    if (index < 0 || index >= all.size()) {
      throw new ReadException(
          "it has no sheet %s; give --sheet one of %s".formatted(Remarks.quote(typed), names(all)));
    }
    return List.of(all.get(index));
  }

  private Contents read(boolean inOneFile) throws IOException {
    List<Sheet> whole =
        headings.keySet().stream().filter(sheet -> headings.size() == 1 || hasAll(sheet)).toList();
    if (whole.size() == 1 && (inOneFile || headings.size() == 1)) {
      return reader(whole.get(0), remarks).read();
    }
    Channels channels = new Channels(headings, options);
    boolean byNumber = options.columns.stream().anyMatch(Names::isPosition);
    if (inOneFile && (whole.size() > 1 || (byNumber && !channels.areOneToASheet()))) {
      throw new ReadException(
          "the columns may be those of %s; choose with --sheet"
              .formatted(names(whole.size() > 1 ? whole : headings.keySet())));
    }
    return join(channels, channels.select(options));
  }

  private boolean hasAll(Sheet sheet) {
    List<String> names =
        heading(sheet).columns().stream()
            .flatMap(
                column ->
                    Stream.concat(
                        Stream.of(column.label()),
                        column.kind() == Column.Kind.TEXT
                            ? column.samples().stream()
                            : Stream.empty()))
            .distinct()
            .toList();
    return options.columns.stream()
        .allMatch(typed -> names.stream().anyMatch(name -> Names.matches(typed, name)));
  }

  private Contents join(Channels channels, List<Channels.Offer> selected) throws IOException {
    Signal[] signals = new Signal[selected.size()];
    Map<Sheet, Contents> parts = new LinkedHashMap<>();
    List<Track> tracks = new ArrayList<>();
    for (Sheet sheet : selected.stream().map(Channels.Offer::sheet).distinct().toList()) {
      List<Channels.Offer> own =
          selected.stream().filter(each -> each.sheet().equals(sheet)).toList();
      Contents part = readPart(sheet, own);
      parts.put(sheet, part);
      Map.Entry<Sheet, Contents> first = parts.entrySet().iterator().next();
      requireCommonTime(first.getKey(), first.getValue(), sheet, part);
      double shift =
          first.getValue().origin().isEmpty()
              ? 0
              : (double)
                  Duration.between(first.getValue().origin().get(), part.origin().orElseThrow())
                      .toSeconds();
      part.tracks()
          .forEach(track -> tracks.add(track.moved(shift, i -> selected.indexOf(own.get(i)))));
      for (int i = 0; i < own.size(); i++) {
        signals[selected.indexOf(own.get(i))] =
            new Signal(channels.nameOf(own.get(i)), part.signals().get(i).unit());
      }
    }
    Contents first = parts.values().iterator().next();
    return new Contents(
        List.of(signals),
        tracks,
        first.axis(),
        first.origin(),
        parts.values().stream().flatMap(part -> part.statedPeriods().stream()).toList(),
        parts.values().stream().flatMap(part -> part.strayUnits().stream()).toList(),
        false,
        first.rowWord());
  }

  private Contents readPart(Sheet sheet, List<Channels.Offer> offers) throws IOException {
    Remarks own = new Remarks();
    try {
      Contents part =
          reader(sheet, own).read(offers.stream().map(each -> each.column().index()).toList());
      String name = Remarks.quote(sheet.name());
      remarks.note(name + " (" + String.join(", ", own.notes()) + ")");
      own.warnings(part.rowWord()).forEach(warning -> remarks.warn(name + ": " + warning));
      return part;
    } catch (ReadException e) {
      throw within(sheet, e);
    }
  }

  // Without times, rows are matched by their order, which is sure only if nothing tells them apart.
  private void requireCommonTime(Sheet one, Contents first, Sheet other, Contents part) {
    String both = Remarks.quote(one.name()) + " and " + Remarks.quote(other.name());
    if (first.axis() != part.axis() || first.origin().isPresent() != part.origin().isPresent()) {
      throw new ReadException(
          both
              + " do not tell time in the same way; to match their rows by order, give --time none --period PERIOD");
    }
    int rows = first.tracks().get(0).rows();
    int otherRows = part.tracks().get(0).rows();
    if (first.axis() == Contents.Axis.ROWS && rows != otherRows) {
      throw new ReadException(
          "%s have %d and %d rows, and no times to match them by; save them with equal length"
              .formatted(both, rows, otherRows));
    }
    String start = heading(one).settings().start();
    String otherStart = heading(other).settings().start();
    if (first.axis() != Contents.Axis.SECONDS
        && options.time == null
        && !start.equals(otherStart)) {
      throw new ReadException(
          "%s start at %s and %s; to match their rows by order all the same, give --time none"
              .formatted(both, Remarks.quote(start), Remarks.quote(otherStart)));
    }
  }

  private SheetReader reader(Sheet sheet, Remarks told) {
    return new SheetReader(sheet, heading(sheet), options, told);
  }

  private Heading heading(Sheet sheet) {
    return Objects.requireNonNull(headings.get(sheet));
  }

  private static ReadException within(Sheet sheet, ReadException refusal) {
    return new ReadException("in " + Remarks.quote(sheet.name()) + ", " + refusal.getMessage());
  }

  private static String names(Collection<Sheet> sheets) {
    return sheets.stream()
        .limit(20)
        .map(sheet -> Remarks.quote(sheet.name()))
        .collect(Collectors.joining(", "));
  }
}
