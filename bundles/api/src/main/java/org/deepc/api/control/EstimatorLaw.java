package org.deepc.api.control;

/**
 * The offset estimator of a {@link ModelLaw}. It predicts ŷ from its own history and an offset d.
 * With the residual e = y − ŷ, the adaptive shares a and b, and w = a∘e:
 *
 * <pre>
 * s  = step·w + jump∘b∘e           added to every ŷ of the history
 * d += A·s + drift∘w
 * ŷ += s + pulse·w + damping·e
 * û  = u + input·w
 * </pre>
 *
 * @param prediction the one-step model
 * @param gains the matrices above
 * @param adaptation how a and b follow the residuals
 * @param shaping the scalars beside them
 */
public record EstimatorLaw(
    Prediction prediction, Gains gains, Adaptation adaptation, Shaping shaping) {
  /**
   * ŷ = C·(the last periods, the coming inputs) + d. Matrices are given row by row.
   *
   * @param lags the periods that it looks back
   * @param coefficients C, a row for each output; each period has its inputs, then its outputs
   * @param steadyA A of the steady state, A·y = B·u + d
   * @param steadyBInverse the pseudo-inverse of B
   * @param spread each output's standard deviation in the recording
   * @param noise that of the error in predicting it
   */
  public record Prediction(
      int lags,
      Numbers coefficients,
      Numbers steadyA,
      Numbers steadyBInverse,
      Numbers spread,
      Numbers noise) {}

  /**
   * How the residuals are explained. Each matrix has a column for each output's residual.
   *
   * @param step the shares taken as lasting steps of the outputs
   * @param pulse the shares taken as passing changes of the latest outputs
   * @param input the shares taken as passing changes of the latest inputs
   * @param drift each output's share taken as a drift
   * @param jump each output's further share taken as a step when the residual jumps
   * @param lowest each output's lowest a
   */
  public record Gains(
      Numbers step, Numbers pulse, Numbers input, Numbers drift, Numbers jump, Numbers lowest) {}

  /**
   * a = max(z⁴/(1 + z⁴), lowest, a/(1 + c·a)) and b = max(1 − (κ·envelope/e)², ρ·b), where z is the
   * residuals' running mean over its threshold.
   *
   * @param smoothing the weight of the newest residual in that mean
   * @param threshold in the mean's own standard deviations
   * @param calming c
   * @param noiseRate how fast the noise level follows the residuals; a share for each period
   * @param jumpRatio κ
   * @param jumpMemory ρ
   * @param envelopeDecay the share of the envelope that is forgotten each period
   */
  public record Adaptation(
      double smoothing,
      double threshold,
      double calming,
      double noiseRate,
      double jumpRatio,
      double jumpMemory,
      double envelopeDecay) {}

  /**
   * The estimator's scalars.
   *
   * @param damping the share of e that corrects ŷ whatever a is
   * @param calmDrift the share of the drift's gain that is left at a = 0
   * @param largestDrift the residual, in spreads, that halves the drift's gain
   * @param far the change of reference, in spreads, that raises a to 1
   */
  public record Shaping(double damping, double calmDrift, double largestDrift, double far) {}
}
