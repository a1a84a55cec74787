package org.deepc.controller;

import java.util.Arrays;
import org.deepc.api.control.EstimatorLaw;
import org.deepc.api.control.EstimatorLaw.Gains;
import org.deepc.api.control.EstimatorLaw.Shaping;
import org.deepc.api.control.Numbers;

/**
 * Follows how the plant departs from its recording, and cleans its outputs of noise.
 *
 * <p>It predicts ŷ from its own history and an offset d. With the residual e = y − ŷ, the {@link
 * AdaptiveGain}s a and b, w = a∘e and the {@link Gains}:
 *
 * <pre>
 * s  = step·w + jump∘b∘e       a lasting step (a sag, a phase jump): added to every ŷ of the history
 * d += A·s + drift∘w           A·s makes it last; the drift is a change of frequency
 * ŷ += s + pulse·w + 0.1·e     what passes
 * û  = u + input·w             the latest input, as the plant seems to have felt it
 * </pre>
 *
 * It sees the inputs that were really applied, so a limit that binds winds nothing up.
 */
final class OffsetEstimator {
  /** Damps the model's own ringing, such as harmonics teach it, whatever the adaptive gain. */
  private static final double DAMPING = 0.2;

  /** The share of the drift's gain that is left when all is calm; more would ring. */
  private static final double CALM_DRIFT = 0.043;

  /** A residual beyond this share of the output's spread is a step, and adds little more drift. */
  private static final double LARGEST_DRIFT = 0.33;

  /** A change of reference by so many spreads leaves the range in which the model was fitted. */
  private static final double FAR = 9.7;

  /** The first estimate rests on one noisy period; this many more make it fit to act on. */
  private static final int SETTLING_PERIODS = 24;

  /** What a new law gets. */
  static final Shaping SHAPING = new Shaping(DAMPING, CALM_DRIFT, LARGEST_DRIFT, FAR);

  private final OneStepModel model;
  private final Gains gains;
  private final Shaping shaping;
  private final AdaptiveGain[] adaptive;
  private final History cleaned;
  private final double[] offset;
  private final double[] expected;
  private final double[] residual;
  private final double[] weighted;
  private final double[] felt;
  private int periods;
  private double largestError;

  /** Starts with no knowledge of the plant's state. */
  OffsetEstimator(EstimatorLaw law) {
    model = new OneStepModel(law.prediction());
    gains = law.gains();
    shaping = law.shaping();
    adaptive = new AdaptiveGain[model.outputs()];
    Arrays.setAll(
        adaptive, i -> new AdaptiveGain(law.adaptation(), model.noise(i), gains.lowest().get(i)));
    cleaned = new History(model.inputs(), model.outputs(), model.lags());
    offset = new double[model.outputs()];
    expected = new double[model.outputs()];
    residual = new double[model.outputs()];
    weighted = new double[model.outputs()];
    felt = new double[model.inputs()];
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
      residual[output] = outputs[output] - expected[output];
      largestError = Math.max(largestError, Math.abs(residual[output]));
      adaptive[output].update(residual[output]);
      weighted[output] = adaptive[output].level() * residual[output];
    }
    for (int output = 0; output < offset.length; output++) {
      correct(output);
    }
    for (int input = 0; input < felt.length; input++) {
      felt[input] = inputs[input] + share(gains.input(), input);
    }
    cleaned.add(felt, expected);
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

  private void correct(int output) {
    double error = residual[output];
    AdaptiveGain gain = adaptive[output];
    double step = share(gains.step(), output) + gains.jump().get(output) * gain.jump() * error;
    cleaned.shiftOutput(output, step);
    for (int other = 0; other < offset.length; other++) {
      offset[other] += model.offsetForStep(other, output) * step;
    }
    double calm = shaping.calmDrift();
    double drift = gains.drift().get(output) * (calm + (1 - calm) * gain.level());
    double size = Math.abs(error) / (shaping.largestDrift() * model.spread(output));
    offset[output] += drift * weighted[output] / (1 + size);
    expected[output] += step + share(gains.pulse(), output) + shaping.damping() * error;
  }

  private double share(Numbers matrix, int row) {
    double sum = 0;
    for (int output = 0; output < weighted.length; output++) {
      sum += matrix.get(row * weighted.length + output) * weighted[output];
    }
    return sum;
  }

  /** Announces that an output is to move by this much, which will bring out the model's errors. */
  void expectChange(int output, double change) {
    for (AdaptiveGain each : adaptive) {
      each.raise(Math.abs(change) / (shaping.far() * model.spread(output)));
    }
  }

  /** Finds the constant inputs that would hold the plant at these outputs. */
  void steadyInputs(double[] outputs, double[] into) {
    model.steadyInputs(outputs, offset, into);
  }

  /** Returns the latest periods, with the estimates in place of what was sent and measured. */
  History cleaned() {
    return cleaned;
  }

  /** Returns the array of the offset d itself. */
  double[] offset() {
    return offset;
  }

  /** Returns the largest error in predicting the outputs last observed. */
  double largestError() {
    return largestError;
  }

  /** Returns an output as last observed, less its prediction. */
  double residual(int output) {
    return residual[output];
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
    for (AdaptiveGain each : adaptive) {
      each.reset();
    }
  }
}
