package org.deepc.controller;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.deepc.api.control.Limits;
import org.deepc.api.control.ModelLaw.Planning;
import org.deepc.api.control.Numbers;
import org.deepc.engine.CondensedProblem;
import org.deepc.engine.Planner;
import org.deepc.engine.Softening;
import org.deepc.engine.data.Shape;

/** Writes a problem into a law, and makes a planner from that. */
final class Planners {
  /** An output limit that would have to pull the plan by more than 0.1 p.u. gives way. */
  private static final Softening SOFTENING = new Softening(0.1, 0.01);

  private static final double STATED_HORIZON = 12;

  private Planners() {}

  static Planning law(CondensedProblem problem, Limits limits, DeepcConfig config) {
    double[][] inverseHessian = problem.inverseHessian();
    double[][] triangle = new double[inverseHessian.length][];
    Arrays.setAll(triangle, i -> Arrays.copyOf(inverseHessian[i], i + 1));
    // A longer horizon has more limits to find, and each iteration has more of them active.
    double longer = Math.max(1, config.horizon() / STATED_HORIZON);
    return new Planning(
        config.tIni(),
        config.horizon(),
        config.controlHorizon(),
        config.formulation() == DeepcConfig.Form.OFFSET_FREE,
        Numbers.ofRows(problem.gain()),
        Numbers.ofRows(triangle),
        Numbers.of(problem.typicalSizes()),
        limits,
        SOFTENING.maxPull(),
        SOFTENING.stiffness(),
        (int) (config.solverWork() * longer * longer));
  }

  /** Returns the length of θ. */
  static int parameters(Planning law) {
    Shape shape = shape(law);
    return shape.futureInputRow() + shape.outputs() + (law.offsetFree() ? 2 * shape.inputs() : 0);
  }

  static Shape shape(Planning law) {
    return new Shape(
        law.limits().inputs().box().size(),
        law.limits().outputs().box().size(),
        law.past(),
        law.horizon());
  }

  /** Throws {@link IllegalArgumentException} if the law's sizes do not fit each other. */
  static Planner of(Planning law, int maxWork) {
    Shape shape = shape(law);
    int size = shape.inputs() + shape.signals() * shape.horizon();
    if (law.gain().size() != size * parameters(law)
        || law.inverseHessian().size() != size * (size + 1) / 2
        || law.controlHorizon() < 1
        || law.controlHorizon() > law.horizon()) {
      throw new IllegalArgumentException("the sizes of its planning do not fit each other");
    }
    double[][] inverseHessian = new double[size][];
    Arrays.setAll(
        inverseHessian,
        i ->
            IntStream.range(0, size)
                .map(j -> Math.max(i, j) * (Math.max(i, j) + 1) / 2 + Math.min(i, j))
                .mapToDouble(law.inverseHessian()::get)
                .toArray());
    return new Planner(
        new CondensedProblem(
            shape, law.gain().toRows(size), inverseHessian, law.typicalSizes().toArray()),
        law.limits(),
        new Softening(law.maxPull(), law.stiffness()),
        maxWork);
  }
}
