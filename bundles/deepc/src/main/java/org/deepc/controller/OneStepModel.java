package org.deepc.controller;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Predicts a period's outputs from its inputs and the periods before, by least squares on the same
 * rows that DeePC plans with. It works on deviations, so its user adds a constant offset.
 */
final class OneStepModel {
  /** Keeps clean data from giving a fragile model; a share of each output's variance. */
  private static final double RIDGE = 0.02;

  private static final double INPUT_RIDGE = 1e-9;

  /** Even clean data has this much model error; a share of each output's spread. */
  private static final double NOISE_FLOOR = 0.015;

  private final int inputs;
  private final int outputs;
  private final int lags;
  private final double[] spread;
  private final double[] noise;

  /** One row for each output; columns as in a window of {@code lags} rows and one row's inputs. */
  private final DMatrixRMaj coefficients;

  // In a steady state, A·y = B·u + offset.
  private final DMatrixRMaj steadyA;
  private final DMatrixRMaj steadyBInverse;

  /** Fits the model to rows whose means have been removed. */
  OneStepModel(RecordedRows rows, int lags) {
    this.inputs = rows.inputs();
    this.outputs = rows.outputs();
    this.lags = lags;
    int width = inputs + outputs;
    int known = lags * width + inputs;
    DMatrixRMaj moments = rows.moments(lags + 1);
    DMatrixRMaj normal = CommonOps_DDRM.extract(moments, 0, known, 0, known);
    for (int i = 0; i < known; i++) {
      normal.add(i, i, normal.get(i, i) * (i % width < inputs ? INPUT_RIDGE : RIDGE));
    }
    DMatrixRMaj solution = new DMatrixRMaj(known, outputs);
    CommonOps_DDRM.solveSPD(
        normal, CommonOps_DDRM.extract(moments, 0, known, known, known + outputs), solution);
    coefficients = CommonOps_DDRM.transpose(solution, null);
    steadyA = CommonOps_DDRM.identity(outputs);
    CommonOps_DDRM.subtractEquals(steadyA, sumOverLags(inputs, outputs, lags));
    steadyBInverse = new DMatrixRMaj(inputs, outputs);
    CommonOps_DDRM.pinv(sumOverLags(0, inputs, lags + 1), steadyBInverse);
    spread = new double[outputs];
    noise = new double[outputs];
    for (int output = 0; output < outputs; output++) {
      spread[output] = Math.sqrt(moments.get(known + output, known + output));
      noise[output] = Math.sqrt(residualVariance(moments, output));
    }
  }

  private double residualVariance(DMatrixRMaj moments, int output) {
    int known = coefficients.numCols;
    double variance = moments.get(known + output, known + output);
    for (int i = 0; i < known; i++) {
      double sum = -2 * moments.get(i, known + output);
      for (int j = 0; j < known; j++) {
        sum += moments.get(i, j) * coefficients.get(output, j);
      }
      variance += coefficients.get(output, i) * sum;
    }
    return Math.max(variance, Math.pow(NOISE_FLOOR * spread[output], 2));
  }

  int inputs() {
    return inputs;
  }

  int outputs() {
    return outputs;
  }

  int lags() {
    return lags;
  }

  /** Returns an output's standard deviation in the recording. */
  double spread(int output) {
    return spread[output];
  }

  /** Returns the standard deviation of the error in predicting an output of the recording. */
  double noise(int output) {
    return noise[output];
  }

  /** Predicts one output of the period that follows the history and has these inputs. */
  double predict(int output, History history, double[] nextInputs) {
    int row = output * coefficients.numCols;
    double sum = history.dot(coefficients.data, row, lags);
    int last = row + lags * (inputs + outputs);
    for (int input = 0; input < inputs; input++) {
      sum += coefficients.data[last + input] * nextInputs[input];
    }
    return sum;
  }

  /** Finds the constant inputs that hold these outputs, when predictions have this offset. */
  void steadyInputs(double[] steadyOutputs, double[] offset, double[] into) {
    Arrays.fill(into, 0);
    for (int row = 0; row < outputs; row++) {
      double needed = -offset[row];
      for (int output = 0; output < outputs; output++) {
        needed += steadyA.get(row, output) * steadyOutputs[output];
      }
      for (int input = 0; input < inputs; input++) {
        into[input] += steadyBInverse.get(input, row) * needed;
      }
    }
  }

  /** Returns the offset in predicting one output that makes a unit step of another last. */
  double offsetForStep(int predicted, int stepped) {
    return steadyA.get(predicted, stepped);
  }

  private DMatrixRMaj sumOverLags(int firstSignal, int signals, int count) {
    DMatrixRMaj sum = new DMatrixRMaj(outputs, signals);
    for (int lag = 0; lag < count; lag++) {
      int from = lag * (inputs + outputs) + firstSignal;
      CommonOps_DDRM.addEquals(
          sum, CommonOps_DDRM.extract(coefficients, 0, outputs, from, from + signals));
    }
    return sum;
  }
}
