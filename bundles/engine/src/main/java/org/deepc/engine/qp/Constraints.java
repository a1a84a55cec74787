package org.deepc.engine.qp;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The rows of a polytope, and how a point yields to a force along each. Immutable. */
public final class Constraints {
  /** A row holds if it is passed by less than this share of its bound and its typical value. */
  private static final double TOLERANCE = 1e-10;

  private final Row[] rows;
  private final Group[] groups;
  private final double[] tolerances;
  private final double[] floors;
  private final double[] ceilings;
  private final double[][] responses;
  private final double[] priorities;
  private final int variables;

  /**
   * Prepares rows for a solver.
   *
   * @param grouped rows that share a few variables, like a polygon's faces, are quicker as a group
   * @param typicalSizes the magnitude of each variable, which scales the tolerances
   * @param compliance W, symmetric and positive semidefinite: a force f moves the point by W·f
   */
  public Constraints(List<List<Row>> grouped, double[] typicalSizes, double[][] compliance) {
    rows = grouped.stream().flatMap(List::stream).toArray(Row[]::new);
    groups = new Group[grouped.size()];
    for (int i = 0; i < groups.length; i++) {
      groups[i] = new Group(i == 0 ? 0 : groups[i - 1].end, grouped.get(i));
    }
    tolerances = Arrays.stream(rows).mapToDouble(row -> tolerance(row, typicalSizes)).toArray();
    floors = perRow(i -> rows[i].lower - tolerances[i]);
    ceilings = perRow(i -> rows[i].upper + tolerances[i]);
    responses =
        Arrays.stream(rows)
            .map(row -> Arrays.stream(compliance).mapToDouble(row::valueAt).toArray())
            .toArray(double[][]::new);
    priorities = perRow(i -> 1 / Math.sqrt(Math.max(coupling(i, i), 1e-200)));
    variables =
        Arrays.stream(rows).flatMapToInt(r -> Arrays.stream(r.variables)).max().orElse(-1) + 1;
  }

  private static double tolerance(Row row, double[] typicalSizes) {
    double nearerBound = Math.min(Math.abs(row.lower), Math.abs(row.upper));
    double typical = Math.sqrt(row.weightedSquares(i -> typicalSizes[i] * typicalSizes[i]));
    return TOLERANCE * (nearerBound + typical) + Double.MIN_NORMAL;
  }

  private double[] perRow(IntToDoubleFunction value) {
    return IntStream.range(0, rows.length).mapToDouble(value).toArray();
  }

  /** Returns how many variables, from the first, the rows read. */
  public int variables() {
    return variables;
  }

  /** Returns whether a point meets every row. */
  public boolean holdAt(double[] x) {
    for (Group group : groups) {
      if (group.surelyHoldsAt(x)) {
        continue;
      }
      for (int i = group.start; i < group.end; i++) {
        double value = rows[i].valueAt(x);
        if (value > ceilings[i] || value < floors[i]) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the row, of those not to skip, that would cost most to meet alone; -1 if all hold. */
  int mostViolated(double[] x, boolean[] skip) {
    int worst = -1;
    double worstScore = 0;
    for (Group group : groups) {
      if (group.surelyHoldsAt(x)) {
        continue;
      }
      for (int i = group.start; i < group.end; i++) {
        double value = rows[i].valueAt(x);
        if ((value > ceilings[i] || value < floors[i]) && !skip[i]) {
          double score =
              priorities[i] * (value > ceilings[i] ? value - ceilings[i] : floors[i] - value);
          if (score > worstScore) {
            worstScore = score;
            worst = i;
          }
        }
      }
    }
    return worst;
  }

  int size() {
    return rows.length;
  }

  Row row(int index) {
    return rows[index];
  }

  double tolerance(int row) {
    return tolerances[row];
  }

  /** Returns how far a unit force along a row moves each variable. */
  double[] response(int row) {
    return responses[row];
  }

  /** Returns how far a unit force along one row moves the value of another. */
  double coupling(int row, int other) {
    return rows[row].valueAt(responses[other]);
  }

  /** Consecutive rows, and a ball about the origin within which none of them needs checking. */
  private static final class Group {
    final int start;
    final int end;
    private final int[] variables;
    private final double radiusSquared;

    Group(int start, List<Row> rows) {
      this.start = start;
      end = start + rows.size();
      int[] used =
          rows.stream().flatMapToInt(row -> Arrays.stream(row.variables)).distinct().toArray();
      double radius =
          rows.stream()
              .mapToDouble(
                  row -> Math.min(row.upper, -row.lower) / Math.sqrt(row.weightedSquares(i -> 1)))
              .min()
              .orElse(0);
      boolean worthwhile = radius > 0 && rows.size() > used.length;
      variables = worthwhile ? used : new int[0];
      radiusSquared = worthwhile ? radius * radius : 0;
    }

    boolean surelyHoldsAt(double[] x) {
      double squares = 0;
      for (int variable : variables) {
        squares += x[variable] * x[variable];
      }
      return squares < radiusSquared;
    }
  }
}
