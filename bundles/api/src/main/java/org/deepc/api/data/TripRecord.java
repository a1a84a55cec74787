package org.deepc.api.data;

import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * Every cycle from some seconds before a trip to some seconds after it.
 *
 * @param cause why the unit tripped
 * @param start the time of the first row
 * @param tripRow the row, from 0, of the first period after the trip
 * @param period the time from row to row
 * @param signals the columns
 * @param rows the values, NaN where none was measured
 */
public record TripRecord(
    String cause, Instant start, int tripRow, Duration period, List<Signal> signals, Segment rows) {
  /** Copies the list. */
  public TripRecord {
    signals = List.copyOf(signals);
  }
}
