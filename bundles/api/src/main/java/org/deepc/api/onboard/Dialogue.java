package org.deepc.api.onboard;

import org.osgi.annotation.versioning.ProviderType;

/**
 * A unit's messages to and from its device. The link asks for a request every few milliseconds, and
 * follows each with its {@link #reply} or with {@link #lost} before it asks again.
 */
@ProviderType
public interface Dialogue {
  /** Returns whether the next request should go without a pause. */
  boolean isUrgent();

  /** Returns the request to send now. */
  byte[] request();

  /**
   * Takes the device's reply to it.
   *
   * @throws IllegalArgumentException with the reason, if this device cannot be used
   */
  void reply(byte[] message);

  /** Notes that the connection is gone. The device may or may not have had the last request. */
  void lost();
}
