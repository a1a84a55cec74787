package org.deepc.benchmarks.envelope;

import java.util.Locale;

/**
 * An invariant that a run broke.
 *
 * @param time in seconds
 * @param detail what was seen
 */
record Violation(Kind kind, double time, String detail) {
  /** The invariants, as the words for a run that breaks one. */
  enum Kind {
    TRIP("Tripped inside the curves"),
    COMMISSIONING("Could not record, build or switch"),
    SETTLING("Did not settle where it should"),
    ALARM("Held power back without naming the limit"),
    OWN_RIDE_THROUGH("Started a ride-through by itself"),
    LONG_RIDE_THROUGH("Rode through for over 0.5 s after the fault"),
    OSCILLATION("Oscillated without a trip"),
    PROTECTION("Missed a trip, took a reset too early, or kept its current"),
    CURRENT("Passed a current of 1.5");

    final String words;

    Kind(String words) {
      this.words = words;
    }
  }

  static Violation of(Kind kind, double time, String format, Object... values) {
    return new Violation(kind, time, String.format(Locale.ROOT, format, values));
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%s at %.3f s: %s", kind.words, time, detail);
  }
}
