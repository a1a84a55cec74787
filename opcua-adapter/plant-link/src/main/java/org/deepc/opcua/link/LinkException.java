package org.deepc.opcua.link;

/** The plant cannot be used. The message tells an operator why. */
final class LinkException extends Exception {
  private static final long serialVersionUID = 1;

  LinkException(String message) {
    super(message);
  }

  LinkException(String message, Throwable cause) {
    super(message, cause);
  }
}
