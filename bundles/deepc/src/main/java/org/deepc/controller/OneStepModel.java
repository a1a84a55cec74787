package org.deepc.controller;

import java.util.Arrays;
import org.deepc.api.control.EstimatorLaw.Prediction;
import org.deepc.api.control.Numbers;
import org.deepc.api.control.StateSpace;
import org.deepc.api.data.Segment;
import org.deepc.engine.data.DataMatrix;
import org.deepc.engine.data.Predictor;
import org.deepc.engine.data.Shape;
import org.deepc.engine.data.Structure;
import org.deepc.engine.linear.LinearSystem;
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

  /**
   * Fits the model.
   *
   * @throws ArithmeticException if the rows do not determine it
   */
  OneStepModel(RecordedRows rows, int lags) {
    this.inputs = rows.inputs();
    this.outputs = rows.outputs();
    this.lags = lags;
    Shape shape = new Shape(inputs, outputs, lags, 1);
    DataMatrix data = DataMatrix.of(shape, Structure.HANKEL, rows.centred());
    Predictor predictor =
        new Predictor(
            data,
            row ->
                row >= shape.pastOutputRow() && row < shape.futureInputRow() ? RIDGE : INPUT_RIDGE);
    coefficients = new DMatrixRMaj(outputs, shape.futureOutputRow());
    for (int output = 0; output < outputs; output++) {
      double[] theta = predictor.coefficients(0, output);
      for (int column = 0; column < theta.length; column++) {
        coefficients.set(output, column, theta[placeInWindow(shape, column)]);
      }
    }
    steadyA = CommonOps_DDRM.identity(outputs);
    CommonOps_DDRM.subtractEquals(steadyA, sumOverLags(inputs, outputs, lags));
    steadyBInverse = new DMatrixRMaj(inputs, outputs);
    CommonOps_DDRM.pinv(sumOverLags(0, inputs, lags + 1), steadyBInverse);
    spread = new double[outputs];
    Arrays.setAll(spread, rows::spread);
    noise = predictor.rmsErrors(data);
    Arrays.setAll(noise, output -> Math.max(noise[output], NOISE_FLOOR * spread[output]));
  }

  /** Takes a model that has been fitted. */
  OneStepModel(Prediction law) {
    outputs = law.spread().size();
    inputs = law.steadyBInverse().size() / outputs;
    lags = law.lags();
    coefficients = new DMatrixRMaj(law.coefficients().toRows(outputs));
    steadyA = new DMatrixRMaj(law.steadyA().toRows(outputs));
    steadyBInverse = new DMatrixRMaj(law.steadyBInverse().toRows(inputs));
    spread = law.spread().toArray();
    noise = law.noise().toArray();
  }

  Prediction law() {
    return new Prediction(
        lags,
        Numbers.of(coefficients.data),
        Numbers.of(steadyA.data),
        Numbers.of(steadyBInverse.data),
        Numbers.of(spread),
        Numbers.of(noise));
  }

  /** A history goes period by period, where a window has all inputs before all outputs. */
  private static int placeInWindow(Shape shape, int column) {
    int period = column / (shape.inputs() + shape.outputs());
    int signal = column % (shape.inputs() + shape.outputs());
    if (period == shape.past()) {
      return column;
    }
    return signal < shape.inputs()
        ? period * shape.inputs() + signal
        : shape.pastOutputRow() + period * shape.outputs() + signal - shape.inputs();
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

  /** Returns the errors in predicting an output of each centred row that has enough before it. */
  double[] residuals(int output, Segment rows) {
    int width = inputs + outputs;
    double[] residuals = new double[Math.max(0, rows.rows() - lags)];
    for (int first = 0; first < residuals.length; first++) {
      residuals[first] = rows.get(first + lags, inputs + output);
      for (int i = 0; i < coefficients.numCols; i++) {
        residuals[first] -= coefficients.get(output, i) * rows.get(first + i / width, i % width);
      }
    }
    return residuals;
  }

  /** Returns the highest that an output gets in so many periods after a unit step of an input. */
  double peakOfStepResponse(int input, int output, int periods) {
    History history = new History(inputs, outputs, lags);
    double[] step = new double[inputs];
    step[input] = 1;
    double[] response = new double[outputs];
    double peak = 0;
    for (int period = 0; period < periods; period++) {
      Arrays.setAll(response, each -> predict(each, history, step));
      history.add(step, response);
      peak = Math.max(peak, response[output]);
    }
    return peak;
  }

  /** Returns the model in observer form: block i of the state is the past's share i periods on. */
  StateSpace stateSpace() {
    int states = lags * outputs;
    int width = inputs + outputs;
    return LinearSystem.probe(
        states,
        inputs,
        before -> {
          double[] period = Arrays.copyOfRange(before, states, states + width);
          double[] after = new double[states + outputs];
          for (int output = 0; output < outputs; output++) {
            period[inputs + output] = before[output] + weigh(output, lags, period, inputs);
          }
          for (int i = 0; i < states; i++) {
            double later = i + outputs < states ? before[i + outputs] : 0;
            after[i] = later + weigh(i % outputs, lags - 1 - i / outputs, period, width);
          }
          System.arraycopy(period, inputs, after, states, outputs);
          return after;
        });
  }

  /** Returns what a period's first signals add to a prediction, at a place in the history. */
  private double weigh(int output, int place, double[] period, int signals) {
    double sum = 0;
    for (int i = 0; i < signals; i++) {
      sum += coefficients.get(output, place * (inputs + outputs) + i) * period[i];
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
