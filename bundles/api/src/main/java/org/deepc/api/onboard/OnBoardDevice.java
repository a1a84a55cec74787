package org.deepc.api.onboard;

import org.deepc.api.operator.CycleLog;
import org.osgi.annotation.versioning.ProviderType;

/** The device's end of a {@link Dialogue}, with its control cycle. It has no thread of its own. */
@ProviderType
public interface OnBoardDevice {
  /**
   * Runs the cycle if it is due, and returns the nanoseconds until the next is. One thread calls
   * it, and the other methods never hold it up.
   */
  long runDue();

  /** Does what the cycle must not. Call it every 50 ms or so. */
  void doHousekeeping();

  /** Answers a request. One that is damaged or of another version changes nothing. */
  byte[] answer(byte[] request);

  /** Returns the latest cycles. */
  CycleLog cycles();
}
