package org.deepc.api.control;

/**
 * What a control cycle has been told and has measured, as far as that lasts and changes how it
 * damps, blends and limits. A recording shows none of it. Values are per unit.
 *
 * @param p what becomes of the active power's setpoint
 * @param q what becomes of the reactive power's setpoint
 * @param grid what the unit's own steps have shown
 * @param ringing 0 for a calm voltage, and up to 1 for one that has been ringing
 * @param bridgeCeiling the most Q that the bridge has the voltage for; infinite while it has room
 */
public record CycleState(Power p, Power q, Grid grid, double ringing, double bridgeCeiling) {
  /**
   * One power.
   *
   * @param setpoint P0 or Q0
   * @param droop what the droop adds to that
   * @param allowed as much of both as the limits allow
   */
  public record Power(double setpoint, double droop, double allowed) {}

  /**
   * The grid as the cycle has measured it.
   *
   * @param reactance the latest estimate
   * @param highest the highest estimate since the last recording
   * @param known false while the estimate is mostly an assumption
   */
  public record Grid(double reactance, double highest, boolean known) {}

  /** Returns this state once the ringing has faded. */
  public CycleState calm() {
    return new CycleState(p, q, grid, 0, bridgeCeiling);
  }
}
