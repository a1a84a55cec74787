package org.deepc.api.plant;

/** Whose inputs a plant follows, as far as its driver can tell. */
public enum PlantAuthority {
  /** The driver does not say. The plant is taken to follow every write at once. */
  UNKNOWN,
  /** Its own. Writes ask for charge, and should hold the inputs that it is running on. */
  FREE,
  /** Ours, but too lately to be sure that it will keep to them. */
  CLAIMED,
  /** Ours. */
  OURS,
  /** Its own: it has cleared our claim. */
  LOCAL,
  /** Another controller's. */
  RIVAL,
  /** Its own, because it cannot be driven as configured. {@link Plant#link} says why. */
  BLOCKED
}
