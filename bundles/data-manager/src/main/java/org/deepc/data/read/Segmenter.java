package org.deepc.data.read;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.deepc.api.data.Segment;

/**
 * Finds a track's period, and splits it wherever a value is missing or time does not step by it.
 */
final class Segmenter {
  /** How far a step may be from the period, as a part of it. */
  static final double JITTER = 0.25;

  private static final double JITTER_WORTH_A_WARNING = 0.05;
  private static final double MOST_BROKEN_STEPS = 0.1;
  private static final int BROKEN_STEPS_ALWAYS_ACCEPTED = 3;

  private final Track track;
  private final Contents.Axis axis;
  private final Remarks remarks;
  private final double step;

  Segmenter(Track track, Contents.Axis axis, Remarks remarks) {
    this.track = track;
    this.axis = axis;
    this.remarks = remarks;
    step = axis == Contents.Axis.ROWS ? 1 : track.medianStep();
    if (axis != Contents.Axis.ROWS) {
      requireRegular();
    }
  }

  /** Returns the mean of the regular steps, in no more digits than the jitter justifies. */
  OptionalDouble period() {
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

  List<Segment> segments() {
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
      }
    }
    if (length > 0) {
      segments.add(segment(run, length));
    }
    return segments;
  }

  private void requireRegular() {
    int[] broken =
        IntStream.range(1, track.rows())
            .filter(row -> !follows(row) && !track.repeats(row))
            .toArray();
    if (broken.length <= Math.max(BROKEN_STEPS_ALWAYS_ACCEPTED, MOST_BROKEN_STEPS * track.rows())) {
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
