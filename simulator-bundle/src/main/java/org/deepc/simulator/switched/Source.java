package org.deepc.simulator.switched;

import static org.deepc.simulator.switched.Design.SAMPLE_TIME;

import java.util.List;

/**
 * The voltage behind the line: its sequences, harmonics, frequency, and faults that end in time.
 */
public final class Source {
  /**
   * A part of the voltage: amplitude·exp(j·(angle + 2π·hertz·t)) in the stationary frame.
   *
   * @param amplitude per unit; it may be negative
   * @param angle in radians, now
   * @param hertz below zero for a negative sequence
   */
  public record Wave(double amplitude, double angle, double hertz) {}

  private final SpaceVector angle = new SpaceVector(1, 0);
  private final SpaceVector sixfold = new SpaceVector();
  private final SpaceVector twelvefold = new SpaceVector();
  private final SpaceVector start = new SpaceVector();
  private final SpaceVector middle = new SpaceVector();
  private final SpaceVector end = new SpaceVector();
  private double positive = 1;
  private double negative;
  private double fifth;
  private double seventh;
  private double eleventh;
  private double thirteenth;
  private double hertz;
  private double wantedHertz;
  private double hertzPerSample;
  private double faultPositive;
  private double faultNegative;
  private long faultSamples;
  private double toneD;
  private double toneQ;
  private double toneHertz;
  private double tonePhase;

  /** Starts at 1 per unit, with the peak in phase A. */
  public Source(double hertz) {
    setFrequency(hertz, 0);
    evaluate(end);
  }

  /** Sets the fundamental's sequences, per unit. Both peak in phase A at the same instant. */
  public void setSequences(double newPositive, double newNegative) {
    positive = newPositive;
    negative = newNegative;
  }

  /** Sets the amplitudes of the harmonics, per unit. */
  public void setHarmonics(double h5, double h7, double h11, double h13) {
    fifth = h5;
    seventh = h7;
    eleventh = h11;
    thirteenth = h13;
  }

  /** Moves the frequency to so many hertz, at so many hertz a second; at once if that is 0. */
  public void setFrequency(double newHertz, double ramp) {
    wantedHertz = newHertz;
    hertzPerSample = ramp * SAMPLE_TIME;
    hertz = ramp == 0 ? newHertz : hertz;
  }

  /** Adds (d + j·q)·sin(2π·f·t) from now on, in the frame of the fundamental; per unit. */
  public void setTone(double d, double q, double newHertz) {
    toneD = d;
    toneQ = q;
    toneHertz = newHertz;
    tonePhase = 0;
  }

  /** Returns the fundamental, its negative sequence, four harmonics and a tone's two sidebands. */
  public List<Wave> waves() {
    double theta = Math.atan2(angle.im, angle.re);
    double sideband = Math.hypot(toneD, toneQ) / 2;
    double axis = theta + Math.atan2(toneQ, toneD);
    return List.of(
        harmonic(forward(), 1, theta),
        harmonic(backward(), -1, theta),
        harmonic(fifth, -5, theta),
        harmonic(seventh, 7, theta),
        harmonic(eleventh, -11, theta),
        harmonic(thirteenth, 13, theta),
        new Wave(sideband, axis + tonePhase - Math.PI / 2, hertz + toneHertz),
        new Wave(sideband, axis - tonePhase + Math.PI / 2, hertz - toneHertz));
  }

  private Wave harmonic(double amplitude, int order, double theta) {
    return new Wave(amplitude, order * theta, order * hertz);
  }

  /** Turns the angle at once. */
  public void jump(double radians) {
    sixfold.set(Math.cos(radians), Math.sin(radians));
    angle.setProduct(angle, sixfold);
  }

  /**
   * Starts a fault, in place of any that still lasts.
   *
   * @param phases 3 for all, 2 for B to C, or 1 for A to ground
   * @param retained the share of the voltage that is left in those phases, or between them
   */
  public void startFault(int phases, double retained, double seconds) {
    double lost = 1 - retained;
    faultPositive = 1 - lost * (phases == 3 ? 1 : phases == 2 ? 1.0 / 2 : 1.0 / 3);
    faultNegative = lost * (phases == 3 ? 0 : phases == 2 ? 1.0 / 2 : -1.0 / 3);
    faultSamples = Math.round(seconds / SAMPLE_TIME);
  }

  /** Moves on by one sample, within which {@link #voltage} then interpolates. */
  public void startSample() {
    hertz += Math.max(-hertzPerSample, Math.min(hertzPerSample, wantedHertz - hertz));
    double halfway = Design.perSample(hertz) / 2;
    evaluate(start);
    angle.turnSlightly(halfway);
    tonePhase += Design.perSample(toneHertz) / 2;
    evaluate(middle);
    angle.turnSlightly(halfway);
    tonePhase += Design.perSample(toneHertz) / 2;
    angle.normalise();
    evaluate(end);
    faultSamples = Math.max(0, faultSamples - 1);
  }

  /** Gives E at a time from 0 to 1 in the sample, on the parabola through start, middle and end. */
  void voltage(double time, SpaceVector into) {
    double ofStart = (2 * time - 1) * (time - 1);
    double ofMiddle = 4 * time * (1 - time);
    double ofEnd = (2 * time - 1) * time;
    into.set(
        ofStart * start.re + ofMiddle * middle.re + ofEnd * end.re,
        ofStart * start.im + ofMiddle * middle.im + ofEnd * end.im);
  }

  /** Returns exp(jθ), on loan. */
  SpaceVector angle() {
    return angle;
  }

  // E = E₊·exp(jθ) + E₋·exp(−jθ) + exp(jθ)·(h5·exp(−j6θ) + h7·exp(j6θ) + h11·… + h13·exp(j12θ))
  private void evaluate(SpaceVector into) {
    double backward = backward();
    double tone = toneHertz == 0 ? 0 : Math.sin(tonePhase);
    into.set(forward() + tone * toneD, tone * toneQ);
    if (fifth + seventh + eleventh + thirteenth > 0) {
      sixfold.setProduct(angle, angle);
      sixfold.setProduct(sixfold, angle);
      sixfold.setProduct(sixfold, sixfold);
      twelvefold.setProduct(sixfold, sixfold);
      into.re += (seventh + fifth) * sixfold.re + (thirteenth + eleventh) * twelvefold.re;
      into.im += (seventh - fifth) * sixfold.im + (thirteenth - eleventh) * twelvefold.im;
    }
    into.setProduct(into, angle);
    into.re += backward * angle.re;
    into.im -= backward * angle.im;
  }

  private double forward() {
    return faultSamples > 0 ? positive * faultPositive : positive;
  }

  private double backward() {
    return faultSamples > 0 ? negative + positive * faultNegative : negative;
  }
}
