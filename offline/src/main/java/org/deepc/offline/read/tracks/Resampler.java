package org.deepc.offline.read.tracks;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.ReadLimits;
import org.deepc.offline.read.common.ReadOptions;
import org.deepc.offline.read.common.Remarks;

/** Puts tracks on an even grid: inputs are held and outputs interpolated, but not across a gap. */
public final class Resampler {
  private static final int USUAL_STEPS_IN_A_GAP = 3;

  private Resampler() {}

  public static Track resample(
      List<Track> tracks, double period, ReadOptions options, Remarks remarks) {
    List<Track> sorted = tracks.stream().map(Track::sorted).toList();
    sorted.forEach(Track::requireOneValueATime);
    double start = sorted.stream().mapToDouble(track -> track.times[0]).max().orElseThrow();
    double end =
        sorted.stream().mapToDouble(track -> track.times[track.rows() - 1]).min().orElseThrow();
    if (end < start) {
      throw new ReadException("the signals cover different times, with none in common");
    }
    double count = Math.floor((end - start) / period + 1e-6) + 1;
    ReadLimits.requireValues((long) (count * options.columns.size()));
    double[] times = new double[(int) count];
    Arrays.setAll(times, row -> start + row * period);

    int[] lines = new int[times.length];
    SortedMap<Integer, double[]> columns = new TreeMap<>();
    for (Track track : sorted) {
      double maxGap =
          options.maxGap != null ? options.maxGap : USUAL_STEPS_IN_A_GAP * track.medianStep();
      track.columns.keySet().forEach(place -> columns.put(place, new double[times.length]));
      int before = 0;
      for (int row = 0; row < times.length; row++) {
        while (before + 1 < track.rows() && track.times[before + 1] <= times[row] + 1e-6 * period) {
          before++;
        }
        lines[row] = track.lines[before];
        double part = part(track, before, times[row], 1e-6 * period, maxGap, remarks);
        for (Map.Entry<Integer, double[]> column : track.columns.entrySet()) {
          boolean held = column.getKey() < options.inputs;
          Objects.requireNonNull(columns.get(column.getKey()))[row] =
              between(column.getValue(), before, part, held);
        }
      }
    }
    remarks.warn(
        "resampled to " + Remarks.seconds(period) + ": inputs are held, outputs interpolated");
    return new Track(times, lines, columns);
  }

  // How far a time lies from one row to the next, or NaN in a gap.
  private static double part(
      Track track, int before, double time, double slack, double maxGap, Remarks remarks) {
    if (time - track.times[before] <= slack || before + 1 == track.rows()) {
      return 0;
    }
    double step = track.times[before + 1] - track.times[before];
    if (step > maxGap + slack) {
      remarks.warnAt(
          track.lines[before + 1],
          () -> "no sample for " + Remarks.seconds(step) + " before; --max-gap would bridge it");
      return Double.NaN;
    }
    return (time - track.times[before]) / step;
  }

  private static double between(double[] values, int before, double part, boolean held) {
    if (part == 0) {
      return values[before];
    }
    double line = values[before] + part * (values[before + 1] - values[before]);
    return held && !Double.isNaN(line) ? values[before] : line;
  }
}
