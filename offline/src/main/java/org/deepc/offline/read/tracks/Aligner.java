package org.deepc.offline.read.tracks;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.deepc.api.data.Signal;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.Remarks;

/** Joins tracks into one by their times. No value is moved by more than small jitter. */
public final class Aligner {
  private static final int ROWS_THAT_SHOW_A_RATE = 10;

  private Aligner() {}

  public static Track align(List<Track> tracks, List<Signal> signals, Remarks remarks) {
    Track first = tracks.get(0);
    if (tracks.stream().allMatch(track -> Arrays.equals(track.times, first.times))) {
      SortedMap<Integer, double[]> columns = new TreeMap<>();
      tracks.forEach(track -> columns.putAll(track.columns));
      return new Track(first.times, first.lines, columns);
    }
    List<Track> sorted = tracks.stream().map(Track::sorted).toList();
    sorted.forEach(Track::requireOneValueATime);
    Track fullest = Collections.max(sorted, Comparator.comparingInt(Track::rows));
    SortedMap<Integer, double[]> columns = new TreeMap<>();
    for (Track track : sorted) {
      String name = signals.get(track.columns.firstKey()).name();
      int[] partners = partners(fullest, track, name, remarks);
      track.columns.forEach(
          (place, values) ->
              columns.put(
                  place,
                  Arrays.stream(partners)
                      .mapToDouble(row -> row < 0 ? Double.NaN : values[row])
                      .toArray()));
    }
    return new Track(fullest.times, fullest.lines, columns);
  }

  // For each row of the reference, the track's row at the same time, or -1.
  private static int[] partners(Track reference, Track track, String name, Remarks remarks) {
    double step = reference.medianStep();
    double ownStep = track.medianStep();
    if (Math.abs(ownStep - step) > Segmenter.JITTER * step
        && track.rows() > ROWS_THAT_SHOW_A_RATE) {
      throw new ReadException(
          "%s has a sample every %s, and another signal every %s; to put them on common times, give --resample PERIOD"
              .formatted(name, Remarks.seconds(ownStep), Remarks.seconds(step)));
    }
    double tolerance = Double.isNaN(step) ? 0 : Segmenter.JITTER * step;
    int[] partners = new int[reference.rows()];
    int found = 0;
    int next = 0;
    for (int row = 0; row < partners.length; row++) {
      double time = reference.times[row];
      while (next < track.rows() && track.times[next] < time - tolerance) {
        next++;
      }
      if (next < track.rows() && track.times[next] <= time + tolerance) {
        partners[row] = next;
        found++;
      } else {
        partners[row] = -1;
        remarks.warnAt(reference.lines[row], () -> name + " has no sample at this time");
      }
    }
    if (found <= partners.length / 2) {
      throw new ReadException(
          "%s has a sample at only %d of the %d times of another signal; to put them on common times, give --resample PERIOD"
              .formatted(name, found, partners.length));
    }
    return partners;
  }
}
