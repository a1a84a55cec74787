package org.deepc.simulator.switched;

import static org.deepc.simulator.switched.Design.SAMPLE_TIME;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Converters that share their terminals and a {@link Network}. The circuit is integrated from each
 * switching edge to the next, by the classical Runge-Kutta method.
 */
public final class Bus {
  /** In radians of the fastest mode. A step of this length is wrong by 1e-3 of that mode. */
  private static final double LONGEST_TURN = 0.7;

  private final Source source;
  private final SwitchedConverter[] converters;
  private final Network network;
  private final SpaceVector sourceVoltage = new SpaceVector();
  private final CarrierMean meanVoltage = new CarrierMean();
  private double longestStep;

  /**
   * Starts without current, and with no load.
   *
   * @param peers the ratings of the converters that follow the neighbours, per unit of the first
   * @param live false to start with an open breaker, empty capacitors and blocked bridges
   */
  public Bus(Design design, List<Double> peers, boolean live, long seed) {
    source = new Source(design.ratedHertz());
    SplittableRandom seeds = new SplittableRandom(seed);
    int first = 1 + design.neighbours();
    converters = new SwitchedConverter[first + peers.size()];
    Arrays.setAll(
        converters,
        each ->
            new SwitchedConverter(
                design, each < first ? 1 : peers.get(each - first), live, seeds.split()));
    network = new Network(design, converters);
    setBreakerAndLoad(live, 0, 0);
    measure();
  }

  /** Returns the source, to be changed between samples. */
  public Source source() {
    return source;
  }

  /**
   * Returns a converter: 0 is the one under study, then come its neighbours, and then its peers.
   */
  public SwitchedConverter converter(int index) {
    return converters[index];
  }

  /** Sets the line and its series capacitor, per unit; a capacitor of 0 is bypassed. */
  public void setLine(double reactance, double resistance, double capacitorReactance) {
    network.setLine(reactance, resistance, capacitorReactance);
    chooseStep();
  }

  /** Sets the breaker to the line, and the load's powers at the rated voltage; per unit. */
  public void setBreakerAndLoad(boolean closed, double p, double q) {
    network.switchTo(closed, p, q);
    chooseStep();
  }

  private void chooseStep() {
    longestStep =
        LONGEST_TURN / (SAMPLE_TIME * (converters[0].alpha.fastestRate() + network.fastestDecay()));
  }

  /** Lets one sample pass. */
  public void step() {
    source.startSample();
    meanVoltage.startSample();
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
    double re = network.line.re;
    double im = network.line.im;
    SpaceVector angle = source.angle();
    into[place] = re * angle.re + im * angle.im;
    into[place + 1] = im * angle.re - re * angle.im;
  }

  private void integrate(double from, double to) {
    double seconds = (to - from) * SAMPLE_TIME;
    network.startStep();
    source.voltage(from, sourceVoltage);
    stage(1.0 / 6, seconds / 2, to - from);
    source.voltage((from + to) / 2, sourceVoltage);
    stage(1.0 / 3, seconds / 2, to - from);
    stage(1.0 / 3, seconds, to - from);
    source.voltage(to, sourceVoltage);
    stage(1.0 / 6, 0, to - from);
    network.endStep(seconds);
    for (SwitchedConverter converter : converters) {
      converter.endStep(seconds);
    }
  }

  private void stage(double weight, double seconds, double shareOfSample) {
    network.solve(sourceVoltage);
    meanVoltage.add(network.voltage, weight * shareOfSample);
    network.stage(weight, seconds);
    for (SwitchedConverter converter : converters) {
      converter.alpha.stage(network.voltage.re, weight, seconds);
      converter.beta.stage(network.voltage.im, weight, seconds);
    }
  }

  private void measure() {
    source.voltage(1, sourceVoltage);
    network.solve(sourceVoltage);
    for (SwitchedConverter converter : converters) {
      converter.measure(network.voltage, meanVoltage);
    }
  }
}
