package org.deepc.engine.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.deepc.api.data.Segment;
import org.deepc.engine.data.Shape;

/**
 * The scaled rows that a recording is judged by: all of a short one, the liveliest of a long one.
 */
final class Excerpt {
  private static final int BLOCK_ROWS = 1000;
  private static final int MOST_ROWS = 4000;

  final List<Segment> segments;

  /** The inputs that are not constant. */
  final List<Integer> inputs;

  /** The outputs that are not constant, counted after all inputs. */
  final List<Integer> outputs;

  private record Block(int number, Segment segment, int from, int to, List<Double> activity) {}

  Excerpt(ScaledRows rows, Shape shape) {
    inputs = IntStream.range(0, shape.inputs()).filter(i -> !rows.isConstant(i)).boxed().toList();
    outputs =
        IntStream.range(shape.inputs(), shape.signals())
            .filter(i -> !rows.isConstant(i))
            .boxed()
            .toList();
    segments = rows.rows() <= MOST_ROWS ? rows.segments() : liveliest(rows.segments(), shape);
  }

  int rows() {
    return segments.stream().mapToInt(Segment::rows).sum();
  }

  /** Returns the least difference between two of a signal's values, which bounds its rounding. */
  double resolution(int signal) {
    double[] sorted = ScaledRows.column(segments, signal);
    Arrays.sort(sorted);
    return IntStream.range(1, sorted.length)
        .mapToDouble(i -> sorted[i] - sorted[i - 1])
        .filter(step -> step > 0)
        .min()
        .orElse(0);
  }

  /** Returns the share of rows in which a signal differs from the row before. */
  double changing(int signal) {
    double[] values = ScaledRows.column(segments, signal);
    return (double)
            IntStream.range(1, values.length).filter(i -> values[i] != values[i - 1]).count()
        / Math.max(1, values.length - 1);
  }

  // The inputs take turns to choose, since each may have been excited at a time of its own.
  private List<Segment> liveliest(List<Segment> all, Shape shape) {
    int length = Math.max(BLOCK_ROWS, 4 * shape.depth());
    List<Block> blocks = new ArrayList<>();
    for (Segment segment : all) {
      for (int start = 0; start < segment.rows(); start += length) {
        int from = start;
        int to = Math.min(segment.rows(), from + length);
        List<Double> activity =
            IntStream.range(0, shape.inputs())
                .mapToObj(i -> activity(segment, from, to, i))
                .toList();
        blocks.add(new Block(blocks.size(), segment, from, to, activity));
      }
    }
    List<Segment> chosen = new ArrayList<>();
    int most = Math.max(MOST_ROWS, Math.max(length * shape.inputs(), 4 * shape.rows()));
    for (int taken = 0; taken < most && !blocks.isEmpty() && chosen.size() < MOST_ROWS / 10; ) {
      int input = chosen.size() % shape.inputs();
      Block best =
          Collections.max(blocks, Comparator.comparingDouble(block -> block.activity().get(input)));
      blocks.removeIf(block -> block.number() == best.number());
      chosen.add(best.segment().slice(best.from(), best.to()));
      taken += best.to() - best.from();
    }
    return chosen;
  }

  private static double activity(Segment segment, int from, int to, int input) {
    double sum = 0;
    for (int row = from + 1; row < to; row++) {
      sum += Math.abs(segment.get(row, input) - segment.get(row - 1, input));
    }
    return sum;
  }
}
