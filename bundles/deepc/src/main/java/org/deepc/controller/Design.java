package org.deepc.controller;

import java.util.List;
import java.util.Optional;
import org.deepc.api.control.Controller;
import org.deepc.api.control.EstimatorLaw;
import org.deepc.api.control.EstimatorLaw.Gains;
import org.deepc.api.control.Limits;
import org.deepc.api.control.ModelLaw;
import org.deepc.api.control.ModelLaw.Governor;
import org.deepc.api.control.Numbers;
import org.deepc.api.control.StateSpace;
import org.deepc.controller.circuit.CircuitFit.Unexplained;
import org.deepc.engine.Expression;
import org.deepc.engine.Formulation;
import org.deepc.engine.Planner;
import org.deepc.engine.Problem;
import org.deepc.engine.data.DataMatrix;
import org.deepc.engine.data.Shape;

/**
 * All of a controller that does not depend on λ_g, the estimator's gain or the limits, worked out
 * once.
 */
final class Design {
  /** The one-step model looks this much further back than T_ini, for a weak grid's ringing. */
  private static final int EXTRA_LAGS = 2;

  /**
   * The largest disturbances of Vq, P, Q and Vd. A bridge near its limit takes brief bites out of
   * P, and smaller ones out of Vd, which do a model no harm. A dip of the grid shows best in Vd.
   */
  private static final double[] SIZES_WITH_VD = {6, 13, 6, 8.5};

  /** On a weak grid the excitation itself saturates the bridge now and then. */
  private static final double SIZE_PER_REACTANCE = 3;

  private final DeepcConfig config;
  private final DataMatrix data;
  private final Formulation formulation;
  private final OneStepModel model;
  private final boolean conditioned;
  private final Governor governor;
  private final RecordedRows rows;

  /** Takes the control period in seconds. */
  Design(RecordedRows recorded, Shape shape, DeepcConfig config, double period) {
    this.config = config;
    boolean paper = config.formulation() == DeepcConfig.Form.PAPER;
    conditioned = !paper && recorded.isConverter();
    rows = conditioned ? recorded.aligned() : recorded;
    if (paper) {
      data = DataMatrix.of(shape, config.matrix(), rows.raw());
      formulation =
          Formulation.paper(
              shape, new double[] {config.r()}, new double[] {config.q()}, config.lambdaY());
    } else {
      data = DataMatrix.of(shape, config.matrix(), rows.centred());
      formulation = aroundSteadyState(shape, config);
    }
    model = new OneStepModel(rows, shape.past() + EXTRA_LAGS);
    governor = conditioned ? Conditioning.forConverter(model, period) : Conditioning.NONE;
  }

  /**
   * Returns the paper's problem for deviations from a steady state. There g = 0 is optimal, so
   * neither R nor λ_g pulls the plant away from it. The parameters are u_ini, y_ini, the reference,
   * the inputs that hold it, and the inputs last sent, of which u_ini has only an estimate.
   */
  private static Formulation aroundSteadyState(Shape shape, DeepcConfig config) {
    Formulation problem = new Formulation(shape);
    Expression uIni = problem.parameter(shape.past(), shape.inputs());
    Expression yIni = problem.parameter(shape.past(), shape.outputs());
    Expression reference = problem.parameter(1, shape.outputs());
    Expression steady = problem.parameter(1, shape.inputs());
    Expression sent = problem.parameter(1, shape.inputs());
    return problem
        .require(problem.pastInputs().plus(steady).minus(uIni))
        .penalise(problem.pastOutputs().plus(reference).minus(yIni), config.lambdaY())
        .penalise(problem.futureInputs(), config.r())
        .penalise(problem.futureOutputs(), config.q())
        .plan(sent, problem.futureInputs().plus(steady), problem.futureOutputs().plus(reference));
  }

  Problem problem(double lambdaG) {
    return new Problem(data, formulation, lambdaG, config.regulariser());
  }

  /** Returns the law for a problem of this design, without test vectors. */
  ModelLaw law(Problem problem, double offsetGain, Limits limits) {
    return law(problem, offsetGain, limits, governor);
  }

  private ModelLaw law(Problem problem, double offsetGain, Limits limits, Governor governed) {
    Gains gains =
        conditioned
            ? EstimatorGains.forConverter(offsetGain)
            : EstimatorGains.diagonal(rows.inputs(), rows.outputs(), offsetGain);
    return new ModelLaw(
        Planners.law(problem.condensed(), limits, config),
        new EstimatorLaw(model.law(), gains, AdaptiveGain.RULES, OffsetEstimator.SHAPING),
        governed,
        Numbers.of());
  }

  /** Returns a controller for a plant that is the one-step model itself, and so has no limits. */
  Controller linearController(Problem problem, double offsetGain, Planner planner) {
    return new DeepcController(law(problem, offsetGain, noLimits(), Conditioning.NONE), planner);
  }

  /** Returns the law as it is while no limit binds. */
  ModelLaw lawWithoutLimits(Candidate candidate) {
    return law(candidate.problem(), candidate.offsetGain(), noLimits());
  }

  /** Returns the plant's matrices, on a grid that turns by so many radians in a period. */
  StateSpace linearPlant(double radians) {
    return (rows.isConverter()
            ? new OneStepModel(rows.withoutHarmonics(radians), model.lags())
            : model)
        .stateSpace();
  }

  private Limits noLimits() {
    return Limits.none(model.inputs(), model.outputs());
  }

  /** Returns the largest disturbance, given what circuits leave of the recordings. */
  Optional<Disturbance> disturbance(List<Unexplained> ofCircuits) {
    double reactance = rows.isConverter() ? Conditioning.reactance(model) : 0;
    RecordedRows judged = rows.withVd();
    boolean withVd = judged.outputs() > rows.outputs();
    return Disturbance.find(
        judged,
        model.lags(),
        ofCircuits,
        output ->
            (withVd ? SIZES_WITH_VD[output] : Disturbance.LARGEST_SIZE)
                + SIZE_PER_REACTANCE * reactance);
  }

  OneStepModel model() {
    return model;
  }
}
