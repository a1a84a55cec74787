package org.deepc.engine;

import static org.ojalgo.matrix.store.R064Store.FACTORY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.deepc.api.control.HalfSpace;
import org.deepc.api.control.Limits;
import org.deepc.api.control.Region;
import org.deepc.engine.data.Shape;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;

/** The oracle: the problem over all of g as the paper writes it, on ojAlgo and nothing of ours. */
final class LiteralProblem {
  final MatrixStore<Double> a;
  final MatrixStore<Double> b;
  final MatrixStore<Double> pastInputs;
  private final RandomCase given;
  private final Shape shape;
  private final MatrixStore<Double> pastOutputs;
  private final MatrixStore<Double> futureInputs;
  private final MatrixStore<Double> futureOutputs;
  private final MatrixStore<Double> uIni;
  private final int columns;

  LiteralProblem(RandomCase given) {
    this.given = given;
    shape = given.shape;
    int m = shape.inputs();
    int p = shape.outputs();
    int past = shape.past();
    columns = given.data.rows() - past - shape.horizon() + 1;
    pastInputs = hankel(0, past, 0, m);
    pastOutputs = hankel(0, past, m, p);
    futureInputs = hankel(past, shape.horizon(), 0, m);
    futureOutputs = hankel(past, shape.horizon(), m, p);
    uIni = vector(m * past, i -> given.parameters[i]);
    MatrixStore<Double> rootQ = roots(given.q);
    a =
        pastOutputs
            .multiply(Math.sqrt(given.lambdaY))
            .below(roots(given.r).multiply(futureInputs))
            .below(rootQ.multiply(futureOutputs));
    b =
        vector(p * past, i -> Math.sqrt(given.lambdaY) * given.parameters[m * past + i])
            .below(vector(m * shape.horizon(), i -> 0))
            .below(
                rootQ.multiply(
                    vector(p * shape.horizon(), i -> given.parameters[(m + p) * past + i % p])));
  }

  static MatrixStore<Double> vector(int size, IntToDoubleFunction entry) {
    return FACTORY.column(IntStream.range(0, size).mapToDouble(entry).toArray());
  }

  private MatrixStore<Double> hankel(int firstStep, int steps, int firstSignal, int signals) {
    R064Store block = FACTORY.make(steps * signals, columns);
    for (int row = 0; row < steps * signals; row++) {
      for (int j = 0; j < columns; j++) {
        block.set(
            row, j, given.data.get(j + firstStep + row / signals, firstSignal + row % signals));
      }
    }
    return block;
  }

  private MatrixStore<Double> roots(double[] weights) {
    int size = weights.length * shape.horizon();
    R064Store diagonal = FACTORY.make(size, size);
    IntStream.range(0, size)
        .forEach(i -> diagonal.set(i, i, Math.sqrt(weights[i % weights.length])));
    return diagonal;
  }

  /** Returns the P of the regulariser gᵀ·P·g. */
  MatrixStore<Double> penalty(Regulariser regulariser) {
    MatrixStore<Double> identity = FACTORY.makeEye(columns, columns);
    return regulariser == Regulariser.QUADRATIC
        ? identity
        : nullProjector(pastInputs.below(pastOutputs).below(futureInputs));
  }

  /** Returns I − Z⁺Z. */
  MatrixStore<Double> nullProjector(MatrixStore<Double> z) {
    SingularValue<Double> svd = SingularValue.R064.make(z);
    svd.decompose(z);
    int rank =
        (int) Arrays.stream(svd.getSingularValues().toRawCopy1D()).filter(s -> s > 1e-9).count();
    MatrixStore<Double> basis = svd.getV().limits(columns, rank);
    return FACTORY.makeEye(columns, columns).subtract(basis.multiply(basis.transpose()));
  }

  private MatrixStore<Double> hessian(Regulariser regulariser) {
    return a.transpose().multiply(a).add(penalty(regulariser).multiply(given.lambdaG));
  }

  /**
   * Returns the g at which the cost is stationary under multipliers on the plan, by the KKT system.
   */
  MatrixStore<Double> stationary(Regulariser regulariser, double[] multipliers) {
    MatrixStore<Double> kkt =
        hessian(regulariser)
            .right(pastInputs.transpose())
            .below(pastInputs.right(FACTORY.make(uIni.size(), uIni.size())));
    MatrixStore<Double> pull =
        futureInputs.below(futureOutputs).transpose().multiply(FACTORY.column(multipliers));
    LU<Double> lu = LU.R064.make(kkt);
    lu.decompose(kkt);
    return lu.getSolution(a.transpose().multiply(b).add(pull).below(uIni)).limits(columns, 1);
  }

  /** Returns the optimal g within limits, unless ojAlgo fails to find it. */
  Optional<MatrixStore<Double>> optimum(Limits limits) {
    MatrixStore<Double> rows = inequalities(limits);
    MatrixStore<Double> normals = rows.limits(-1, columns);
    MatrixStore<Double> bounds = rows.column(columns);
    Optimisation.Options options = new Optimisation.Options();
    options.sparse = false;
    options.iterations_abort = 1000;
    Optimisation.Result result =
        ConvexSolver.newBuilder()
            .objective(hessian(Regulariser.QUADRATIC), a.transpose().multiply(b))
            .equalities(pastInputs, uIni)
            .inequalities(normals, bounds)
            .build(options)
            .solve();
    MatrixStore<Double> g = vector(columns, result::doubleValue);
    boolean feasible =
        Arrays.stream(normals.multiply(g).subtract(bounds).toRawCopy1D()).allMatch(v -> v < 1e-7);
    return result.getState().isOptimal() && feasible ? Optional.of(g) : Optional.empty();
  }

  /** Returns [normals, bounds] on g, with a face that is there twice taken once. */
  private MatrixStore<Double> inequalities(Limits limits) {
    List<MatrixStore<Double>> rows = new ArrayList<>();
    addRegion(limits.inputs(), futureInputs, rows);
    addRegion(limits.outputs(), futureOutputs, rows);
    MatrixStore<Double> inputs = pastInputs.below(futureInputs);
    for (int row = uIni.size(); row < inputs.getRowDim(); row++) {
      double rate = limits.inputRates().get(row % shape.inputs());
      if (Double.isFinite(rate)) {
        MatrixStore<Double> change = inputs.row(row).subtract(inputs.row(row - shape.inputs()));
        rows.add(change.right(FACTORY.column(rate)));
        rows.add(change.negate().right(FACTORY.column(rate)));
      }
    }
    R064Store all = FACTORY.make(rows.size(), columns + 1);
    IntStream.range(0, rows.size()).forEach(i -> all.fillRow(i, rows.get(i)));
    return all;
  }

  private void addRegion(Region region, MatrixStore<Double> block, List<MatrixStore<Double>> rows) {
    int signals = region.box().size();
    for (int first = 0; first < block.getRowDim(); first += signals) {
      MatrixStore<Double> step = block.rows(IntStream.range(first, first + signals).toArray());
      for (int i = 0; i < signals; i++) {
        rows.add(step.row(i).right(FACTORY.column(region.box().get(i).max())));
        rows.add(step.row(i).right(FACTORY.column(region.box().get(i).min())).negate());
      }
      for (HalfSpace face : new LinkedHashSet<>(region.faces())) {
        MatrixStore<Double> normal = vector(signals, face.normal()::get).transpose();
        rows.add(normal.multiply(step).right(FACTORY.column(face.bound())));
      }
    }
  }

  /** Returns the inputs, then the outputs. */
  double[] plan(MatrixStore<Double> g) {
    return futureInputs.below(futureOutputs).multiply(g).toRawCopy1D();
  }

  double cost(MatrixStore<Double> g, Regulariser regulariser) {
    MatrixStore<Double> residual = a.multiply(g).subtract(b);
    return residual.dot(residual) + given.lambdaG * g.dot(penalty(regulariser).multiply(g));
  }
}
