package org.deepc.engine.quality;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deepc.api.data.Segment;
import org.deepc.engine.data.Shape;
import org.deepc.engine.quality.Finding.Cause;

/**
 * Finds where a signal is stuck or clipped. A plant at rest repeats its values too, but it comes to
 * rest in ever smaller steps, and its inputs rest with it. An input may be held or limited on
 * purpose, so there it counts only if the outputs do not follow what was recorded.
 */
final class FlatStretches {
  private static final int SHORTEST_RUN = 5;

  /** A noise-free output stays at its first value for its dead time. */
  private static final int SHORTEST_FIRST_RUN = 30;

  /** How often a whole recording may have so long a run by chance. */
  private static final double CHANCE = 1e-5;

  /** A step is abrupt from this many steps of resolution, and this share of the deviation. */
  private static final double ABRUPT_STEPS = 5;

  private static final double ABRUPT_SHARE = 0.003;

  /** A clipped value is this many times as common as the values next to it. */
  private static final int PILED_UP = 4;

  private static final int FEWEST_LEVELS = 20;
  private static final int NEIGHBOURS = 3;

  /** An input that stands still more often than this is held on purpose. */
  private static final int MOST_INPUT_STRETCHES = 3;

  private final ScaledRows rows;
  private final Excerpt excerpt;
  private final Shape shape;
  private final Judgement.Context context;
  private final BitSet starts = new BitSet();
  private final BitSet inputsMove = new BitSet();

  /** Rows with one value, from the first to before the last. */
  private record Run(int from, int to) {
    int length() {
      return to - from;
    }
  }

  FlatStretches(ScaledRows rows, Excerpt excerpt, Shape shape, Judgement.Context context) {
    this.rows = rows;
    this.excerpt = excerpt;
    this.shape = shape;
    this.context = context;
    int start = 0;
    for (Segment segment : rows.segments()) {
      starts.set(start);
      for (int input : excerpt.inputs) {
        for (int row = 1; row < segment.rows(); row++) {
          if (segment.get(row, input) != segment.get(row - 1, input)) {
            inputsMove.set(start + row);
          }
        }
      }
      start += segment.rows();
    }
  }

  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    for (int signal : Stream.concat(excerpt.outputs.stream(), excerpt.inputs.stream()).toList()) {
      double[] values = ScaledRows.column(rows.segments(), signal);
      double abrupt = Math.max(ABRUPT_STEPS * excerpt.resolution(signal), ABRUPT_SHARE);
      DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
      List<Finding> clipped =
          DoubleStream.of(range.getMax(), range.getMin())
              .mapToObj(limit -> clipped(signal, values, limit, abrupt))
              .flatMap(Optional::stream)
              .toList();
      findings.addAll(clipped);
      stuck(
              signal,
              values,
              abrupt,
              clipped.isEmpty() ? List.of() : List.of(range.getMin(), range.getMax()))
          .ifPresent(findings::add);
    }
    return findings;
  }

  private Optional<Finding> stuck(int signal, double[] values, double abrupt, List<Double> limits) {
    List<Run> repeats = runs(values, row -> true, 2);
    long changes = values.length - repeats.stream().mapToLong(run -> run.length() - 1).sum();
    // If a value repeats with the probability p, n runs reach a length L about n·p^(L−1) times.
    double p = (repeats.size() + 1.0) / ((double) changes + 2);
    double shortest = Math.max(SHORTEST_RUN, 1 + Math.log(CHANCE / (double) changes) / Math.log(p));
    List<Run> stuck =
        repeats.stream()
            .filter(run -> run.length() >= shortest && !limits.contains(values[run.from()]))
            .filter(run -> !starts.get(run.from()) || run.length() >= SHORTEST_FIRST_RUN)
            .filter(run -> isUnnatural(List.of(run), signal, values, abrupt))
            .toList();
    boolean isHeld = signal < shape.inputs() && stuck.size() > MOST_INPUT_STRETCHES;
    if (stuck.isEmpty() || isHeld || !matters(signal, stuck)) {
      return Optional.empty();
    }
    Run longest = Collections.max(stuck, Comparator.comparingInt(Run::length));
    return Optional.of(
        new Finding(
            Cause.STUCK,
            signal,
            "%s is stuck at %s from %s to %s%s; check its sensor and the logger, and leave those rows out or record again"
                .formatted(
                    context.names().get(signal),
                    number(signal, values[longest.from()]),
                    context.row().apply(longest.from()),
                    context.row().apply(longest.to() - 1),
                    stuck.size() > 1 ? ", one of " + stuck.size() + " such stretches" : "")));
  }

  private Optional<Finding> clipped(int signal, double[] values, double limit, double abrupt) {
    List<Run> runs = new ArrayList<>(runs(values, row -> values[row] == limit, 1));
    runs.removeIf(run -> starts.get(run.from()));
    int count = runs.stream().mapToInt(Run::length).sum();
    if (runs.size() < 2
        || count < Math.max(SHORTEST_RUN, values.length / 500)
        || !isPiledUp(values, limit, count)
        || !isUnnatural(runs, signal, values, abrupt)
        || !matters(signal, runs)) {
      return Optional.empty();
    }
    return Optional.of(
        new Finding(
            Cause.CLIPPED,
            signal,
            "%s is clipped at %s in %d rows, first in %s; widen its sensor's range, or excite the plant less"
                .formatted(
                    context.names().get(signal),
                    number(signal, limit),
                    count,
                    context.row().apply(runs.get(0).from()))));
  }

  private static boolean isPiledUp(double[] values, double limit, int count) {
    double[] distances =
        Arrays.stream(values)
            .map(value -> Math.abs(value - limit))
            .filter(d -> d > 0)
            .sorted()
            .toArray();
    int[] levelEnds =
        IntStream.rangeClosed(1, distances.length)
            .filter(i -> i == distances.length || distances[i] > distances[i - 1])
            .limit(FEWEST_LEVELS)
            .toArray();
    return levelEnds.length == FEWEST_LEVELS
        && count * NEIGHBOURS >= PILED_UP * levelEnds[NEIGHBOURS - 1];
  }

  private boolean isUnnatural(List<Run> runs, int signal, double[] values, double abrupt) {
    long entered =
        runs.stream()
            .filter(run -> !starts.get(run.from()))
            .filter(
                run ->
                    Math.abs(values[run.from()] - values[run.from() - 1]) > abrupt
                        || turnsBefore(run, values, abrupt))
            .count();
    int driven =
        runs.stream().mapToInt(run -> inputsMove.get(run.from(), run.to()).cardinality()).sum();
    int length = runs.stream().mapToInt(Run::length).sum();
    return 2 * entered > runs.size() || signal < shape.inputs() || 4 * driven > length;
  }

  // A signal that settles does not jump about on its way.
  private static boolean turnsBefore(Run run, double[] values, double abrupt) {
    return IntStream.range(Math.max(2, run.from() - SHORTEST_RUN), run.from() + 1)
        .anyMatch(
            row -> {
              double step = values[row] - values[row - 1];
              double before = values[row - 1] - values[row - 2];
              return step * before < 0 && Math.abs(step) > abrupt;
            });
  }

  private boolean matters(int signal, List<Run> runs) {
    if (signal >= shape.inputs()) {
      return true;
    }
    BitSet inside = new BitSet();
    runs.forEach(run -> inside.set(run.from(), run.to()));
    return OneStepErrors.of(rows, excerpt, shape)
        .filter(errors -> errors.standOutIn(inside))
        .isPresent();
  }

  private List<Run> runs(double[] values, IntPredicate wanted, int shortest) {
    List<Run> runs = new ArrayList<>();
    int from = 0;
    for (int row = 1; row <= values.length; row++) {
      if (row == values.length || values[row] != values[from] || starts.get(row)) {
        if (row - from >= shortest && wanted.test(from)) {
          runs.add(new Run(from, row));
        }
        from = row;
      }
    }
    return runs;
  }

  private String number(int signal, double scaled) {
    double value = rows.unscale(signal, scaled);
    return Math.abs(value) < 1e-9 * rows.deviation(signal)
        ? "0"
        : BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros().toPlainString();
  }
}
