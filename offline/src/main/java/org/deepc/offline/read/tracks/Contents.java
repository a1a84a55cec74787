package org.deepc.offline.read.tracks;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.deepc.api.data.Signal;

/**
 * What a file holds, before it is aligned and split.
 *
 * @param signals the signals asked for
 * @param tracks their values
 * @param axis what the tracks' times mean
 * @param origin the instant of time zero, if the file has dates
 * @param statedPeriods the periods in seconds that the file's settings give for these signals
 * @param strayUnits where the file states a unit without saying of which signal
 * @param exportedByDeepc whether the file says that this product wrote it
 * @param rowWord what a row is called in warnings
 */
public record Contents(
    List<Signal> signals,
    List<Track> tracks,
    Axis axis,
    Optional<Instant> origin,
    List<Double> statedPeriods,
    List<String> strayUnits,
    boolean exportedByDeepc,
    String rowWord) {
  /** What a track's times are. */
  public enum Axis {
    SECONDS,
    /** The file's own sample numbers. */
    INDEX,
    /** A count of rows, which skips one where the file starts a new segment. */
    ROWS
  }
}
