package org.deepc.engine;

import static org.deepc.engine.algebra.Matrices.block;
import static org.deepc.engine.algebra.Matrices.solveLower;
import static org.deepc.engine.algebra.Matrices.times;
import static org.deepc.engine.algebra.Matrices.transpose;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.deepc.engine.algebra.Kernels;
import org.deepc.engine.algebra.Matrices;
import org.deepc.engine.algebra.StreamingQr;
import org.deepc.engine.data.DataMatrix;
import org.deepc.engine.data.Shape;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * A formulation on its data, with all the algebra done that does not depend on the parameters θ.
 *
 * <p>The equations are eliminated and the cost is whitened. What is left is the plan x = K·θ + M·v
 * at a cost of ‖v‖² above the optimum: K·θ is the closed form, and limits ask for the shortest v
 * that meets them. Immutable; any number of {@link Planner}s can share one.
 */
public final class Problem {
  /** A row that keeps less than this share of its length has lost all of it but rounding. */
  private static final double DEPENDENT = 1e-10;

  private static final double SINGULAR = 1e-14;

  private final Shape shape;
  private final double lambdaG;
  private final LinearMap residuals;
  private final LinearMap penalty;
  private final LinearMap g;
  private final LinearMap plan;
  private final double[] typicalSizes;

  /** Reduces a formulation with the paper's regulariser, λ_g·‖g‖². */
  public Problem(DataMatrix data, Formulation formulation, double lambdaG) {
    this(data, formulation, lambdaG, Regulariser.QUADRATIC);
  }

  /**
   * Reduces a formulation. The time that this takes does not depend on the length of the data.
   *
   * @throws IllegalArgumentException if λ_g is not above zero, the data cannot meet the equations,
   *     or the cost has no single minimum
   */
  public Problem(
      DataMatrix data, Formulation formulation, double lambdaG, Regulariser regulariser) {
    if (!(lambdaG > 0 && Double.isFinite(lambdaG))) {
      throw new IllegalArgumentException("lambdaG must be finite and above 0, not " + lambdaG);
    }
    if (!data.shape().equals(formulation.shape()) || formulation.parameters() == 0) {
      throw new IllegalArgumentException("the formulation needs parameters, and the data's shape");
    }
    this.shape = data.shape();
    this.lambdaG = lambdaG;
    DMatrixRMaj factor = data.factor();
    residuals = formulation.residuals(factor);
    penalty =
        new LinearMap(
            regulariser.penalty(data), new DMatrixRMaj(shape.rows(), formulation.parameters()));
    LinearMap planned = formulation.planned(factor);
    LinearMap feasible = solutions(formulation.equations(factor));
    LinearMap whitened = whiten(feasible);
    double[] lengths = Matrices.rowNorms(planned.byUnknowns());
    g = feasible.after(whitened);
    plan = withoutResidue(planned.after(feasible), lengths).after(whitened);
    typicalSizes =
        Arrays.stream(lengths).map(size -> size / Math.sqrt((double) data.columns())).toArray();
  }

  /** Returns every g that meets the equations, as a function of free unknowns. */
  private static LinearMap solutions(LinearMap equations) {
    int count = equations.byUnknowns().numRows;
    int size = equations.byUnknowns().numCols;
    if (count == 0) {
      return new LinearMap(
          CommonOps_DDRM.identity(size), new DMatrixRMaj(size, equations.byParameters().numCols));
    }
    var qr = DecompositionFactory_DDRM.qr();
    if (count >= size
        || !qr.decompose(transpose(equations.byUnknowns()))
        || !hasFullRank(
            qr.getR(null, true), Matrices.rowNorms(equations.byUnknowns()), DEPENDENT)) {
      throw new IllegalArgumentException(
          "the data cannot reproduce every past: its inputs are not persistently exciting");
    }
    DMatrixRMaj q = qr.getQ(null, false);
    DMatrixRMaj fixed = solveLower(transpose(qr.getR(null, true)), equations.byParameters());
    CommonOps_DDRM.changeSign(fixed);
    return new LinearMap(block(q, 0, size, count, size), times(block(q, 0, size, 0, count), fixed));
  }

  /** Returns the free unknowns as a function of v, whose squared length is the excess cost. */
  private LinearMap whiten(LinearMap feasible) {
    int free = feasible.byUnknowns().numCols;
    DMatrixRMaj regularisation = penalty.after(feasible).augmented();
    CommonOps_DDRM.scale(Math.sqrt(lambdaG), regularisation);
    int width = regularisation.numCols;
    DMatrixRMaj factor =
        new StreamingQr(width)
            .addAll(residuals.after(feasible).augmented())
            .addAll(regularisation)
            .factor();
    DMatrixRMaj root = block(factor, 0, free, 0, free);
    if (!hasFullRank(root, Matrices.rowNorms(transpose(root)), SINGULAR)) {
      throw new IllegalArgumentException(
          "the cost has no single minimum within the precision of the arithmetic; raise lambdaG"
              + " or the weights on the inputs, or lower the largest weights");
    }
    DMatrixRMaj inverse = transpose(solveLower(transpose(root), CommonOps_DDRM.identity(free)));
    DMatrixRMaj optimum = times(inverse, block(factor, 0, free, free, width));
    CommonOps_DDRM.changeSign(optimum);
    return new LinearMap(inverse, optimum);
  }

  private static boolean hasFullRank(DMatrixRMaj triangle, double[] lengths, double tolerance) {
    return IntStream.range(0, lengths.length)
        .allMatch(i -> Math.abs(triangle.get(i, i)) > tolerance * lengths[i]);
  }

  /** Keeps the solver from steering by rounding what the equations have fixed, as after a delay. */
  private static LinearMap withoutResidue(LinearMap plan, double[] lengthsBefore) {
    double[] lengths = Matrices.rowNorms(plan.byUnknowns());
    Arrays.setAll(lengths, i -> lengths[i] > DEPENDENT * lengthsBefore[i] ? 1 : 0);
    CommonOps_DDRM.multRows(lengths, plan.byUnknowns());
    return plan;
  }

  /** Returns the sizes. */
  public Shape shape() {
    return shape;
  }

  /** Returns the number of parameters that a plan is made from. */
  public int parameters() {
    return plan.byParameters().numCols;
  }

  /** Returns what a planner needs of it: K, and H⁻¹ = M·Mᵀ. */
  public CondensedProblem condensed() {
    return new CondensedProblem(
        shape,
        Matrices.rows(plan.byParameters()),
        Matrices.rows(times(plan.byUnknowns(), transpose(plan.byUnknowns()))),
        typicalSizes);
  }

  /** Assesses the plan whose limits have these multipliers, Aᵀ·λ: v = Mᵀ·Aᵀ·λ. */
  Assessment assess(double[] parameters, double[] multipliers) {
    double[] v =
        CommonOps_DDRM.multTransA(plan.byUnknowns(), new DMatrixRMaj(multipliers), null).data;
    double[] optimum = g.at(v, parameters);
    return Assessment.of(
        lambdaG,
        length(penalty.at(optimum, parameters)),
        length(residuals.at(optimum, parameters)));
  }

  private static double length(double[] vector) {
    return Math.sqrt(Kernels.dot(vector, vector, vector.length));
  }
}
