package org.deepc.supervisor.cycle;

import org.deepc.api.plant.PlantAuthority;

/**
 * Whether a unit controls its plant, or why not. In all but the first, the plant runs on without
 * it.
 */
public enum AuthorityState {
  /** The plant follows the unit's moves. */
  IN_CHARGE,
  /** The plant gives no usable samples. */
  OUT_OF_REACH,
  /** It does again, and the unit is asking for it. */
  RETURNING,
  /** The unit does not want the plant. */
  WATCHING,
  /** The unit is asking for it. */
  TAKING,
  /** The plant is in local control. */
  LOCAL,
  /** Another controller has it. */
  RIVAL,
  /** It cannot be driven as configured. */
  BLOCKED;

  /** Returns whether something keeps the unit from a plant that is within reach. */
  public boolean isDenied() {
    return this == LOCAL || this == RIVAL || this == BLOCKED;
  }

  /** Returns the state after a usable sample that has not put the unit in charge. */
  AuthorityState after(PlantAuthority authority, boolean wanted) {
    return switch (authority) {
      case LOCAL -> LOCAL;
      case RIVAL -> RIVAL;
      case BLOCKED -> BLOCKED;
      case UNKNOWN, FREE, CLAIMED, OURS -> wanted ? asking() : WATCHING;
    };
  }

  // What went wrong stays while the unit tries again, so that a steady fault is one alarm.
  private AuthorityState asking() {
    return switch (this) {
      case LOCAL, BLOCKED -> this;
      case OUT_OF_REACH, RETURNING -> RETURNING;
      case IN_CHARGE, WATCHING, TAKING, RIVAL -> TAKING;
    };
  }
}
