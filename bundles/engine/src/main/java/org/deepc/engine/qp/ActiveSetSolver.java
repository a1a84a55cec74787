package org.deepc.engine.qp;

import java.util.stream.IntStream;
import org.deepc.engine.algebra.Kernels;

/**
 * Finds the point of a polytope that is nearest to a free point, in the metric of the constraints'
 * compliance, by a dual active-set method. The compliance may be singular, and rows may depend on
 * each other. A solve starts from the rows and the factors that the last one ended with, and
 * allocates nothing.
 */
public final class ActiveSetSolver {
  /** A held row may miss its bound by this many tolerances once refinement has done its best. */
  private static final double ACCEPTABLE_MISS = 100;

  private static final int MAX_REFINEMENTS = 2;
  private static final int MAX_STALLS = 20;

  /** A smaller share in a dependent row is rounding, and cannot be what blocks it. */
  private static final double NEGLIGIBLE_SHARE = 1e-14;

  private final Constraints constraints;
  private final double[] give;
  private final int maxIterations;
  private final WorkingSet held;
  private final double[] direction;
  private int iterations;
  private double bestCost;
  private int stalls;

  /**
   * Prepares a solver.
   *
   * @param give for each variable, how far a limit on it yields to a unit force; 0 for hard limits
   * @param maxIterations the most rows that a solve adds and removes
   */
  public ActiveSetSolver(Constraints constraints, double[] give, int maxIterations) {
    this.constraints = constraints;
    this.give =
        IntStream.range(0, constraints.size())
            .mapToDouble(row -> constraints.row(row).weightedSquares(variable -> give[variable]))
            .toArray();
    this.maxIterations = maxIterations;
    held = new WorkingSet(constraints, this.give);
    direction = new double[held.rows.length];
  }

  /**
   * Solves for one free point.
   *
   * @param x receives the nearest point, or the last one tried
   * @param length the variables to work out: at least all that the rows read
   * @return false if the rows cannot be met, or the iterations ran out
   */
  public boolean solve(double[] free, double[] x, int length) {
    for (int i = 0; i < held.size; i++) {
      held.gaps[i] = held.bound(i) - constraints.row(held.rows[i]).valueAt(free);
    }
    System.arraycopy(free, 0, x, 0, length);
    int refinements = 0;
    bestCost = -1;
    for (iterations = 0; iterations < maxIterations; ) {
      iterations++;
      if (!balanceForces()) {
        continue;
      }
      System.arraycopy(free, 0, x, 0, length);
      Kernels.addCombination(held.responses, held.forces, held.size, x, 0, length);
      int violated = constraints.mostViolated(x, held.holds);
      if (violated >= 0) {
        int before = held.size;
        if (isCircling() || !hold(violated, free, x)) {
          // At a degenerate vertex, rounding can pass for a contradiction.
          return held.size == before && nearlyHoldsAt(x);
        }
        continue;
      }
      double miss = refine(x);
      if (miss <= 1) {
        return true;
      }
      if (refinements++ == MAX_REFINEMENTS) {
        return miss <= ACCEPTABLE_MISS || abandon();
      }
    }
    return false;
  }

  /** Each added row raises the cost. When it no longer does, rounding has taken over. */
  private boolean isCircling() {
    double cost = Kernels.dot(held.forces, held.gaps, held.size);
    stalls = cost > bestCost ? 0 : stalls + 1;
    bestCost = Math.max(bestCost, cost);
    return stalls > MAX_STALLS;
  }

  private boolean nearlyHoldsAt(double[] x) {
    for (int i = 0; i < constraints.size(); i++) {
      Row row = constraints.row(i);
      double value = row.valueAt(x);
      double slack = ACCEPTABLE_MISS * constraints.tolerance(i);
      if (!held.holds[i] && !(value <= row.upper + slack && value >= row.lower - slack)) {
        return false;
      }
    }
    return refine(x) <= ACCEPTABLE_MISS;
  }

  private boolean abandon() {
    reset();
    return false;
  }

  /**
   * Moves the forces towards those that hold every row. Returns false if a row let go on the way.
   */
  private boolean balanceForces() {
    held.factors.solve(held.gaps, direction);
    int blocking = -1;
    double step = 1;
    for (int i = 0; i < held.size; i++) {
      if (direction[i] * held.signs[i] < 0) {
        double reach = held.forces[i] / (held.forces[i] - direction[i]);
        if (reach <= step) {
          step = reach;
          blocking = i;
        }
      }
    }
    if (blocking < 0) {
      System.arraycopy(direction, 0, held.forces, 0, held.size);
      return true;
    }
    for (int i = 0; i < held.size; i++) {
      held.forces[i] += step * (direction[i] - held.forces[i]);
    }
    held.remove(blocking);
    return false;
  }

  /**
   * Adds a violated row. If it depends on the held ones it takes over their force, which leaves the
   * point where it is, until one lets go. If none ever would, the rows contradict each other.
   */
  private boolean hold(int row, double[] free, double[] x) {
    double sign = constraints.row(row).valueAt(x) > constraints.row(row).upper ? -1 : 1;
    double force = 0;
    while (!held.tryAdd(row, sign, force, free)) {
      held.factors.dependence(direction);
      int blocking = firstToLetGo(row, sign);
      if (blocking < 0 || iterations == maxIterations) {
        return false;
      }
      iterations++;
      double step = held.forces[blocking] / direction[blocking];
      Kernels.addScaled(-step, direction, held.forces, 0, held.size);
      force += step;
      held.remove(blocking);
    }
    return true;
  }

  private int firstToLetGo(int row, double sign) {
    double negligible = NEGLIGIBLE_SHARE * constraints.coupling(row, row);
    int blocking = -1;
    double step = Double.POSITIVE_INFINITY;
    for (int i = 0; i < held.size; i++) {
      double share = direction[i] * sign * held.signs[i];
      if (share > 0
          && share * share * constraints.coupling(held.rows[i], held.rows[i]) > negligible
          && Math.abs(held.forces[i]) < step * share) {
        step = Math.abs(held.forces[i]) / share;
        blocking = i;
      }
    }
    return blocking;
  }

  /** Adds what each held row misses its bound by to its gap; returns the worst, in tolerances. */
  private double refine(double[] x) {
    double worst = 0;
    for (int i = 0; i < held.size; i++) {
      int row = held.rows[i];
      double miss = held.bound(i) - constraints.row(row).valueAt(x) - give[row] * held.forces[i];
      held.gaps[i] += miss;
      worst = Math.max(worst, Math.abs(miss) / constraints.tolerance(row));
    }
    return worst;
  }

  /** Returns how far the last solve moved a variable, be it beyond those that it worked out. */
  public double shift(int variable) {
    double shift = 0;
    for (int i = 0; i < held.size; i++) {
      shift += held.forces[i] * held.responses[i][variable];
    }
    return shift;
  }

  /** Returns the force on each of so many variables at the last solution. It allocates. */
  public double[] forces(int variables) {
    double[] forces = new double[variables];
    for (int i = 0; i < held.size; i++) {
      Row row = constraints.row(held.rows[i]);
      for (int term = 0; term < row.variables.length; term++) {
        forces[row.variables[term]] += held.forces[i] * row.coefficients[term];
      }
    }
    return forces;
  }

  /** Returns the largest force of one row on one variable, times that variable's weight. */
  public double largestPull(double[] weights) {
    double largest = 0;
    for (int i = 0; i < held.size; i++) {
      Row row = constraints.row(held.rows[i]);
      for (int term = 0; term < row.variables.length; term++) {
        double pull =
            Math.abs(held.forces[i] * row.coefficients[term]) * weights[row.variables[term]];
        largest = pull > largest ? pull : largest;
      }
    }
    return largest;
  }

  /** Returns whether the last solution passes a soft row. */
  public boolean gaveWay() {
    for (int i = 0; i < held.size; i++) {
      if (give[held.rows[i]] * Math.abs(held.forces[i]) > constraints.tolerance(held.rows[i])) {
        return true;
      }
    }
    return false;
  }

  /** Returns the number of rows held at a bound. */
  public int activeRows() {
    return held.size;
  }

  /** Returns the iterations of the last solve. */
  public int iterations() {
    return iterations;
  }

  /** Makes the next solve start with no row held. */
  public void reset() {
    held.clear();
  }
}
