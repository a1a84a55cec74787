package org.deepc.engine.qp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The rows of a QP, prepared for its Hessian. Immutable. */
public final class Constraints {
  final Constraint[] rows;

  /** Searched at every iteration. */
  final Group[] early;

  /** Searched only once the early rows hold, so that their variables are seldom worked out. */
  final Group[] late;

  /** How many variables, from the first, the early rows read. */
  final int earlyVariables;

  final int earlyRows;
  private final int variables;

  /** Prepares groups of rows that are all searched at every iteration. */
  public Constraints(List<List<Row>> groups, double[] typicalSizes, double[][] inverseHessian) {
    this(groups, List.of(), typicalSizes, inverseHessian);
  }

  /**
   * Prepares rows for a solver. Groups are searched quickest if each holds only bounds, only bounds
   * on differences with one lag, or only the faces of one polygon.
   *
   * @param early groups of rows
   * @param late groups of rows on later variables, which seldom bind
   * @param typicalSizes the magnitude of each variable, which scales the tolerances
   * @param inverseHessian H⁻¹, symmetric and positive semidefinite
   */
  public Constraints(
      List<List<Row>> early,
      List<List<Row>> late,
      double[] typicalSizes,
      double[][] inverseHessian) {
    List<Constraint> all = new ArrayList<>();
    this.early = prepare(early, all, typicalSizes, inverseHessian);
    earlyVariables = variablesOf(all);
    earlyRows = all.size();
    this.late = prepare(late, all, typicalSizes, inverseHessian);
    variables = variablesOf(all);
    rows = all.toArray(Constraint[]::new);
  }

  private static Group[] prepare(
      List<List<Row>> groups, List<Constraint> all, double[] sizes, double[][] inverseHessian) {
    List<Group> prepared = new ArrayList<>();
    for (List<Row> group : groups) {
      int start = all.size();
      group.forEach(row -> all.add(new Constraint(all.size(), row, sizes, inverseHessian)));
      if (!group.isEmpty()) {
        prepared.add(Group.of(all.subList(start, all.size())));
      }
    }
    return prepared.toArray(Group[]::new);
  }

  private static int variablesOf(List<Constraint> rows) {
    return rows.stream().flatMapToInt(each -> Arrays.stream(each.row.variables)).max().orElse(-1)
        + 1;
  }

  /** Returns how many variables, from the first, the rows read. */
  public int variables() {
    return variables;
  }

  /** Returns whether a point meets every row. {@link ActiveSetSolver#isFeasible} is quicker. */
  public boolean holdAt(double[] x) {
    for (Constraint each : rows) {
      if (each.violation(each.row.valueAt(x)) > 0) {
        return false;
      }
    }
    return true;
  }
}
