package org.deepc.api.control;

/** A build that was refused. The message tells an operator why, and what to do. */
public class ModelRejectedException extends Exception {
  private static final long serialVersionUID = 1;

  /** Takes the cause and the remedy in plain words. */
  public ModelRejectedException(String message) {
    super(message);
  }
}
