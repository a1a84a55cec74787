package org.deepc.supervisor.settings;

/** What a device that runs the cycle does when its runtime has been silent for long. */
public enum AfterSilence {
  /** Nothing: it keeps its state and its setpoints. */
  HOLD,
  /** It switches to the PLL, and keeps its setpoints. */
  PLL,
  /** It switches to the PLL, and goes to the safe setpoints. */
  SAFE
}
