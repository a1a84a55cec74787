package org.deepc.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.deepc.engine.algebra.Kernels;

/**
 * A vector of signals over one or more steps, each a linear function of the rows of the data matrix
 * (times g) and of the parameters. Expressions come from a {@link Formulation}. Immutable.
 */
public final class Expression {
  private final int signals;

  /** Step after step. Coefficients of the data's rows, then of the parameters; the rest are 0. */
  private final double[][] rows;

  private Expression(int signals, double[][] rows) {
    this.signals = signals;
    this.rows = rows;
  }

  /** Returns consecutive unknowns, numbered through the data's rows and then the parameters. */
  static Expression unknowns(int first, int steps, int signals) {
    double[][] rows = new double[steps * signals][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = new double[first + i + 1];
      rows[i][first + i] = 1;
    }
    return new Expression(signals, rows);
  }

  /** Returns the number of signals at each step. */
  public int signals() {
    return signals;
  }

  /** Returns the number of steps. */
  public int steps() {
    return rows.length / signals;
  }

  /** Returns the steps from {@code from} up to, but without, {@code to}. */
  public Expression slice(int from, int to) {
    Objects.checkFromToIndex(from, to, steps());
    return new Expression(signals, Arrays.copyOfRange(rows, from * signals, to * signals));
  }

  /** Returns the last step. */
  public Expression last() {
    return slice(steps() - 1, steps());
  }

  /** Returns the sum. The other has as many steps, or a single one that is added to each. */
  public Expression plus(Expression other) {
    requireSignals(other.signals);
    if (other.steps() != steps() && other.steps() != 1) {
      throw new IllegalArgumentException(
          "cannot add " + other.steps() + " steps to " + steps() + " steps");
    }
    return generate(signals, steps(), i -> sum(rows[i], 1, other.rows[i % other.rows.length]));
  }

  /** Returns the difference. The other has as many steps, or a single one. */
  public Expression minus(Expression other) {
    return plus(other.times(-1));
  }

  /** Returns each signal times its factor, or all of them times a single factor. */
  public Expression times(double... factors) {
    if (factors.length != 1) {
      requireSignals(factors.length);
    }
    return generate(
        signals, steps(), i -> sum(new double[0], factors[i % factors.length], rows[i]));
  }

  /** Returns the running sum over the steps, which turns increments into levels. */
  public Expression cumulative() {
    double[][] sums = rows.clone();
    for (int i = signals; i < sums.length; i++) {
      sums[i] = sum(sums[i - signals], 1, rows[i]);
    }
    return new Expression(signals, sums);
  }

  /** Returns the change at each step, given the single step that comes before the first. */
  public Expression differences(Expression before) {
    requireSignals(before.signals);
    double[][] first = before.last().rows;
    return minus(generate(signals, steps(), i -> i < signals ? first[i] : rows[i - signals]));
  }

  List<double[]> rows() {
    return List.of(rows);
  }

  private static Expression generate(int signals, int steps, IntFunction<double[]> row) {
    return new Expression(
        signals, IntStream.range(0, steps * signals).mapToObj(row).toArray(double[][]::new));
  }

  private static double[] sum(double[] a, double factor, double[] b) {
    double[] sum = Arrays.copyOf(a, Math.max(a.length, b.length));
    Kernels.addScaled(factor, b, sum, 0, b.length);
    return sum;
  }

  private void requireSignals(int count) {
    if (count != signals) {
      throw new IllegalArgumentException("expected " + signals + " values a step, not " + count);
    }
  }
}
