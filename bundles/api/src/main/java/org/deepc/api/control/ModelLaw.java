package org.deepc.api.control;

/**
 * A DeePC controller as data. With m inputs and p outputs, the plan x holds the last inputs, the
 * planned inputs and the planned outputs: n = m + (m + p)·horizon entries.
 *
 * @param planning what is solved each period
 * @param estimation what the estimator knows of the plant
 * @param tests periods that a new controller must repeat before it is trusted, a row for each: the
 *     inputs, the outputs, the reference, and the move that it plans once it is ready. They are
 *     solved to the end, however few iterations a period allows
 */
public record ModelLaw(Planning planning, Estimation estimation, Numbers tests) {
  /**
   * Minimise (x − K·θ)ᵀ·H·(x − K·θ) within the limits. θ holds u_ini, y_ini and the reference, and
   * in the offset-free form the steady inputs.
   *
   * @param past T_ini
   * @param horizon N
   * @param controlHorizon the moves applied before planning again
   * @param offsetFree whether it plans around an estimated steady state
   * @param gain K, row by row
   * @param inverseHessian H⁻¹ up to its diagonal, row by row
   * @param typicalSizes the root mean square of each entry of x in the recording
   * @param limits what a plan respects
   * @param maxPull how far an output limit may pull the plan before it is softened; per unit
   * @param stiffness the slack penalty then, as a share of the cost's curvature in that output
   * @param maxIterations of one solve; an unfinished one goes on in the next period
   */
  public record Planning(
      int past,
      int horizon,
      int controlHorizon,
      boolean offsetFree,
      Numbers gain,
      Numbers inverseHessian,
      Numbers typicalSizes,
      Limits limits,
      double maxPull,
      double stiffness,
      int maxIterations) {}

  /**
   * A one-step model, y = C·(the last periods, the coming inputs) + offset, and how far to trust
   * it.
   *
   * @param lags the periods that it looks back
   * @param coefficients C, a row for each output; each period has its inputs, then its outputs
   * @param steadyA A of the steady state, A·y = B·u + offset
   * @param steadyBInverse the pseudo-inverse of B
   * @param spread each output's standard deviation in the recording
   * @param noise that of the error in predicting it
   * @param offsetGain the share of a large prediction error that is taken as an offset
   */
  public record Estimation(
      int lags,
      Numbers coefficients,
      Numbers steadyA,
      Numbers steadyBInverse,
      Numbers spread,
      Numbers noise,
      double offsetGain) {}
}
