package org.deepc.controller.circuit;

import static org.deepc.api.plant.Converter.D_OMEGA;
import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.INPUTS;
import static org.deepc.api.plant.Converter.IQ_REF;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deepc.api.data.Segment;
import org.deepc.engine.algebra.Kernels;
import org.deepc.engine.linear.Complex;

/** The rows of one recording that a circuit is compared with. */
final class Excerpt {
  /** The circuit starts at rest and the plant did not, so these first rows are not compared. */
  static final int SETTLING_ROWS = 20;

  /** A shorter piece would be little but its level and its drift. */
  private static final int SHORTEST_PIECE = 50;

  private static final int FEWEST_ROWS = 150;

  /** More rows would only make the build slow. */
  private static final int MOST_ROWS = 1000;

  /** The pieces without a gap, row by row, less the mean. */
  private final List<double[][]> pieces;

  private final double[] mean;
  private final double radians;

  /** The row of the recording, from 0, at which the longest piece starts. */
  final int firstRow;

  private Excerpt(List<double[][]> pieces, int firstRow, double[] mean, double radians) {
    this.firstRow = firstRow;
    this.pieces = pieces;
    this.mean = mean;
    this.radians = radians;
  }

  /** Takes the longest segments, if they have rows enough. */
  static Optional<Excerpt> of(List<Segment> centred, double[] mean, double radians) {
    List<double[][]> pieces = new ArrayList<>();
    int count = 0;
    List<Segment> longestFirst =
        centred.stream().sorted(Comparator.comparing(Segment::rows).reversed()).toList();
    for (Segment segment : longestFirst) {
      double[][] rows = new double[Math.min(segment.rows(), MOST_ROWS - count)][mean.length];
      if (rows.length < SHORTEST_PIECE) {
        break;
      }
      for (int i = 0; i < rows.length * mean.length; i++) {
        rows[i / mean.length][i % mean.length] = segment.get(i / mean.length, i % mean.length);
      }
      pieces.add(rows);
      count += rows.length;
    }
    if (count < FEWEST_ROWS) {
      return Optional.empty();
    }
    int longest = longestFirst.get(0).rows();
    int firstRow = centred.stream().mapToInt(Segment::rows).takeWhile(rows -> rows < longest).sum();
    return Optional.of(new Excerpt(pieces, firstRow, mean.clone(), radians));
  }

  /** Returns the same with these inputs negated, and the outputs of the same index. */
  Excerpt negated(List<Integer> pairs) {
    return new Excerpt(
        pieces.stream()
            .map(rows -> Stream.of(rows).map(row -> negated(row, pairs)).toArray(double[][]::new))
            .toList(),
        firstRow,
        negated(mean, pairs),
        radians);
  }

  private static double[] negated(double[] row, List<Integer> pairs) {
    double[] changed = row.clone();
    for (int pair : pairs) {
      changed[pair] = -row[pair];
      changed[INPUTS + pair] = -row[INPUTS + pair];
    }
    return changed;
  }

  /** Returns the mean inputs and then the mean outputs. */
  double[] mean() {
    return mean.clone();
  }

  /** Returns the longest piece's rows as they were recorded. */
  double[][] longestPiece() {
    return Stream.of(pieces.get(0))
        .map(row -> IntStream.range(0, row.length).mapToDouble(i -> row[i] + mean[i]).toArray())
        .toArray(double[][]::new);
  }

  /** Returns the radians by which the grid turned in a period. */
  double turn() {
    return radians * (1 + mean[D_OMEGA]);
  }

  /** Returns a circuit at this operating point and period. */
  Circuit circuit(double[] spreads, int delay, boolean linear) {
    return new Circuit(
        spreads,
        new Circuit.Point(new Complex(mean[ID_REF], mean[IQ_REF]), 1, 1 + mean[D_OMEGA]),
        new Circuit.Sampling(radians, delay, linear));
  }

  /** Returns the longest piece alone, since a gap loses the frame's angle. */
  Excerpt longest() {
    return new Excerpt(pieces.subList(0, 1), firstRow, mean, radians);
  }

  /** Returns the means of a circuit's signals over the longest piece. */
  double[] meansOf(Circuit circuit) {
    Circuit.Run run = circuit.startCharged();
    double[] means = new double[Equations.SIGNALS];
    for (double[] row : pieces.get(0)) {
      Kernels.addScaled(1.0 / pieces.get(0).length, run.step(row), means, 0, means.length);
    }
    return means;
  }

  /** Returns what a circuit leaves of each output in each piece, less a level and a drift. */
  List<double[][]> errors(Circuit circuit) {
    return pieces.stream().map(rows -> errors(circuit.startCharged(), rows)).toList();
  }

  private static double[][] errors(Circuit.Run run, double[][] rows) {
    double[][] errors = new double[rows[0].length - INPUTS][rows.length - SETTLING_ROWS];
    for (int row = 0; row < rows.length; row++) {
      double[] outputs = run.step(rows[row]);
      for (int i = 0; i < errors.length && row >= SETTLING_ROWS; i++) {
        errors[i][row - SETTLING_ROWS] = rows[row][INPUTS + i] - outputs[i];
      }
    }
    Arrays.stream(errors).forEach(Excerpt::detrend);
    return errors;
  }

  private static void detrend(double[] values) {
    double count = values.length;
    double middle = (count - 1) / 2;
    double sum = 0;
    double moment = 0;
    for (int i = 0; i < values.length; i++) {
      sum += values[i];
      moment += (i - middle) * values[i];
    }
    double level = sum / count;
    double drift = 12 * moment / (count * (count * count - 1));
    for (int i = 0; i < values.length; i++) {
      values[i] -= level + drift * (i - middle);
    }
  }
}
