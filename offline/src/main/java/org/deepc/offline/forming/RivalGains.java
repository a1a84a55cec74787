package org.deepc.offline.forming;

/**
 * The gains of a {@link RivalMachine}, which must serve on every grid. Per unit and seconds.
 *
 * @param damping times 1/√(2H·ωb), the frame's speed for each unit of error in P
 * @param turn the radians by which the frame turns for each unit of a new P0
 * @param powerSeconds the lag with which it follows P0
 * @param haste the further speed for each unit of error while P0 moves
 * @param hasteSeconds how long that lasts afterwards
 * @param excitation E's speed for each unit of error in the voltage
 * @param mostVoltageError beyond which E gets no faster
 * @param frozenVoltage below which the swing stands still
 * @param mostActive the active current beyond which the rotor is pulled back
 * @param mostActiveInSag the least that this falls to in a sag
 * @param activePerSag how fast it falls with Vd
 * @param pull for each unit of current beyond that
 * @param mostPull the largest pull
 * @param pullTurn the frame's speed for each unit of pull
 * @param pulledInertia the pull slows the rotor as if H were at most this
 * @param jumpSeconds how long after a phase jump or a fault it slows it less
 * @param meanSeconds the lag of the voltage's mean
 * @param lead the reactance across which E drives the change of current for a new P0
 */
public record RivalGains(
    double damping,
    double turn,
    double powerSeconds,
    double haste,
    double hasteSeconds,
    double excitation,
    double mostVoltageError,
    double frozenVoltage,
    double mostActive,
    double mostActiveInSag,
    double activePerSag,
    double pull,
    double mostPull,
    double pullTurn,
    double pulledInertia,
    double jumpSeconds,
    double meanSeconds,
    double lead) {
  /** What {@code bin/bench FormingRivalSearch} finds. */
  public static final RivalGains SEARCHED =
      new RivalGains(
          0.949, 0.447, 0.0493, 0.247, 0.0672, 24.0, 0.0551, 0.803, 1.134, 0.82, 3.24, 4.57, 5.18,
          0.0172, 0.415, 1.37, 0.0172, 0.469);
}
