package org.deepc.controller;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * How an {@link OffsetEstimator} explains the residuals. Each matrix has a column for each output's
 * residual.
 *
 * @param step the shares taken as lasting steps of the outputs
 * @param pulse the shares taken as passing changes of the latest outputs
 * @param input the shares taken as passing changes of the latest inputs
 * @param drift each output's share taken as a drift
 * @param jump each output's further share taken as a step when the residual jumps
 * @param lowest each output's lowest {@link AdaptiveGain} level
 */
@SuppressWarnings("ArrayRecordComponent")
record EstimatorGains(
    DMatrixRMaj step,
    DMatrixRMaj pulse,
    DMatrixRMaj input,
    double[] drift,
    double[] jump,
    double[] lowest) {
  /** The value of {@code offsetGain} at which the gains are as written here. */
  static final double NOMINAL = 0.45;

  /**
   * Returns the gains for a converter. A change of the grid reaches the outputs through the filter
   * and the line, so a residual in one says what the others will do next. The values were searched
   * for the least error over random filter designs, grids and events, with stale models among them.
   */
  static EstimatorGains forConverter(double offsetGain) {
    // Columns: the residuals of Vq, P and Q.
    double[][] step = {{0.236, -0.121, -0.047}, {-0.049, 0.143, 0.064}, {-0.118, -0.042, 0.18}};
    double[][] pulse = {{0.127, 0.174, -0.063}, {-0.028, 0.065, 0.074}, {0.205, 0.153, 0.086}};
    double[][] input = {{0, 0, 0}, {0.135, 0.349, 0.092}, {-0.088, 0, -0.333}};
    double[] drift = {0.77, 0.33, 0};
    double[] jump = {0.84, 0, 0};
    double[] lowest = {0.17, 0.012, 0.012};
    return new EstimatorGains(
            new DMatrixRMaj(step),
            new DMatrixRMaj(pulse),
            new DMatrixRMaj(input),
            drift,
            jump,
            lowest)
        .times(offsetGain / NOMINAL);
  }

  /** Returns gains that assume nothing of the plant: each residual explains its own output. */
  static EstimatorGains diagonal(int inputs, int outputs, double offsetGain) {
    return new EstimatorGains(
            CommonOps_DDRM.diag(filled(outputs, NOMINAL)),
            new DMatrixRMaj(outputs, outputs),
            new DMatrixRMaj(inputs, outputs),
            filled(outputs, NOMINAL),
            filled(outputs, 0),
            filled(outputs, 0.015))
        .times(offsetGain / NOMINAL);
  }

  private EstimatorGains times(double factor) {
    return new EstimatorGains(
        scaled(step, factor),
        scaled(pulse, factor),
        scaled(input, factor),
        Arrays.stream(drift).map(share -> factor * share).toArray(),
        Arrays.stream(jump).map(share -> Math.min(1, factor) * share).toArray(),
        lowest);
  }

  private static DMatrixRMaj scaled(DMatrixRMaj matrix, double factor) {
    DMatrixRMaj copy = matrix.copy();
    CommonOps_DDRM.scale(factor, copy);
    return copy;
  }

  private static double[] filled(int length, double value) {
    double[] values = new double[length];
    Arrays.fill(values, value);
    return values;
  }
}
