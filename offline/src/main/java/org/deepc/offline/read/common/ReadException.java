package org.deepc.offline.read.common;

/** A file cannot be read with certainty. The message names the cause and the remedy. */
public final class ReadException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes a message that is fit to show a user. */
  public ReadException(String message) {
    super(message);
  }
}
