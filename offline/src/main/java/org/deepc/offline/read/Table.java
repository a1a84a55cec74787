package org.deepc.offline.read;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deepc.api.data.Segment;
import org.deepc.api.data.Signal;
import org.deepc.offline.read.cells.Names;
import org.deepc.offline.read.common.Remarks;

/**
 * The signals read from a file, oldest row first. Every value is finite.
 *
 * @param signals the columns, in the order that they were asked for
 * @param segments the rows, split wherever a sample was missing
 * @param period the time from row to row in seconds, if known
 * @param start the time of the first row, if the file has dates; UTC unless it names a zone
 * @param exportedByDeepc whether rows are known to hold the outputs at the end of the period
 * @param strayUnits the statements of a unit that do not say which signal it is of
 * @param place where a row, counted from 0 through all segments, stands in the file: "line 62"
 * @param notes how the file was understood
 * @param warnings what was left out or is doubtful, and where
 */
public record Table(
    List<Signal> signals,
    List<Segment> segments,
    OptionalDouble period,
    Optional<Instant> start,
    boolean exportedByDeepc,
    List<String> strayUnits,
    IntFunction<String> place,
    List<String> notes,
    List<String> warnings) {
  /** Copies the lists. */
  public Table {
    signals = List.copyOf(signals);
    segments = List.copyOf(segments);
    strayUnits = List.copyOf(strayUnits);
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }

  /** Returns a signal's name, with its unit if it has one. */
  public String label(int signal) {
    Signal named = signals.get(signal);
    boolean endsInUnit =
        !Names.bare(named.name()).equals(named.name()) && named.name().endsWith(named.unit());
    return named.unit().isEmpty() || endsInUnit
        ? named.name()
        : named.name() + " [" + named.unit() + "]";
  }

  /** Returns what was read in one line: the rows, the period, the columns and their units. */
  public String summary() {
    return "%d rows%s of %s (%s)"
        .formatted(
            rows(),
            period.isPresent() ? ", " + Remarks.seconds(period.getAsDouble()) + " apart," : "",
            IntStream.range(0, signals.size())
                .mapToObj(this::label)
                .collect(Collectors.joining(", ")),
            String.join(", ", notes));
  }

  /** Returns the number of rows in all segments. */
  public int rows() {
    return segments.stream().mapToInt(Segment::rows).sum();
  }
}
