package org.deepc.benchmarks.engine;

import static org.deepc.benchmarks.engine.PaperCase.SHAPE;
import static org.deepc.engine.algebra.Matrices.block;
import static org.deepc.engine.algebra.Matrices.times;
import static org.deepc.engine.algebra.Matrices.transpose;

import java.util.stream.IntStream;
import org.deepc.api.data.Segment;
import org.deepc.engine.data.Structure;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * The peer without limits: the paper's KKT system over all of g, as it is written, factorised once
 * by EJML's LU and solved at each step.
 */
final class FullKkt {
  private final int columns;
  private final DMatrixRMaj future;
  private final DMatrixRMaj rightSideGain;
  private final LinearSolverDense<DMatrixRMaj> kkt;

  FullKkt(Segment data) {
    columns = Structure.HANKEL.columns(data.rows(), SHAPE.depth());
    double[][] windows = new double[columns][SHAPE.rows()];
    for (int column = 0; column < columns; column++) {
      SHAPE.copyWindow(data, column, windows[column]);
    }
    DMatrixRMaj hankel = transpose(new DMatrixRMaj(windows));
    int equations = SHAPE.pastOutputRow();
    future = block(hankel, SHAPE.futureInputRow(), SHAPE.rows(), 0, columns);
    DMatrixRMaj weighted = hankel.copy();
    CommonOps_DDRM.multRows(
        IntStream.range(0, SHAPE.rows()).mapToDouble(row -> 2 * weight(row)).toArray(), weighted);

    DMatrixRMaj system = new DMatrixRMaj(columns + equations, columns + equations);
    CommonOps_DDRM.insert(CommonOps_DDRM.multTransA(hankel, weighted, null), system, 0, 0);
    for (int i = 0; i < columns; i++) {
      system.add(i, i, 2 * PaperCase.LAMBDA_G);
    }
    DMatrixRMaj pastInputs = block(hankel, 0, equations, 0, columns);
    CommonOps_DDRM.insert(pastInputs, system, columns, 0);
    CommonOps_DDRM.insert(transpose(pastInputs), system, 0, columns);
    kkt = LinearSolverFactory_DDRM.lu(system.numRows);
    kkt.setA(system);
    rightSideGain = rightSideGain(weighted);
  }

  private static double weight(int row) {
    if (row < SHAPE.futureInputRow()) {
      return row < SHAPE.pastOutputRow() ? 0 : PaperCase.LAMBDA_Y;
    }
    return row < SHAPE.futureOutputRow() ? PaperCase.R : PaperCase.Q;
  }

  /** Returns the map from (u_ini, y_ini, r) to [2Aᵀb; u_ini]. */
  private DMatrixRMaj rightSideGain(DMatrixRMaj weighted) {
    int past = SHAPE.futureInputRow();
    DMatrixRMaj targets = new DMatrixRMaj(SHAPE.rows(), past + SHAPE.outputs());
    CommonOps_DDRM.insert(CommonOps_DDRM.identity(past), targets, 0, 0);
    for (int row = SHAPE.futureOutputRow(); row < SHAPE.rows(); row += SHAPE.outputs()) {
      CommonOps_DDRM.insert(CommonOps_DDRM.identity(SHAPE.outputs()), targets, row, past);
    }
    return CommonOps_DDRM.concatRowsMulti(
        CommonOps_DDRM.multTransA(weighted, targets, null),
        CommonOps_DDRM.identity(SHAPE.pastOutputRow(), targets.numCols));
  }

  /** Returns the planned inputs, then the planned outputs. */
  double[] plan(double[] parameters) {
    return planFor(times(rightSideGain, new DMatrixRMaj(parameters))).data;
  }

  /** Returns the matrix that {@link #plan} multiplies the parameters by. */
  DMatrixRMaj gain() {
    return planFor(rightSideGain);
  }

  /** Returns the inverse of the cost's Hessian in the plan, with the rest of g optimised away. */
  DMatrixRMaj inverseHessian() {
    DMatrixRMaj forces = new DMatrixRMaj(rightSideGain.numRows, future.numRows);
    CommonOps_DDRM.insert(transpose(future), forces, 0, 0);
    return planFor(forces);
  }

  private DMatrixRMaj planFor(DMatrixRMaj rightSide) {
    DMatrixRMaj solution = rightSide.createLike();
    kkt.solve(rightSide, solution);
    return times(future, block(solution, 0, columns, 0, solution.numCols));
  }
}
