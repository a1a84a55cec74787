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

  private Excerpt(List<double[][]> pieces, double[] mean, double radians) {
    this.pieces = pieces;
    this.mean = mean;
    this.radians = radians;
  }

  /** Takes the longest segments, if they have rows enough. */
  static Optional<Excerpt> of(List<Segment> centred, double[] mean, double radians) {
    List<double[][]> pieces = new ArrayList<>();
    int count = 0;
    for (Segment segment :
        centred.stream().sorted(Comparator.comparing(Segment::rows).reversed()).toList()) {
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
    return count < FEWEST_ROWS
        ? Optional.empty()
        : Optional.of(new Excerpt(pieces, mean.clone(), radians));
  }

  /** Returns the same with these inputs negated, and the outputs of the same index. */
  Excerpt negated(List<Integer> pairs) {
    return new Excerpt(
        pieces.stream()
            .map(rows -> Stream.of(rows).map(row -> negated(row, pairs)).toArray(double[][]::new))
            .toList(),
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
  Circuit circuit(double[] spreads, int delay) {
    return new Circuit(spreads, new Complex(mean[ID_REF], mean[IQ_REF]), radians, delay);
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
