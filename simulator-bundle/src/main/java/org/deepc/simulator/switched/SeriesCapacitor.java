package org.deepc.simulator.switched;

/**
 * A capacitor in series with the line. It takes the stages of a Runge-Kutta step with the filters.
 */
final class SeriesCapacitor {
  /** w: at a stage's trial point during a step, and the true one between steps. */
  final SpaceVector voltage = new SpaceVector();

  private final SpaceVector start = new SpaceVector();
  private final SpaceVector slope = new SpaceVector();
  private double elastance;

  /** Sets ωb·Xc, per unit a second. With 0 the capacitor is bypassed, which discharges it. */
  void setElastance(double value) {
    elastance = value;
    if (value == 0) {
      voltage.set(0, 0);
    }
  }

  void startStep() {
    start.set(voltage);
    slope.set(0, 0);
  }

  /** Adds the slope at the trial point to the step's, and tries so many seconds along it next. */
  void stage(SwitchedConverter[] converters, double weight, double seconds) {
    // dw/dt = ωb·Xc·Σg
    double re = 0;
    double im = 0;
    for (SwitchedConverter each : converters) {
      re += elastance * each.alpha.gridCurrent;
      im += elastance * each.beta.gridCurrent;
    }
    slope.set(slope.re + weight * re, slope.im + weight * im);
    voltage.set(start.re + seconds * re, start.im + seconds * im);
  }

  void endStep(double seconds) {
    voltage.set(start.re + seconds * slope.re, start.im + seconds * slope.im);
  }
}
