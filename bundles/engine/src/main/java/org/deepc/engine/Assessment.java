package org.deepc.engine;

/**
 * The cost of a plan, and the disturbances of the data that it is robust against. The cost is ‖Ag −
 * b‖² + λ_g·‖g‖². With the projection regulariser, read (I − Z⁺Z)·g for g.
 *
 * @param cost the value of the objective, without any penalty for softened limits
 * @param beta g minimises the worst ‖(A + Δ)g − b‖ over all ‖Δ‖_F ≤ β (Theorem 1)
 * @param betaPrime the same radius for disturbances of both A and b (Corollary 1)
 * @param gNorm ‖g‖
 * @param residualNorm ‖Ag − b‖
 */
public record Assessment(
    double cost, double beta, double betaPrime, double gNorm, double residualNorm) {
  static Assessment of(double lambdaG, double gNorm, double residualNorm) {
    double scale = residualNorm > 0 ? lambdaG / residualNorm : lambdaG;
    return new Assessment(
        residualNorm * residualNorm + lambdaG * gNorm * gNorm,
        scale * gNorm,
        scale * Math.hypot(gNorm, 1),
        gNorm,
        residualNorm);
  }
}
