package org.deepc.controller;

import java.util.Arrays;

/**
 * Follows how the plant departs from its recording, and cleans its outputs of noise.
 *
 * <p>Each prediction error is shared between two explanations: the output has stepped and will stay
 * there (a sag, a phase jump), or it has begun to drift (a change of frequency). The rest is noise.
 * The shares follow {@link Alertness}. The estimator sees the inputs that were really applied, so a
 * limit that binds winds nothing up.
 */
final class OffsetEstimator {
  /** The share of a step that is also taken as drift when all is calm; more would ring. */
  private static final double CALM_DRIFT = 0.05;

  /** An error beyond this share of the output's spread is a jump, and adds little more drift. */
  private static final double LARGEST_DRIFT = 0.7;

  /** A change of reference by so many spreads leaves the range in which the model was fitted. */
  private static final double FAR = 5;

  /** The first estimate rests on one noisy period; this many more make it fit to act on. */
  private static final int SETTLING_PERIODS = 24;

  private final OneStepModel model;
  private final double stepShare;
  private final Alertness[] alertness;
  private final History cleaned;
  private final double[] offset;
  private final double[] expected;
  private int periods;
  private double largestError;

  /**
   * Starts with no knowledge of the plant's state.
   *
   * @param stepShare how much of an error is taken as a step at full alertness, from 0 to 1
   */
  OffsetEstimator(OneStepModel model, double stepShare) {
    this.model = model;
    this.stepShare = stepShare;
    alertness = new Alertness[model.outputs()];
    Arrays.setAll(alertness, output -> new Alertness(model.noise(output)));
    cleaned = new History(model.inputs(), model.outputs(), model.lags());
    offset = new double[model.outputs()];
    expected = new double[model.outputs()];
  }

  /** Takes in one period. */
  void observe(double[] inputs, double[] outputs) {
    predict(inputs);
    if (!hasStarted()) {
      start(inputs, outputs);
      return;
    }
    periods = Math.min(periods + 1, model.lags() + SETTLING_PERIODS);
    largestError = 0;
    for (int output = 0; output < offset.length; output++) {
      double error = outputs[output] - expected[output];
      largestError = Math.max(largestError, Math.abs(error));
      explain(output, error);
    }
    cleaned.add(inputs, expected);
  }

  /** Takes in a period without outputs, and returns the outputs that it puts in their place. */
  double[] observeMissing(double[] inputs) {
    if (!hasStarted()) {
      reset();
    }
    predict(inputs);
    cleaned.add(inputs, expected);
    return expected;
  }

  // The first offset is the one that makes the prediction exact, so that a switch has no bump.
  private void start(double[] inputs, double[] outputs) {
    for (int output = 0; output < offset.length; output++) {
      offset[output] += outputs[output] - expected[output];
    }
    cleaned.add(inputs, outputs);
    periods++;
  }

  private void predict(double[] inputs) {
    for (int output = 0; output < offset.length; output++) {
      expected[output] = model.predict(output, cleaned, inputs) + offset[output];
    }
  }

  private void explain(int output, double error) {
    double alert = alertness[output].update(error);
    double step = stepShare * alert * error;
    cleaned.shiftOutput(output, step);
    for (int other = 0; other < offset.length; other++) {
      offset[other] += model.offsetForStep(other, output) * step;
    }
    double jump = Math.abs(error) / (LARGEST_DRIFT * model.spread(output));
    offset[output] += (CALM_DRIFT + (1 - CALM_DRIFT) * alert) * step / (1 + jump);
    expected[output] += step;
  }

  /** Announces that an output is to move by this much, which will bring out the model's errors. */
  void expectChange(int output, double change) {
    for (Alertness each : alertness) {
      each.raise(Math.abs(change) / (FAR * model.spread(output)));
    }
  }

  /** Finds the constant inputs that would hold the plant at these outputs. */
  void steadyInputs(double[] outputs, double[] into) {
    model.steadyInputs(outputs, offset, into);
  }

  /** Returns the latest periods, with the estimated outputs in place of the measured. */
  History cleaned() {
    return cleaned;
  }

  /** Returns the largest error in predicting the outputs last observed. */
  double largestError() {
    return largestError;
  }

  boolean isReady() {
    return periods >= model.lags() + SETTLING_PERIODS;
  }

  private boolean hasStarted() {
    return periods > model.lags();
  }

  void reset() {
    periods = 0;
    largestError = 0;
    Arrays.fill(offset, 0);
    cleaned.clear();
    for (Alertness each : alertness) {
      each.reset();
    }
  }
}
