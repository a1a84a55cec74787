package org.deepc.controller;

import org.deepc.api.control.Controller;
import org.deepc.api.control.Limits;
import org.deepc.engine.Expression;
import org.deepc.engine.Formulation;
import org.deepc.engine.Planner;
import org.deepc.engine.Problem;
import org.deepc.engine.data.DataMatrix;
import org.deepc.engine.data.Shape;

/** All of a controller that does not depend on λ_g or the limits, worked out once. */
final class Design {
  /** The one-step model looks this much further back than T_ini, for a weak grid's ringing. */
  private static final int EXTRA_LAGS = 2;

  private final DeepcConfig config;
  private final DataMatrix data;
  private final Formulation formulation;
  private final OneStepModel model;

  Design(RecordedRows rows, Shape shape, DeepcConfig config) {
    this.config = config;
    if (config.formulation() == DeepcConfig.Form.PAPER) {
      data = DataMatrix.of(shape, config.matrix(), rows.raw());
      formulation =
          Formulation.paper(
              shape, new double[] {config.r()}, new double[] {config.q()}, config.lambdaY());
    } else {
      data = DataMatrix.of(shape, config.matrix(), rows.centred());
      formulation = aroundSteadyState(shape, config);
    }
    model = new OneStepModel(rows, shape.past() + EXTRA_LAGS);
  }

  /**
   * Returns the paper's problem for deviations from a steady state. There g = 0 is optimal, so
   * neither R nor λ_g pulls the plant away from it. The parameters are u_ini, y_ini, the reference
   * and the inputs that hold it.
   */
  private static Formulation aroundSteadyState(Shape shape, DeepcConfig config) {
    Formulation problem = new Formulation(shape);
    Expression uIni = problem.parameter(shape.past(), shape.inputs());
    Expression yIni = problem.parameter(shape.past(), shape.outputs());
    Expression reference = problem.parameter(1, shape.outputs());
    Expression steady = problem.parameter(1, shape.inputs());
    return problem
        .require(problem.pastInputs().plus(steady).minus(uIni))
        .penalise(problem.pastOutputs().plus(reference).minus(yIni), config.lambdaY())
        .penalise(problem.futureInputs(), config.r())
        .penalise(problem.futureOutputs(), config.q())
        .plan(
            uIni.last(),
            problem.futureInputs().plus(steady),
            problem.futureOutputs().plus(reference));
  }

  Problem problem(double lambdaG) {
    return new Problem(data, formulation, lambdaG, config.regulariser());
  }

  Controller controller(Planner planner, Limits limits) {
    return new DeepcController(planner, model, config, limits);
  }

  OneStepModel model() {
    return model;
  }
}
