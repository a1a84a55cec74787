package org.deepc.offline.scan;

/** A converter has no admittance, because it does not stay at one operating point. */
public final class UnsteadyException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UnsteadyException(String when, String why) {
    super("no steady state to scan " + when + ": " + why);
  }
}
