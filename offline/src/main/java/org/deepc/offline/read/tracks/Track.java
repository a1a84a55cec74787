package org.deepc.offline.read.tracks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.Remarks;

/** Signals that share their sampling times. A missing value is NaN. */
public final class Track {
  /** In seconds from any origin, or in rows. */
  public final double[] times;

  /** Where each row stands in the file. */
  public final int[] lines;

  /** The values, by the signal's place among those asked for. */
  public final SortedMap<Integer, double[]> columns;

  public Track(double[] times, int[] lines, SortedMap<Integer, double[]> columns) {
    this.times = times;
    this.lines = lines;
    this.columns = columns;
  }

  public int rows() {
    return times.length;
  }

  /** Returns the track with time mostly rising; it is reversed if the file has the newest first. */
  public Track oldestFirst(Remarks remarks) {
    int rising = 0;
    for (int row = 1; row < rows(); row++) {
      rising += (int) Math.signum(times[row] - times[row - 1]);
    }
    if (rising >= 0) {
      return this;
    }
    remarks.note("newest row first");
    return rearranged(row -> rows() - 1 - row);
  }

  /** Returns the track some seconds later, and with each signal at another place. */
  public Track moved(double seconds, IntUnaryOperator newPlace) {
    SortedMap<Integer, double[]> placed = new TreeMap<>();
    columns.forEach((place, values) -> placed.put(newPlace.applyAsInt(place), values));
    return new Track(Arrays.stream(times).map(time -> time + seconds).toArray(), lines, placed);
  }

  /** Returns the track with time never falling. */
  Track sorted() {
    if (IntStream.range(1, rows()).allMatch(row -> times[row] >= times[row - 1])) {
      return this;
    }
    int[] order =
        IntStream.range(0, rows())
            .boxed()
            .sorted(Comparator.comparingDouble(row -> times[row]))
            .mapToInt(Integer::intValue)
            .toArray();
    return rearranged(row -> order[row]);
  }

  /** Returns the usual time from one row to a later one, or NaN if time never rises. */
  double medianStep() {
    double[] steps =
        IntStream.range(1, rows())
            .mapToDouble(row -> times[row] - times[row - 1])
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    return steps.length == 0 ? Double.NaN : steps[(steps.length - 1) / 2];
  }

  public boolean isComplete(int row) {
    for (double[] column : columns.values()) {
      if (Double.isNaN(column[row])) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a row is a copy of the one before it, time included. */
  boolean repeats(int row) {
    return times[row] == times[row - 1]
        && columns.values().stream().allMatch(v -> Double.compare(v[row], v[row - 1]) == 0);
  }

  /** Refuses a sorted track that has two different rows for one time. */
  void requireOneValueATime() {
    for (int row = 1; row < rows(); row++) {
      if (times[row] == times[row - 1] && !repeats(row)) {
        throw new ReadException(
            "lines %d and %d give a signal two values for one time; export finer time stamps, in UTC"
                .formatted(lines[row - 1], lines[row]));
      }
    }
  }

  private Track rearranged(IntUnaryOperator source) {
    SortedMap<Integer, double[]> moved = new TreeMap<>();
    columns.forEach((place, values) -> moved.put(place, pick(values, source)));
    int[] movedLines = new int[rows()];
    Arrays.setAll(movedLines, row -> lines[source.applyAsInt(row)]);
    return new Track(pick(times, source), movedLines, moved);
  }

  private static double[] pick(double[] values, IntUnaryOperator source) {
    double[] picked = new double[values.length];
    Arrays.setAll(picked, row -> values[source.applyAsInt(row)]);
    return picked;
  }
}
