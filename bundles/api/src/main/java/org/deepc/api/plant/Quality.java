package org.deepc.api.plant;

/** How far a sample can be trusted. */
public enum Quality {
  /** New, and measured under the inputs last written. */
  GOOD,
  /** New, but the plant has not followed the inputs last written. A write asks for charge again. */
  TAKEN_OVER,
  /** Nothing new arrived in time for this cycle. */
  LATE,
  /** The plant marked a value bad or uncertain, or it is not a finite number. */
  BAD,
  /** The plant answers, but its heartbeat stands still. */
  FROZEN,
  /** There is no connection to the plant. */
  DISCONNECTED;

  /** Returns whether the sample's outputs may be used. */
  public boolean isUsable() {
    return this == GOOD || this == TAKEN_OVER;
  }
}
