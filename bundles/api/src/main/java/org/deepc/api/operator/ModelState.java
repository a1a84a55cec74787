package org.deepc.api.operator;

/** How a unit's latest build stands. */
public enum ModelState {
  /** There is no model. */
  NONE("None"),
  /** A build is running. */
  BUILDING("Building"),
  /** The model can take the plant. */
  READY("Ready"),
  /** The build was refused. */
  REJECTED("Rejected");

  private final String label;

  ModelState(String label) {
    this.label = label;
  }

  /** Returns the name that operators see. */
  public String label() {
    return label;
  }
}
