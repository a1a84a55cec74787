package org.deepc.benchmarks.protocol;

/** An invariant has been broken. It ends the schedule. */
final class Violation extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The invariants, as the architecture page lists them. */
  enum Of {
    ONE_WRITER,
    NO_POWER_UNASKED,
    NO_WIND_UP,
    NOTHING_STALE,
    A_WORKING_CONTROLLER
  }

  private final Of invariant;

  Violation(Of invariant, String what) {
    super(invariant + ": " + what);
    this.invariant = invariant;
  }

  Of invariant() {
    return invariant;
  }
}
