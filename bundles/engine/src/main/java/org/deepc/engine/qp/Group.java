package org.deepc.engine.qp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Rows that are searched for violations together, as quickly as their structure allows. */
abstract class Group {
  /** Returns the quickest search that suits these rows. */
  static Group of(List<Constraint> rows) {
    if (Band.suits(rows)) {
      return new Band(rows);
    }
    return Polygon.suits(rows) ? new Polygon(rows) : new AnyRows(rows);
  }

  /** Reports rows that x violates: at least one that is not active, if there is such a row. */
  abstract void search(double[] x, Search found);

  /** Rows without a known structure. */
  private static final class AnyRows extends Group {
    private final Constraint[] rows;

    AnyRows(List<Constraint> rows) {
      this.rows = rows.toArray(Constraint[]::new);
    }

    @Override
    void search(double[] x, Search found) {
      for (Constraint each : rows) {
        found.check(each, each.row.valueAt(x));
      }
    }
  }

  /** Bounds on x[i], or on x[i] − x[i − lag], in arrays that are indexed as x is. */
  private static final class Band extends Group {
    private final int lag;
    private final int start;
    private final Constraint[] rows;
    private final double[] floors;
    private final double[] ceilings;

    Band(List<Constraint> given) {
      lag = lag(given.get(0).row);
      start = given.get(0).row.variables[0];
      rows = new Constraint[given.get(given.size() - 1).row.variables[0] + 1];
      floors = new double[rows.length];
      ceilings = new double[rows.length];
      Arrays.fill(floors, Double.NEGATIVE_INFINITY);
      Arrays.fill(ceilings, Double.POSITIVE_INFINITY);
      for (Constraint each : given) {
        int variable = each.row.variables[0];
        rows[variable] = each;
        floors[variable] = each.floor;
        ceilings[variable] = each.ceiling;
      }
    }

    static boolean suits(List<Constraint> rows) {
      int lag = lag(rows.get(0).row);
      return lag >= 0
          && rows.stream().allMatch(each -> lag(each.row) == lag)
          && IntStream.range(1, rows.size())
              .allMatch(i -> rows.get(i).row.variables[0] > rows.get(i - 1).row.variables[0]);
    }

    /** Returns 0 for a plain bound, and less for a row that is no bound on a difference either. */
    private static int lag(Row row) {
      if (Arrays.equals(row.coefficients, new double[] {1})) {
        return 0;
      }
      return Arrays.equals(row.coefficients, new double[] {1, -1})
              && row.variables[0] > row.variables[1]
          ? row.variables[0] - row.variables[1]
          : -1;
    }

    @Override
    void search(double[] x, Search found) {
      for (int i = next(x, start); i < rows.length; i = next(x, i + 1)) {
        found.check(rows[i], rows[i].row.valueAt(x));
      }
    }

    private int next(double[] x, int from) {
      int i = from;
      for (; i < floors.length; i++) {
        double value = lag == 0 ? x[i] : x[i] - x[i - lag];
        if (value > ceilings[i] || value < floors[i]) {
          break;
        }
      }
      return i;
    }
  }

  /**
   * The faces aᵀx ≤ b of a polygon around the origin. Going round it, aᵀx / b has one maximum, at
   * the face that the ray to x crosses. That face holds only if all do, and is found by climbing
   * from where it was last.
   */
  private static final class Polygon extends Group {
    private final int first;
    private final int second;
    private final Constraint[] faces;

    /** a / b of each face, counter-clockwise, with the last repeated before and the first after. */
    private final double[] scaled;

    private final double innerRadiusSquared;

    Polygon(List<Constraint> rows) {
      first = rows.get(0).row.variables[0];
      second = rows.get(0).row.variables[1];
      faces = inOrder(rows);
      scaled = scaledNormals(faces);
      innerRadiusSquared =
          rows.stream()
              .mapToDouble(
                  face -> face.row.upper * face.row.upper / face.row.weightedSquares(i -> 1))
              .min()
              .orElseThrow();
    }

    static boolean suits(List<Constraint> rows) {
      int[] variables = rows.get(0).row.variables;
      if (variables.length != 2
          || rows.size() < 3
          || !rows.stream().allMatch(each -> isFace(each.row, variables))) {
        return false;
      }
      // No face is redundant if the points a / b turn left at each of them.
      double[] p = scaledNormals(inOrder(rows));
      return IntStream.range(0, rows.size())
          .map(face -> 2 * face)
          .allMatch(
              i ->
                  p[i] * p[i + 3] > p[i + 1] * p[i + 2]
                      && (p[i + 2] - p[i]) * (p[i + 5] - p[i + 3])
                              - (p[i + 3] - p[i + 1]) * (p[i + 4] - p[i + 2])
                          > 1e-6 * (p[i + 2] * p[i + 2] + p[i + 3] * p[i + 3]));
    }

    private static boolean isFace(Row row, int[] variables) {
      return Arrays.equals(row.variables, variables)
          && row.lower == Double.NEGATIVE_INFINITY
          && row.upper > 0;
    }

    private static Constraint[] inOrder(List<Constraint> rows) {
      return rows.stream()
          .sorted(
              Comparator.comparingDouble(
                  face -> Math.atan2(face.row.coefficients[1], face.row.coefficients[0])))
          .toArray(Constraint[]::new);
    }

    private static double[] scaledNormals(Constraint[] faces) {
      return IntStream.rangeClosed(-1, faces.length)
          .mapToObj(i -> faces[Math.floorMod(i, faces.length)].row)
          .flatMapToDouble(row -> Arrays.stream(row.coefficients).map(a -> a / row.upper))
          .toArray();
    }

    @Override
    void search(double[] x, Search found) {
      double u = x[first];
      double v = x[second];
      if (u * u + v * v < innerRadiusSquared) {
        return;
      }
      int key = faces[0].index;
      int face = found.lastFaces[key];
      while (true) {
        double here = reach(face, u, v);
        if (reach(face + 1, u, v) > here) {
          face = face + 1 == faces.length ? 0 : face + 1;
        } else if (reach(face - 1, u, v) > here) {
          face = (face == 0 ? faces.length : face) - 1;
        } else {
          break;
        }
      }
      found.lastFaces[key] = face;
      if (!found.check(faces[face], faces[face].row.valueAt(x))) {
        // A soft face is violated while it is active, and may hide others.
        for (Constraint each : faces) {
          found.check(each, each.row.valueAt(x));
        }
      }
    }

    private double reach(int face, double u, double v) {
      return scaled[2 * face + 2] * u + scaled[2 * face + 3] * v;
    }
  }
}
