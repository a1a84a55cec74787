package org.deepc.engine;

import java.util.Arrays;
import org.deepc.engine.algebra.Matrices;
import org.deepc.engine.data.DataMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** What λ_g weighs. */
public enum Regulariser {
  /** λ_g·‖g‖², as in the paper. */
  QUADRATIC,
  /** λ_g·‖(I − Z⁺Z)·g‖² with Z = [U_P; Y_P; U_F]: only what the inputs and the past leave open. */
  PROJECTION;

  /** Singular values of Z below this share of the largest are taken for rounding. */
  private static final double RANK_TOLERANCE = 1e-9;

  /** Returns the matrix P of ‖P·g‖², for the g that goes with the data's factor. */
  DMatrixRMaj penalty(DataMatrix data) {
    DMatrixRMaj penalty = CommonOps_DDRM.identity(data.shape().rows());
    if (this == PROJECTION) {
      // The factor is triangular, so Z has nothing beyond its own square.
      int size = data.shape().futureOutputRow();
      DMatrixRMaj open = nullSpace(Matrices.block(data.factor(), 0, size, 0, size));
      CommonOps_DDRM.insert(CommonOps_DDRM.multTransB(open, open, null), penalty, 0, 0);
    }
    return penalty;
  }

  private static DMatrixRMaj nullSpace(DMatrixRMaj square) {
    // Rows of one length, so that the rank does not depend on the signals' units.
    CommonOps_DDRM.divideRows(
        Arrays.stream(Matrices.rowNorms(square)).map(norm -> norm > 0 ? norm : 1).toArray(),
        square);
    var svd = DecompositionFactory_DDRM.svd(false, true, false);
    if (!svd.decompose(square)) {
      throw new ArithmeticException("the singular value decomposition did not converge");
    }
    double largest = Arrays.stream(svd.getSingularValues()).max().orElseThrow();
    return SingularOps_DDRM.nullSpace(svd, null, RANK_TOLERANCE * largest);
  }
}
