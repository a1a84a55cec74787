package org.deepc.supervisor.cycle;

import org.jspecify.annotations.Nullable;

/** The trips that only a forming unit has. Values are per unit. */
final class FormingWatch {
  /** With more Vq or less Vd, the voltage is further from the frame than any load puts it. */
  private static final double ASTRAY_VQ = 0.5;

  private static final double ASTRAY_VD = -0.1;

  /** Slipping poles pass through step, so time astray is forgotten this many times more slowly. */
  private static final int MEMORY = 4;

  private static final double ASTRAY_SECONDS = 0.6;

  /** Just beyond the frequency at which the machine stops following its droop. */
  private static final double FARTHEST_OFFSET = 0.051;

  private static final double OVERLOAD_SECONDS = 2;

  /** No fault shakes the voltage this hard for this long, but a filter that resonates does. */
  private static final double RESONANT_SHOCK = 0.1;

  private static final double RESONANT_SECONDS = 0.25;

  private final int mostAstray;
  private final int mostResonant;
  private final Streak resonant = new Streak();
  private final int mostOverloaded;
  private final Streak overloaded = new Streak();
  private int astray;

  FormingWatch(TimeScale scale) {
    mostAstray = MEMORY * scale.periods(ASTRAY_SECONDS);
    mostResonant = scale.periods(RESONANT_SECONDS);
    mostOverloaded = scale.periods(OVERLOAD_SECONDS);
  }

  void reset() {
    astray = 0;
    overloaded.clear();
    resonant.clear();
  }

  /** Takes in a period in which a limit may have held, and returns why to trip, or null. */
  @Nullable TripCause check(Signals signals, boolean limited) {
    VoltageMeter voltage = signals.voltage;
    if (Double.isNaN(voltage.magnitude())) {
      return TripCause.BAD_QUALITY;
    }
    boolean isAstray = Math.abs(voltage.vq()) > ASTRAY_VQ || voltage.meanVd() < ASTRAY_VD;
    astray = Math.max(0, Math.min(mostAstray, astray + (isAstray ? MEMORY : -1)));
    boolean farOff = Math.abs(signals.frequency.offset()) > FARTHEST_OFFSET;
    if (overloaded.lasts(limited && farOff, mostOverloaded)) {
      return TripCause.OVERLOADED;
    }
    if (resonant.lasts(voltage.shock() > RESONANT_SHOCK, mostResonant)) {
      return TripCause.OSCILLATION;
    }
    return astray == mostAstray ? TripCause.SYNCHRONISM_LOST : null;
  }
}
