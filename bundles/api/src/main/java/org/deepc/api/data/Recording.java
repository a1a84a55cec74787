package org.deepc.api.data;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.OptionalLong;

/**
 * A plant's response to excitation. A row holds the inputs, held for one period, and then the
 * outputs measured at the end of that period.
 *
 * @param period the time from row to row
 * @param inputs the first columns
 * @param outputs the remaining columns
 * @param segments the rows, split wherever a sample was missing
 * @param time when the first row was recorded
 * @param seed the seed of the excitation's noise, if known
 */
public record Recording(
    Duration period,
    List<Signal> inputs,
    List<Signal> outputs,
    List<Segment> segments,
    Instant time,
    OptionalLong seed) {
  /** Rejects a segment that does not have one column for each signal. */
  public Recording {
    inputs = List.copyOf(inputs);
    outputs = List.copyOf(outputs);
    segments = List.copyOf(segments);
    int signals = inputs.size() + outputs.size();
    if (segments.stream().anyMatch(segment -> segment.columns() != signals)) {
      throw new IllegalArgumentException("every segment needs " + signals + " columns");
    }
  }

  /** Returns the number of rows in all segments. */
  public int rows() {
    return segments.stream().mapToInt(Segment::rows).sum();
  }
}
