package org.deepc.offline.read.tracks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.deepc.api.data.Segment;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.Remarks;

/**
 * Finds a track's period, and splits it wherever a value is missing or time does not step by it.
 */
public final class Segmenter {
  /** How far a step may be from the period, as a part of it. */
  static final double JITTER = 0.25;

  private static final double JITTER_WORTH_A_WARNING = 0.05;
  private static final double MOST_ODD_STEPS = 0.1;
  private static final double MOST_GAPS = 0.25;
  private static final double MOST_CHANGE_OF_RATE = 0.1;
  private static final int STEPS_THAT_AVERAGE_JITTER = 50;
  private static final int BROKEN_STEPS_ALWAYS_ACCEPTED = 3;

  private final Track track;
  private final Contents.Axis axis;
  private final Remarks remarks;
  private final double step;
  private final IntStream.Builder lines = IntStream.builder();

  public Segmenter(Track track, Contents.Axis axis, Remarks remarks) {
    this.track = track;
    this.axis = axis;
    this.remarks = remarks;
    step =
        switch (axis) {
          case ROWS -> 1;
          case INDEX -> track.medianStep();
          case SECONDS -> usualStep(track);
        };
    if (axis != Contents.Axis.ROWS) {
      requireRegular();
      requireOneRate();
    }
  }

  /** Returns the mean of the regular steps, in no more digits than the jitter justifies. */
  public OptionalDouble period() {
    DoubleSummaryStatistics steps =
        IntStream.range(1, track.rows())
            .filter(this::follows)
            .mapToDouble(this::stepTo)
            .summaryStatistics();
    if (steps.getCount() == 0) {
      return OptionalDouble.empty();
    }
    double mean = steps.getAverage();
    double spread = steps.getMax() - steps.getMin();
    if (spread > 2 * JITTER_WORTH_A_WARNING * mean) {
      remarks.warn(
          "time steps vary from %s to %s; they are taken as even"
              .formatted(Remarks.seconds(steps.getMin()), Remarks.seconds(steps.getMax())));
    }
    double doubt = Math.max(1e-9 * mean, spread / (double) steps.getCount());
    for (int digits = 1; ; digits++) {
      double rounded = BigDecimal.valueOf(mean).round(new MathContext(digits)).doubleValue();
      if (Math.abs(rounded - mean) <= doubt) {
        return OptionalDouble.of(rounded);
      }
    }
  }

  public List<Segment> segments() {
    List<Segment> segments = new ArrayList<>();
    int[] run = new int[track.rows()];
    int length = 0;
    for (int row = 0; row < track.rows(); row++) {
      if (row > 0 && track.repeats(row)) {
        remarks.warnAt(track.lines[row], () -> "a repeated row is left out");
        continue;
      }
      boolean jumps = row > 0 && !follows(row);
      if (jumps && axis != Contents.Axis.ROWS) {
        double jump = stepTo(row);
        remarks.warnAt(track.lines[row], () -> describe(jump));
      }
      boolean complete = track.isComplete(row);
      if (length > 0 && (jumps || !complete)) {
        segments.add(segment(run, length));
        length = 0;
      }
      if (complete) {
        run[length++] = row;
        lines.add(track.lines[row]);
      }
    }
    if (length > 0) {
      segments.add(segment(run, length));
    }
    return segments;
  }

  /** Returns where in the file each row of the segments stands. Ask once, after them. */
  public int[] lines() {
    return lines.build().toArray();
  }

  private void requireRegular() {
    int[] broken =
        IntStream.range(1, track.rows())
            .filter(row -> !follows(row) && !track.repeats(row))
            .toArray();
    long odd = Arrays.stream(broken).filter(row -> !skipsRows(row)).count();
    if (broken.length <= BROKEN_STEPS_ALWAYS_ACCEPTED
        || (odd <= MOST_ODD_STEPS * track.rows() && broken.length <= MOST_GAPS * track.rows())) {
      return;
    }
    int[] still = Arrays.stream(broken).filter(row -> stepTo(row) == 0).toArray();
    if (still.length > broken.length / 3) {
      throw new ReadException(
          "line %d and %d more have the time of the row before; if the rows are evenly spaced, give --time none --period PERIOD"
              .formatted(track.lines[still[0]], still.length - 1));
    }
    throw new ReadException(
        "the sampling is irregular in %d of %d steps (line %d: %s); to interpolate, give --resample PERIOD"
            .formatted(
                broken.length,
                track.rows() - 1,
                track.lines[broken[0]],
                describe(stepTo(broken[0]))));
  }

  // Jitter averages out, and a change of rate does not.
  private void requireOneRate() {
    double sum = 0;
    int count = 0;
    for (int row = 1; row < track.rows(); row++) {
      if (follows(row)) {
        sum += stepTo(row);
        count++;
      }
      if (count == STEPS_THAT_AVERAGE_JITTER) {
        if (Math.abs(sum / count - step) > MOST_CHANGE_OF_RATE * step) {
          throw new ReadException(
              "the sampling rate changes (near line %d a step takes %s, on average %s); to interpolate, give --resample PERIOD"
                  .formatted(
                      track.lines[row], Remarks.seconds(sum / count), Remarks.seconds(step)));
        }
        sum = 0;
        count = 0;
      }
    }
  }

  // Stamps in whole milliseconds make a period of 2.5 ms alternate between 2 and 3.
  private static double usualStep(Track track) {
    double median = track.medianStep();
    return IntStream.range(1, track.rows())
        .mapToDouble(row -> track.times[row] - track.times[row - 1])
        .filter(step -> step > 0.6 * median && step < 1.6 * median)
        .average()
        .orElse(median);
  }

  private boolean skipsRows(int row) {
    double periods = stepTo(row) / step;
    return periods > 1 && Math.abs(periods - Math.rint(periods)) <= JITTER;
  }

  private String describe(double jump) {
    if (axis == Contents.Axis.INDEX) {
      return "the index moves by " + Math.round(jump) + ", not " + Math.round(step);
    }
    if (jump <= 0) {
      return jump == 0
          ? "the time stands still"
          : "the time goes back by " + Remarks.seconds(-jump);
    }
    return "the time moves by " + Remarks.seconds(jump) + ", not " + Remarks.seconds(step);
  }

  private boolean follows(int row) {
    return Math.abs(stepTo(row) - step) <= JITTER * step;
  }

  private double stepTo(int row) {
    return track.times[row] - track.times[row - 1];
  }

  private Segment segment(int[] rows, int length) {
    int width = track.columns.size();
    double[] values = new double[length * width];
    track.columns.forEach(
        (place, column) -> {
          for (int i = 0; i < length; i++) {
            values[i * width + place] = column[rows[i]];
          }
        });
    return new Segment(width, values, 0, length);
  }
}
