package org.deepc.supervisor.cycle;

import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;

/**
 * Finds the most Q that the bridge has the voltage for, without knowing the DC voltage. A bridge
 * that cannot make what its current loop asks for leaves the active current short of its reference.
 * A ceiling on Q falls while that shortfall is above a tolerance, and rises otherwise. Values are
 * per unit.
 */
final class BridgeWatch {
  /** Sensors and losses cause some shortfall, and so does overmodulation. */
  private static final double TOLERANCE = 0.015;

  private static final double TOLERANCE_PER_POWER = 0.015;

  /** At a high voltage overmodulation is the likely cause, and distorts, so less is tolerated. */
  private static final double HIGH_VOLTAGE = 1.05;

  private static final double RANGE_OF_HIGH = 0.04;
  private static final double STRICTER = 0.4;

  /** A shortfall that absorbing Q does not mend has another cause. */
  private static final double TOLERANCE_PER_ABSORBED = 0.2;

  /** The current lags a step of its reference, which is no shortage. */
  private static final double TOLERANCE_PER_STEP = 0.3;

  /** Unbalance and harmonics ripple the current too. */
  private static final double TOLERANCE_PER_RIPPLE = 0.2;

  /** Takes out more of that ripple, whose peaks would hold a ceiling that falls quickly. */
  private static final double RIPPLE_SECONDS = 0.004;

  /** How fast the ceiling moves for each unit of shortfall, per second. */
  private static final double GAIN = 40;

  /** X·Q stays within this of what flows, or the voltage collapses once the bridge has room. */
  private static final double DEEPEST = 0.15;

  /** The ceiling rises as if the shortfall were at most this far under the tolerance. */
  private static final double LARGEST_ROOM = 0.05;

  /** On a weak grid Q moves the voltage far, so a quick rise would hunt. */
  private static final double SLOWER_PER_REACTANCE = 12;

  /** Without a shortfall the rise quickens with this time constant, up to the next factor. */
  private static final double QUICKENING_SECONDS = 0.15;

  private static final double LARGEST_HASTE = 100;

  /** A ceiling this far above the reference holds nothing back, and is dropped. */
  private static final double RELEASE = 0.01;

  /** It is dropped too once the voltage is this far below that of the last shortfall. */
  private static final double ROOM_OF_VOLTAGE = 0.1;

  private final double step;
  private final double quickening;
  private final LowPass shortfall;
  private double haste = 1;
  private double voltageAtLimit;
  private double ceiling = Double.POSITIVE_INFINITY;

  BridgeWatch(TimeScale scale) {
    step = GAIN * scale.period() / scale.slowdown();
    shortfall = new LowPass(scale.periods(RIPPLE_SECONDS));
    quickening = 1.0 / scale.periods(QUICKENING_SECONDS);
  }

  void reset() {
    shortfall.set(0);
    haste = 1;
    voltageAtLimit = 0;
    ceiling = Double.POSITIVE_INFINITY;
  }

  /** Takes in a period, before which the reference of P had just moved by {@code ownStep}. */
  void add(Signals signals, double ownStep) {
    double q = signals.reference[Q];
    double high = MoveLimiter.share((signals.likelyVoltage() - HIGH_VOLTAGE) / RANGE_OF_HIGH);
    double tolerance =
        (TOLERANCE + TOLERANCE_PER_POWER * Math.abs(signals.reference[P])) * (1 - STRICTER * high)
            + TOLERANCE_PER_ABSORBED * Math.max(0, -q)
            + TOLERANCE_PER_STEP * ownStep
            + TOLERANCE_PER_RIPPLE * signals.voltage.ripple()
            + signals.voltage.shock();
    double excess = shortfall.add(signals.current.meanShortfall()) - tolerance;
    if (excess > 0) {
      double lowest = signals.outputs[Q] - DEEPEST / signals.grid.reactance();
      ceiling = Math.min(ceiling, q);
      ceiling = Math.max(ceiling - step * excess, Math.min(ceiling, lowest));
      voltageAtLimit = signals.voltage.magnitude();
    } else {
      double slowness = 1 + SLOWER_PER_REACTANCE * signals.grid.reactance();
      ceiling += step * Math.min(-excess, LARGEST_ROOM) * haste / slowness;
    }
    if (ceiling > q + RELEASE || signals.voltage.magnitude() < voltageAtLimit - ROOM_OF_VOLTAGE) {
      ceiling = Double.POSITIVE_INFINITY;
    }
    boolean quickens = excess < -TOLERANCE / 2 && Double.isFinite(ceiling);
    haste = quickens ? Math.min(LARGEST_HASTE, haste * (1 + quickening)) : 1;
  }

  /** Returns the most Q, or infinity while the bridge has room. */
  double ceiling() {
    return ceiling;
  }

  void recall(double other) {
    ceiling = other;
  }
}
