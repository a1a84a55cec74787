package org.deepc.simulator.switched;

import static org.deepc.simulator.switched.Design.SAMPLE_TIME;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Converters that share their terminals and one line to a source. The circuit is integrated from
 * each switching edge to the next, by the classical Runge-Kutta method.
 */
public final class Bus {
  /** In radians of the fastest mode. A step of this length is wrong by 1e-3 of that mode. */
  private static final double LONGEST_TURN = 0.7;

  private final Design design;
  private final Source source;
  private final SwitchedConverter[] converters;
  private final SeriesCapacitor capacitor = new SeriesCapacitor();
  private final SpaceVector sourceVoltage = new SpaceVector();
  private final SpaceVector terminalVoltage = new SpaceVector();
  private double ofSource;
  private double ofCurrents;
  private double ofCapacitors;
  private double longestStep;

  /** Starts with the capacitors at rated voltage, no current, and a line of no impedance. */
  public Bus(Design design, long seed) {
    this.design = design;
    source = new Source(design.ratedHertz());
    SplittableRandom seeds = new SplittableRandom(seed);
    converters = new SwitchedConverter[1 + design.neighbours()];
    Arrays.setAll(converters, each -> new SwitchedConverter(design, seeds.split()));
    setLine(0, 0);
    measure();
  }

  /** Returns the source, to be changed between samples. */
  public Source source() {
    return source;
  }

  /** Returns a converter: 0 is the one under study, and the others are its neighbours. */
  public SwitchedConverter converter(int index) {
    return converters[index];
  }

  /** Sets the line's reactance at the rated frequency, and its resistance; per unit. */
  public void setLine(double reactance, double resistance) {
    // (X/ωb) dΣg/dt = v − R·Σg − w − E and each (L2/ωb) dg/dt = u − v, so that
    // v = (E + w + R·Σg + (X/L2)·Σu) / (1 + n·X/L2)
    double ratio = reactance / design.filter().l2();
    ofSource = 1 / (1 + converters.length * ratio);
    ofCurrents = resistance * ofSource;
    ofCapacitors = ratio * ofSource;
    double decay = design.baseOmega() * converters.length * ofCurrents / design.filter().l2();
    longestStep = LONGEST_TURN / (SAMPLE_TIME * (converters[0].alpha.fastestRate() + decay));
  }

  /** Sets the reactance of the line's series capacitor, per unit; 0 bypasses it. */
  public void setSeriesCapacitor(double reactance) {
    capacitor.setElastance(design.baseOmega() * reactance);
  }

  /** Lets one sample pass. */
  public void step() {
    source.startSample();
    for (SwitchedConverter converter : converters) {
      converter.startSample();
    }
    double time = 0;
    while (time < 1) {
      double next = Math.min(1, time + longestStep);
      for (SwitchedConverter converter : converters) {
        next = converter.startStep(time, next);
      }
      integrate(time, next);
      time = next;
    }
    measure();
  }

  /** Returns the angle by which a converter's frame leads the source, from −π to π radians. */
  public double angleAheadOfSource(int index) {
    SpaceVector frame = converters[index].frame();
    SpaceVector angle = source.angle();
    return Math.atan2(
        frame.im * angle.re - frame.re * angle.im, frame.re * angle.re + frame.im * angle.im);
  }

  /** Puts d and q of the current into the line at this place, in the frame of the source. */
  public void lineCurrent(double[] into, int place) {
    double re = 0;
    double im = 0;
    for (SwitchedConverter each : converters) {
      re += each.alpha.gridCurrent;
      im += each.beta.gridCurrent;
    }
    SpaceVector angle = source.angle();
    into[place] = re * angle.re + im * angle.im;
    into[place + 1] = im * angle.re - re * angle.im;
  }

  private void integrate(double from, double to) {
    double seconds = (to - from) * SAMPLE_TIME;
    capacitor.startStep();
    source.voltage(from, sourceVoltage);
    stage(1.0 / 6, seconds / 2);
    source.voltage((from + to) / 2, sourceVoltage);
    stage(1.0 / 3, seconds / 2);
    stage(1.0 / 3, seconds);
    source.voltage(to, sourceVoltage);
    stage(1.0 / 6, 0);
    capacitor.endStep(seconds);
    for (SwitchedConverter converter : converters) {
      converter.endStep(seconds);
    }
  }

  private void stage(double weight, double seconds) {
    solveTerminalVoltage();
    capacitor.stage(converters, weight, seconds);
    for (SwitchedConverter converter : converters) {
      converter.alpha.stage(terminalVoltage.re, weight, seconds);
      converter.beta.stage(terminalVoltage.im, weight, seconds);
    }
  }

  private void solveTerminalVoltage() {
    double re = ofSource * (sourceVoltage.re + capacitor.voltage.re);
    double im = ofSource * (sourceVoltage.im + capacitor.voltage.im);
    for (SwitchedConverter each : converters) {
      re += ofCurrents * each.alpha.gridCurrent + ofCapacitors * each.alpha.capacitorVoltage;
      im += ofCurrents * each.beta.gridCurrent + ofCapacitors * each.beta.capacitorVoltage;
    }
    terminalVoltage.set(re, im);
  }

  private void measure() {
    source.voltage(1, sourceVoltage);
    solveTerminalVoltage();
    for (SwitchedConverter converter : converters) {
      converter.measure(terminalVoltage);
    }
  }
}
