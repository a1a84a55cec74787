package org.deepc.offline.read;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.deepc.api.data.Segment;
import org.deepc.api.data.Signal;

/**
 * The signals read from a file, oldest row first. Every value is finite.
 *
 * @param signals the columns, in the order that they were asked for
 * @param segments the rows, split wherever a sample was missing
 * @param period the time from row to row in seconds, if known
 * @param start the time of the first row, if the file has dates; UTC unless it names a zone
 * @param exportedByDeepc whether rows are known to hold the outputs at the end of the period
 * @param notes how the file was understood
 * @param warnings what was left out or is doubtful, and where
 */
public record Table(
    List<Signal> signals,
    List<Segment> segments,
    OptionalDouble period,
    Optional<Instant> start,
    boolean exportedByDeepc,
    List<String> notes,
    List<String> warnings) {
  /** Copies the lists. */
  public Table {
    signals = List.copyOf(signals);
    segments = List.copyOf(segments);
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }

  /** Returns the number of rows in all segments. */
  public int rows() {
    return segments.stream().mapToInt(Segment::rows).sum();
  }
}
