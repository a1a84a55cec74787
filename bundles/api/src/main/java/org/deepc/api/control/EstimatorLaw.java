package org.deepc.api.control;

import static org.deepc.api.config.Field.ABOVE_ZERO;

import org.deepc.api.config.Field;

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
 */
public record EstimatorLaw(
    Prediction prediction, Gains gains, Adaptation adaptation, Shaping shaping) {
  /**
   * ŷ = C·(the last periods, the coming inputs) + d. Matrices are given row by row. The sizes
   * declared are those for a converter.
   */
  public record Prediction(
      @Field(value = "How far the prediction looks back", unit = "periods", min = 1) int lags,
      @Field("C, a row for each output. Each period has its inputs, then its outputs")
          Numbers coefficients,
      @Field(
              value = "A of the steady state, A y = B u + d",
              size = {3, 3})
          Numbers steadyA,
      @Field(
              value = "The pseudo-inverse of the steady state's B",
              size = {3, 3})
          Numbers steadyBInverse,
      @Field(
              value = "Each output's standard deviation in the recording",
              min = ABOVE_ZERO,
              size = 3)
          Numbers spread,
      @Field(
              value = "The standard deviation of the error in predicting each output",
              min = ABOVE_ZERO,
              size = 3)
          Numbers noise) {}

  /** How the residuals are explained. Each matrix has a column for each output's residual. */
  public record Gains(
      @Field(
              value = "The shares taken as lasting steps of the outputs",
              size = {3, 3})
          Numbers step,
      @Field(
              value = "The shares taken as passing changes of the latest outputs",
              size = {3, 3})
          Numbers pulse,
      @Field(
              value = "The shares taken as passing changes of the latest inputs",
              size = {3, 3})
          Numbers input,
      @Field(value = "Each output's share taken as a drift", size = 3) Numbers drift,
      @Field(
              value = "Each output's further share taken as a step when the residual jumps",
              size = 3)
          Numbers jump,
      @Field(value = "Each output's lowest adaptive share a", size = 3) Numbers lowest) {}

  /**
   * a = max(z⁴/(1 + z⁴), lowest, a/(1 + c·a)) and b = max(1 − (κ·envelope/e)², ρ·b), where z is the
   * residuals' running mean over its threshold.
   */
  public record Adaptation(
      @Field(value = "The weight of the newest residual in the running mean", min = 0)
          double smoothing,
      @Field(value = "The running mean's threshold, in its own standard deviations", min = 0)
          double threshold,
      @Field(value = "How fast the adaptive share a falls: c", min = 0) double calming,
      @Field(
              value = "How fast the noise level follows the residuals, as a share for each period",
              min = 0)
          double noiseRate,
      @Field(value = "How many envelopes make a residual a jump: kappa", min = 0) double jumpRatio,
      @Field(value = "How much of the adaptive share b is kept each period: rho", min = 0)
          double jumpMemory,
      @Field(value = "The share of the envelope that is forgotten each period", min = 0)
          double envelopeDecay) {}

  /** The estimator's scalars. */
  public record Shaping(
      @Field(
              value = "The share of the residual that corrects the prediction whatever a is",
              min = 0)
          double damping,
      @Field(value = "The share of the drift's gain that is left at a = 0", min = 0)
          double calmDrift,
      @Field(value = "The residual, in spreads, that halves the drift's gain", min = 0)
          double largestDrift,
      @Field(value = "The change of reference, in spreads, that raises a to 1", min = 0)
          double far) {}
}
