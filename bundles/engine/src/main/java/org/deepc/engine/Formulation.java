package org.deepc.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.deepc.engine.data.Shape;
import org.ejml.data.DMatrixRMaj;

/**
 * What a planner minimises, and what its plan is. The parameters are the numbers that change from
 * period to period; {@link Planner#plan} takes them in one array, in the order of their
 * declaration. {@link #paper} shows how one is written.
 */
public final class Formulation {
  private final Shape shape;
  private final List<double[]> equations = new ArrayList<>();
  private final List<double[]> residuals = new ArrayList<>();
  private List<double[]> plan = List.of();
  private int parameters;

  /** Starts with no parameters and no cost. */
  public Formulation(Shape shape) {
    this.shape = shape;
  }

  /**
   * Returns the paper's problem. Its parameters are u_ini and y_ini, each oldest period first, and
   * then the reference.
   *
   * @param r the diagonal of R, one weight for each input
   * @param q the diagonal of Q, one weight for each output
   * @param lambdaY the weight on the mismatch of the past outputs
   */
  public static Formulation paper(Shape shape, double[] r, double[] q, double lambdaY) {
    Formulation paper = new Formulation(shape);
    Expression uIni = paper.parameter(shape.past(), shape.inputs());
    Expression yIni = paper.parameter(shape.past(), shape.outputs());
    Expression reference = paper.parameter(1, shape.outputs());
    return paper
        .require(paper.pastInputs().minus(uIni))
        .penalise(paper.pastOutputs().minus(yIni), lambdaY)
        .penalise(paper.futureInputs(), r)
        .penalise(paper.futureOutputs().minus(reference), q)
        .plan(uIni.last(), paper.futureInputs(), paper.futureOutputs());
  }

  /** Declares the next {@code steps × signals} parameters. */
  public Expression parameter(int steps, int signals) {
    if (steps < 1 || signals < 1) {
      throw new IllegalArgumentException("a parameter needs at least one step and one signal");
    }
    Expression declared = Expression.unknowns(shape.rows() + parameters, steps, signals);
    parameters += steps * signals;
    return declared;
  }

  /** Returns U_P·g. */
  public Expression pastInputs() {
    return Expression.unknowns(0, shape.past(), shape.inputs());
  }

  /** Returns Y_P·g. */
  public Expression pastOutputs() {
    return Expression.unknowns(shape.pastOutputRow(), shape.past(), shape.outputs());
  }

  /** Returns U_F·g. */
  public Expression futureInputs() {
    return Expression.unknowns(shape.futureInputRow(), shape.horizon(), shape.inputs());
  }

  /** Returns Y_F·g. */
  public Expression futureOutputs() {
    return Expression.unknowns(shape.futureOutputRow(), shape.horizon(), shape.outputs());
  }

  /** Requires an expression to be zero. All such equations must be independent on the data. */
  public Formulation require(Expression zero) {
    equations.addAll(zero.rows());
    return this;
  }

  /**
   * Adds the weighted squares of an expression to the cost.
   *
   * @param weights one for each signal, or one for all; finite, and zero or more
   */
  public Formulation penalise(Expression error, double... weights) {
    if (!Arrays.stream(weights).allMatch(weight -> weight >= 0 && Double.isFinite(weight))) {
      throw new IllegalArgumentException(
          "weights must be finite and not negative: " + Arrays.toString(weights));
    }
    residuals.addAll(error.times(Arrays.stream(weights).map(Math::sqrt).toArray()).rows());
    return this;
  }

  /**
   * Says what is planned, and so what the limits hold for.
   *
   * @param lastInputs the inputs of the period just ended, from parameters alone; rate limits count
   *     from them
   * @param inputs the plant's inputs at each step of the horizon
   * @param outputs its outputs at each step of the horizon
   */
  public Formulation plan(Expression lastInputs, Expression inputs, Expression outputs) {
    requireSize("the last inputs", lastInputs, 1, shape.inputs());
    requireSize("the planned inputs", inputs, shape.horizon(), shape.inputs());
    requireSize("the planned outputs", outputs, shape.horizon(), shape.outputs());
    plan = Stream.of(lastInputs, inputs, outputs).flatMap(part -> part.rows().stream()).toList();
    return this;
  }

  /** Returns the number of parameters declared so far. */
  public int parameters() {
    return parameters;
  }

  Shape shape() {
    return shape;
  }

  LinearMap equations(DMatrixRMaj data) {
    return LinearMap.of(equations, data, parameters);
  }

  LinearMap residuals(DMatrixRMaj data) {
    return LinearMap.of(residuals, data, parameters);
  }

  LinearMap planned(DMatrixRMaj data) {
    if (plan.isEmpty()) {
      throw new IllegalArgumentException("the formulation does not say what is planned");
    }
    return LinearMap.of(plan, data, parameters);
  }

  private static void requireSize(String name, Expression expression, int steps, int signals) {
    if (expression.steps() != steps || expression.signals() != signals) {
      throw new IllegalArgumentException(
          "%s need %s steps of %s signals".formatted(name, steps, signals));
    }
  }
}
