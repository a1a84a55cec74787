package org.deepc.api.control;

/**
 * A DeePC controller as data. With m inputs and p outputs, the plan x holds the last inputs, the
 * planned inputs and the planned outputs: n = m + (m + p)·horizon entries.
 *
 * @param planning what is solved each period
 * @param estimator what follows the plant's state and offset
 * @param governor what is done to the outputs and the reference first
 * @param tests periods that a new controller must repeat before it is trusted, a row for each: the
 *     inputs, the outputs, the reference, and the move that it plans once it is ready. They are
 *     solved to the end, however little work a period allows
 */
public record ModelLaw(
    Planning planning, EstimatorLaw estimator, Governor governor, Numbers tests) {
  /**
   * Minimise (x − K·θ)ᵀ·H·(x − K·θ) within the limits. θ holds u_ini, y_ini and the reference, and
   * in the offset-free form the steady inputs and the inputs last sent.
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
   * @param maxWork of the solver in a period, where an iteration counts 10 and its active limits;
   *     an unfinished solve goes on in the next period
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
      int maxWork) {}

  /**
   * What keeps a converter within the reach of a linear model.
   *
   * @param converter whether P and Q are seen from the voltage's own frame, and the reference is
   *     smoothed; false leaves all signals as they are
   * @param recorded the slew for the recorded grid
   * @param weakest the slew for the weakest grid: its smoothing holds once either bound below is
   *     passed, and its rise once the first is
   * @param largestLag how far P may fall behind its prediction during a step, per unit
   * @param largestError the bound on the prediction error between steps, per unit
   */
  public record Governor(
      boolean converter, Slew recorded, Slew weakest, double largestLag, double largestError) {}

  /**
   * How fast the reference follows the setpoints.
   *
   * @param smoothing the share of the way that is gone in a period
   * @param largestRise the most that the reference of P rises in a period, per unit
   */
  public record Slew(double smoothing, double largestRise) {}
}
