package org.deepc.data.store;

import java.io.IOException;

/** A failure whose message already names the cause and the remedy. */
final class StoreException extends IOException {
  private static final long serialVersionUID = 1;

  StoreException(String message) {
    super(message);
  }

  StoreException(String message, Throwable cause) {
    super(message, cause);
  }
}
