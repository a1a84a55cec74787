package org.deepc.benchmarks.engine;

import static org.deepc.benchmarks.engine.PaperCase.SHAPE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.deepc.api.control.HalfSpace;
import org.deepc.api.control.Interval;
import org.deepc.api.control.Limits;
import org.deepc.api.control.Region;
import org.deepc.engine.algebra.Matrices;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;

/**
 * The peer with limits: ojAlgo's active-set solver on the same exact problem, condensed beforehand
 * to the 72 entries of the plan, or to its 36 inputs when no output is limited.
 */
final class OjAlgoPlanner {
  private static final int PLANNED_INPUTS = SHAPE.inputs() * SHAPE.horizon();

  private final int size;
  private final MatrixStore<Double> hessian;
  private final DMatrixRMaj linearGain;
  private final List<double[]> normals = new ArrayList<>();
  private final List<ToDoubleFunction<double[]>> bounds = new ArrayList<>();
  private final MatrixStore<Double> inequalities;

  OjAlgoPlanner(FullKkt kkt, Limits limits) {
    boolean outputsLimited = !limits.outputs().equals(Region.unlimited(SHAPE.outputs()));
    size = outputsLimited ? SHAPE.signals() * SHAPE.horizon() : PLANNED_INPUTS;
    DMatrixRMaj inverse = Matrices.block(kkt.inverseHessian(), 0, size, 0, size);
    CommonOps_DDRM.invertSPD(inverse, inverse);
    hessian = R064Store.FACTORY.copy(RawStore.wrap(Matrices.rows(inverse)));
    DMatrixRMaj gain = kkt.gain();
    linearGain = Matrices.times(inverse, Matrices.block(gain, 0, size, 0, gain.numCols));
    for (int step = 0; step < SHAPE.horizon(); step++) {
      addRegion(limits.inputs(), step * SHAPE.inputs());
      addRegion(limits.outputs(), PLANNED_INPUTS + step * SHAPE.outputs());
    }
    for (int entry = 0; entry < PLANNED_INPUTS; entry++) {
      double rate = limits.inputRates().get(entry % SHAPE.inputs());
      if (Double.isFinite(rate)) {
        addRate(entry, 1, rate);
        addRate(entry, -1, rate);
      }
    }
    inequalities = R064Store.FACTORY.copy(RawStore.wrap(normals.toArray(double[][]::new)));
  }

  private void addRegion(Region region, int first) {
    for (int i = 0; i < region.box().size(); i++) {
      Interval range = region.box().get(i);
      if (!range.equals(Interval.ALL)) {
        add(parameters -> range.max())[first + i] = 1;
        add(parameters -> -range.min())[first + i] = -1;
      }
    }
    for (HalfSpace face : region.faces()) {
      double[] normal = add(parameters -> face.bound());
      for (int i = 0; i < face.normal().size(); i++) {
        normal[first + i] = face.normal().get(i);
      }
    }
  }

  private void addRate(int entry, double sign, double rate) {
    if (entry < SHAPE.inputs()) {
      int last = SHAPE.pastOutputRow() - SHAPE.inputs() + entry;
      add(parameters -> rate + sign * parameters[last])[entry] = sign;
    } else {
      double[] normal = add(parameters -> rate);
      normal[entry] = sign;
      normal[entry - SHAPE.inputs()] = -sign;
    }
  }

  /** Adds an inequality, and returns its normal to be filled in. */
  private double[] add(ToDoubleFunction<double[]> bound) {
    double[] normal = new double[size];
    normals.add(normal);
    bounds.add(bound);
    return normal;
  }

  /** Returns the planned inputs first. */
  double[] plan(double[] parameters) {
    double[] linear = Matrices.times(linearGain, new DMatrixRMaj(parameters)).data;
    double[] limits = bounds.stream().mapToDouble(b -> b.applyAsDouble(parameters)).toArray();
    Optimisation.Options options = new Optimisation.Options();
    options.sparse = false;
    return ConvexSolver.newBuilder()
        .objective(hessian, R064Store.FACTORY.column(linear))
        .inequalities(inequalities, R064Store.FACTORY.column(limits))
        .build(options)
        .solve()
        .toRawCopy1D();
  }
}
