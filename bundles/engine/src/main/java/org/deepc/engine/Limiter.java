package org.deepc.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.deepc.api.control.Limits;
import org.deepc.engine.qp.ActiveSetSolver;
import org.deepc.engine.qp.Constraints;
import org.deepc.engine.qp.Row;

/**
 * Moves a closed-form plan inside the limits: to the exact optimum if there is one, else to the
 * optimum with softened output limits, else to any plan whose inputs are safe.
 */
final class Limiter {

  private final PlanLayout layout;
  private final Constraints constraints;
  private final InputGuard guard;
  private final ActiveSetSolver hard;
  private final ActiveSetSolver soft;
  private final double[] outputCompliance;
  private final double maxPull;
  private final double[] closedForm;
  private ActiveSetSolver used;
  private int iterations;

  Limiter(Problem problem, Limits limits, Softening softening, int maxIterations) {
    layout = new PlanLayout(problem.shape());
    List<List<Row>> rows = LimitRows.of(limits, layout);
    double[] sizes = problem.typicalSizes();
    double[][] compliance = problem.compliance();
    constraints = new Constraints(rows, sizes, compliance);
    guard = new InputGuard(limits, layout, sizes);
    hard = new ActiveSetSolver(constraints, new double[layout.size()], maxIterations);
    outputCompliance = outputCompliance(compliance);
    double[] give = Arrays.stream(outputCompliance).map(c -> c / softening.stiffness()).toArray();
    soft = new ActiveSetSolver(constraints, give, maxIterations);
    maxPull = softening.maxPull();
    closedForm = new double[layout.size()];
    used = hard;
  }

  /**
   * The largest over an output's steps, so that one that can hardly be steered does not dominate.
   */
  private double[] outputCompliance(double[][] compliance) {
    double[] largest = new double[layout.size()];
    for (int i = 0; i < layout.shape().outputs(); i++) {
      int output = i;
      int[] steps =
          IntStream.range(0, layout.shape().horizon())
              .map(step -> layout.output(step, output))
              .toArray();
      double most = Arrays.stream(steps).mapToDouble(k -> compliance[k][k]).max().orElseThrow();
      Arrays.stream(steps).forEach(k -> largest[k] = most > 0 ? most : 1);
    }
    return largest;
  }

  /** Returns how many entries of the plan, from the first, {@link #enforce} reads and writes. */
  int entries() {
    return constraints.variables() == 0
        ? 0
        : Math.max(constraints.variables(), layout.firstOutput());
  }

  /** Replaces the closed form with the limited plan. */
  Solution enforce(double[] plan) {
    // Any parameter that is not finite spoils every entry, even through a gain of zero.
    if (!Double.isFinite(plan[layout.shape().inputs()])) {
      reset();
      return Solution.NOT_FINITE;
    }
    if (constraints.variables() == 0) {
      return Solution.CLOSED_FORM;
    }
    guard.admitLastInputs(plan);
    Solution solution = Solution.CLOSED_FORM;
    if (constraints.holdAt(plan)) {
      reset();
    } else {
      solution = solve(plan);
    }
    guard.clampToBox(plan);
    return solution;
  }

  private Solution solve(double[] plan) {
    int entries = entries();
    System.arraycopy(plan, 0, closedForm, 0, entries);
    used = hard;
    boolean solved = hard.solve(closedForm, plan, entries);
    iterations = hard.iterations();
    if (entries > layout.firstOutput()
        && (!solved || hard.largestPull(outputCompliance) > maxPull)) {
      used = soft;
      solved = soft.solve(closedForm, plan, entries);
      iterations += soft.iterations();
    }
    if (!solved) {
      guard.repair(plan);
      return Solution.APPROXIMATE;
    }
    return used.gaveWay() ? Solution.SOFTENED : Solution.CONSTRAINED;
  }

  /** Returns how far the limits have moved an entry that they do not hold themselves. */
  double shift(int entry) {
    return used.shift(entry);
  }

  /** Returns the force of the limits on each entry of the plan. */
  double[] forces() {
    return used.forces(layout.size());
  }

  int activeConstraints() {
    return used.activeRows();
  }

  int iterations() {
    return iterations;
  }

  void reset() {
    hard.reset();
    soft.reset();
    iterations = 0;
  }
}
