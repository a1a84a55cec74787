package org.deepc.controller.circuit;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Carries a linear fit over to the nonlinear equations, which also have the bridge's voltage limit
 * and the offset of the current's sensors. Values are per unit.
 */
final class Refinement {
  /** From this saturation on, the recording has reached the limit. */
  private static final double TOUCHED = 0.008;

  /** The limit then lies about this far above the bridge's voltage, less the next times that. */
  private static final double ROOM = 0.05;

  private static final double ROOM_PER_SATURATION = 0.13;
  private static final double STEP_OF_ROOM = 0.015;

  /** So many angles of the hexagon are tried. */
  private static final int PHASES = 6;

  /** A limit that was not reached is taken to be the usual one, but to leave at least this room. */
  private static final double USUAL_LIMIT = 1.2;

  private static final double LEAST_ROOM = 0.1;

  /** A limit that was reached leaves at most this share of the misfit. */
  private static final double BETTER = 0.99;

  /** A bridge that loses more to dead time answers small currents otherwise than large ones. */
  private static final double LEAST_DEAD_TIME = 0.004;

  /** These make tones, which a whitened fit hardly sees. */
  private static final List<Unknown> OF_TONES =
      List.of(Unknown.CHARGE_D, Unknown.CHARGE_Q, Unknown.OFFSET_D, Unknown.OFFSET_Q);

  /** The linear fit stays if it leaves this many times less. */
  private static final double WORSE = 1.1;

  private Refinement() {}

  /** Returns the nonlinear fit, or the linear one where that is as good. */
  static Guess of(Guess linear) {
    Circuit circuit = linear.circuit;
    boolean touched = circuit.get(Unknown.SATURATION) > TOUCHED;
    boolean curved = circuit.isAtLargeAngle() || circuit.get(Unknown.DEAD_TIME) > LEAST_DEAD_TIME;
    if (!circuit.canBeNonlinear() || !(touched || curved || circuit.hasCapacitor())) {
      return linear;
    }
    double usual = USUAL_LIMIT / circuit.get(Unknown.VOLTAGE_IN_VQ);
    Guess free = linear.nonlinear(Math.max(usual, circuit.bridgeVoltage() + LEAST_ROOM));
    Guess limited = touched ? limited(free) : free;
    boolean atLimit = limited.misfit() < BETTER * free.misfit();
    Guess found = withTones(atLimit ? limited.converged() : free);
    boolean needed = atLimit || curved || found.circuit.ripples();
    return needed && found.misfit() < WORSE * linear.misfit() ? found : linear;
  }

  private static Guess withTones(Guess start) {
    if (!start.circuit.hasCapacitor()) {
      return start;
    }
    Guess found = start.withLeastErrors(OF_TONES);
    return found.circuit.ripples() ? found.converged().withLeastErrors(OF_TONES) : found;
  }

  private static Guess limited(Guess free) {
    double limit =
        free.circuit.bridgeVoltage()
            + ROOM
            - ROOM_PER_SATURATION * free.circuit.get(Unknown.SATURATION);
    return free.with(Unknown.BRIDGE_VOLTAGE, limit)
        .orWith(
            Unknown.PHASE,
            IntStream.range(1, PHASES).mapToDouble(i -> i * Math.PI / 3 / PHASES).toArray())
        .orWith(Unknown.BRIDGE_VOLTAGE, limit - STEP_OF_ROOM, limit + STEP_OF_ROOM);
  }
}
