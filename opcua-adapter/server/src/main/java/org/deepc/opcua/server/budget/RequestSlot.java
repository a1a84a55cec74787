package org.deepc.opcua.server.budget;

import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets one request at a time through, while all clients together keep to their share of a core.
 * Beyond that it keeps a small share of its own, so that no other kind of request can starve it.
 */
final class RequestSlot {
  private static final double MAX_SHARE_OF_ALL = 0.5;
  private static final double ASSURED_SHARE = 0.15;

  private final DoubleSupplier shareOfAll;
  private final ProcessorTime time = new ProcessorTime();
  private @Nullable Connection current;

  RequestSlot(DoubleSupplier shareOfAll) {
    this.shareOfAll = shareOfAll;
  }

  /** Returns whether the connection now holds the slot. */
  boolean enter(Connection connection) {
    if (current != null
        || (shareOfAll.getAsDouble() > MAX_SHARE_OF_ALL && time.share() > ASSURED_SHARE)) {
      return false;
    }
    current = connection;
    return true;
  }

  /** Frees the slot and charges it, if the connection holds it. */
  void leave(Connection connection, long spentNanos) {
    if (connection.equals(current)) {
      time.add(spentNanos);
      current = null;
    }
  }
}
