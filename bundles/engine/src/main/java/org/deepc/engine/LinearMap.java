package org.deepc.engine;

import static org.deepc.engine.algebra.Matrices.times;

import java.util.Arrays;
import java.util.List;
import org.deepc.engine.algebra.Kernels;
import org.deepc.engine.algebra.Matrices;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A vector that depends on the unknowns z and the parameters θ as {@code byUnknowns·z +
 * byParameters·θ}.
 */
record LinearMap(DMatrixRMaj byUnknowns, DMatrixRMaj byParameters) {
  /** Returns rows of expressions as a function of g, given the data matrix's factor. */
  static LinearMap of(List<double[]> rows, DMatrixRMaj data, int parameters) {
    int size = data.numRows;
    double[][] dataRows = Matrices.rows(data);
    LinearMap map =
        new LinearMap(new DMatrixRMaj(rows.size(), size), new DMatrixRMaj(rows.size(), parameters));
    for (int i = 0; i < rows.size(); i++) {
      double[] row = Arrays.copyOf(rows.get(i), size + parameters);
      double[] product = new double[size];
      for (int j = 0; j < size; j++) {
        if (row[j] != 0) {
          Kernels.addScaled(row[j], dataRows[j], product, 0, size);
        }
      }
      System.arraycopy(product, 0, map.byUnknowns.data, i * size, size);
      System.arraycopy(row, size, map.byParameters.data, i * parameters, parameters);
    }
    return map;
  }

  /** Returns this map after the substitution of another for its unknowns. */
  LinearMap after(LinearMap unknowns) {
    DMatrixRMaj parameters = times(byUnknowns, unknowns.byParameters);
    CommonOps_DDRM.addEquals(parameters, byParameters);
    return new LinearMap(times(byUnknowns, unknowns.byUnknowns), parameters);
  }

  /** Returns both matrices side by side. */
  DMatrixRMaj augmented() {
    return CommonOps_DDRM.concatColumnsMulti(byUnknowns, byParameters);
  }

  /** Returns the vector at these values. */
  double[] at(double[] unknowns, double[] parameters) {
    DMatrixRMaj value = times(byUnknowns, new DMatrixRMaj(unknowns));
    CommonOps_DDRM.multAdd(byParameters, new DMatrixRMaj(parameters), value);
    return value.data;
  }
}
