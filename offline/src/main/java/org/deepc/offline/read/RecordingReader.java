package org.deepc.offline.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.deepc.api.data.Segment;
import org.deepc.common.AtomicFiles;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.ReadOptions;
import org.deepc.offline.read.common.Remarks;
import org.deepc.offline.read.tracks.Aligner;
import org.deepc.offline.read.tracks.Contents;
import org.deepc.offline.read.tracks.Resampler;
import org.deepc.offline.read.tracks.Segmenter;
import org.deepc.offline.read.tracks.Track;

/**
 * Reads signals from text tables, workbooks, MAT-files and COMTRADE records, whatever their shape.
 */
public final class RecordingReader {
  private static final double PERIOD_TOLERANCE = 0.01;
  private static final Set<Double> USUAL_MARKS_OF_MISSING =
      Set.of(-999.0, -999.25, -9999.0, -99999.0, -999999.0, -32768.0, 9999.0, 99999.0, 999999.0);

  private RecordingReader() {}

  /**
   * Reads a file.
   *
   * @throws ReadException if it is unreadable, ambiguous or too large, or lacks a column
   */
  public static Table read(Path file, ReadOptions options) {
    return read(List.of(file), options);
  }

  /** Reads one recording from a file or a folder, or from a file for each channel. */
  public static Table read(List<Path> files, ReadOptions options) {
    if (options.columns.isEmpty()) {
      throw new IllegalArgumentException("at least one column must be asked for");
    }
    String problem;
    try (Sources sources = new Sources()) {
      Remarks remarks = new Remarks();
      return table(sources.read(files, options, remarks), options, remarks);
    } catch (ReadException e) {
      problem = e.getMessage();
    } catch (IOException e) {
      problem = AtomicFiles.explain(e);
    } catch (UncheckedIOException e) {
      problem = AtomicFiles.explain(Objects.requireNonNull(e.getCause()));
    }
    throw new ReadException(
        "cannot read "
            + (files.size() > 1 ? "the " + files.size() + " files" : files.get(0))
            + ": "
            + problem);
  }

  private static Table table(Contents contents, ReadOptions options, Remarks remarks) {
    List<Track> tracks = contents.tracks().stream().map(t -> t.oldestFirst(remarks)).toList();
    tracks.forEach(track -> inspect(track, contents, remarks));
    Track track;
    if (options.resample == null) {
      track = Aligner.align(tracks, contents.signals(), remarks);
    } else if (contents.axis() == Contents.Axis.SECONDS) {
      track = Resampler.resample(tracks, options.resample, options, remarks);
    } else {
      throw new ReadException("--resample needs a column of times; name one with --time");
    }
    Segmenter segmenter = new Segmenter(track, contents.axis(), remarks);
    List<Segment> segments = segmenter.segments();
    if (segments.isEmpty()) {
      throw new ReadException("no row has a good value of every signal" + why(contents, remarks));
    }
    if (segments.size() > 1) {
      remarks.warn(
          "the rows are split into " + segments.size() + " segments; no window spans a gap");
    }
    OptionalDouble period = period(contents, segmenter.period(), options, remarks);
    warnOfUnits(contents, remarks);
    int[] lines = segmenter.lines();
    double firstTime =
        track
            .times[
            IntStream.range(0, track.rows()).filter(track::isComplete).findFirst().orElse(0)];
    return new Table(
        contents.signals(),
        segments,
        period,
        contents.origin().flatMap(origin -> after(origin, firstTime)),
        contents.exportedByDeepc(),
        contents.strayUnits(),
        row -> contents.rowWord() + " " + lines[row],
        remarks.notes(),
        remarks.warnings(contents.rowWord()));
  }

  private static void inspect(Track track, Contents contents, Remarks remarks) {
    track.columns.forEach(
        (place, values) -> {
          String name = contents.signals().get(place).name();
          DoubleSummaryStatistics range =
              Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
          if (range.getCount() == 0) {
            throw new ReadException(name + " has no good value" + why(contents, remarks));
          }
          for (double extreme : List.of(range.getMin(), range.getMax())) {
            if (USUAL_MARKS_OF_MISSING.contains(extreme)) {
              remarks.warn(
                  "%s reaches exactly %s; if that marks a missing value, give --missing=%2$s"
                      .formatted(name, extreme));
            }
          }
        });
  }

  private static String why(Contents contents, Remarks remarks) {
    return remarks.warnings(contents.rowWord()).stream()
        .findFirst()
        .map(first -> " (" + first + ")")
        .orElse("");
  }

  private static void warnOfUnits(Contents contents, Remarks remarks) {
    contents.signals().stream()
        .filter(signal -> signal.unit().contains(" or "))
        .forEach(
            signal ->
                remarks.warn("the file says that " + signal.name() + " is in " + signal.unit()));
    if (contents.signals().stream().anyMatch(signal -> signal.unit().isEmpty())) {
      contents.strayUnits().stream()
          .limit(1)
          .forEach(text -> remarks.warn(text + " states a unit, but not of which column"));
    }
  }

  private static OptionalDouble stated(Contents contents, ReadOptions options) {
    List<Double> periods = contents.statedPeriods();
    Double given = options.period;
    if (periods.isEmpty()
        || (given != null && periods.stream().anyMatch(each -> agree(each, given)))) {
      return OptionalDouble.empty();
    }
    for (double other : periods) {
      if (!agree(other, periods.get(0))) {
        throw new ReadException(
            "its settings give periods of both %s and %s; choose with --period"
                .formatted(Remarks.seconds(periods.get(0)), Remarks.seconds(other)));
      }
    }
    return OptionalDouble.of(
        BigDecimal.valueOf(periods.get(0)).round(new MathContext(12)).doubleValue());
  }

  private static boolean agree(double one, double other) {
    return Math.abs(one / other - 1) <= PERIOD_TOLERANCE;
  }

  private static OptionalDouble period(
      Contents contents, OptionalDouble step, ReadOptions options, Remarks remarks) {
    OptionalDouble found = step;
    List<Double> stated = contents.statedPeriods();
    if (contents.axis() != Contents.Axis.SECONDS) {
      found = stated(contents, options).stream().map(each -> each * step.orElse(1)).findFirst();
    } else if (options.resample == null
        && step.isPresent()
        && !stated.isEmpty()
        && stated.stream().noneMatch(each -> agree(each, step.getAsDouble()))) {
      remarks.warn(
          "its times step by %s, and its settings say %s; the times are used, unless --time none is given"
              .formatted(Remarks.seconds(step.getAsDouble()), Remarks.seconds(stated.get(0))));
    }
    if (options.period == null) {
      return found;
    }
    if (!agree(found.orElse(options.period), options.period)) {
      throw new ReadException(
          "its period is %s, not the %s of --period; if its times are wrong, give --time-unit or --time none"
              .formatted(Remarks.seconds(found.orElseThrow()), Remarks.seconds(options.period)));
    }
    return OptionalDouble.of(options.period);
  }

  private static Optional<Instant> after(Instant origin, double seconds) {
    boolean plausible = Math.abs(seconds) < 1e10;
    return plausible
        ? Optional.of(origin.plus(Math.round(seconds * 1e6), ChronoUnit.MICROS))
        : Optional.empty();
  }
}
