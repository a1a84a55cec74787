package org.deepc.simulator.switched;

import java.util.SplittableRandom;
import org.deepc.api.control.Interval;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.Drive;
import org.deepc.api.plant.Sample;

/** One converter on a {@link Bus}: its bridge, filter, sensors and 10 kHz loops, wired together. */
public final class SwitchedConverter {
  /** The index of Vd among the signals, after the outputs of {@link Converter}. */
  public static final int VD = Meter.VD;

  private static final double CURRENT_LIMIT = 1.2;
  private static final double LIVE = 0.85;
  private static final Interval FRAME_RANGE = Interval.plusMinus(0.5);

  private enum Control {
    REMOTE,
    HOLDING_CURRENT,
    HOLDING_POWER
  }

  final LclFilter alpha;
  final LclFilter beta;

  /** Per unit of the first converter on its bus. Its own values are per unit of this. */
  final double rating;

  private final Bridge bridge;
  private final Sensors sensors;
  private final Meter meter;
  private final CurrentLoop loop;
  private final Pll pll;
  private final VirtualAdmittance admittance;
  private final double baseAdvance;
  private final boolean integrating;
  private final SpaceVector frame = new SpaceVector(1, 0);
  private final SpaceVector reference = new SpaceVector();
  private final SpaceVector withAdmittance = new SpaceVector();
  private final SpaceVector power = new SpaceVector();
  private final SpaceVector bridgeVoltage = new SpaceVector();
  private final SpaceVector voltage = new SpaceVector();
  private final SpaceVector current = new SpaceVector();
  private final SpaceVector reported = new SpaceVector();
  private final SpaceVector voltageInFrame = new SpaceVector();
  private final SpaceVector currentInFrame = new SpaceVector();
  private Control control = Control.HOLDING_CURRENT;
  private Drive drive;
  private double vRef;
  private double deltaOmega;
  private double peakCurrent;

  SwitchedConverter(Design design, double rating, boolean live, SplittableRandom random) {
    this.rating = rating;
    drive = live ? Drive.FOLLOWING : Drive.BLOCKED;
    admittance = new VirtualAdmittance(design);
    alpha = new LclFilter(design, live ? 1 : 0);
    beta = new LclFilter(design, 0);
    bridge = new Bridge(design.bridge());
    sensors = new Sensors(design.sensors(), random);
    meter = new Meter(design.sensors(), live ? 1 : 0);
    loop = new CurrentLoop(design, live ? 1 : 0);
    pll = new Pll(design, live ? 1 : 0);
    baseAdvance = Design.perSample(design.ratedHertz());
    integrating = design.sensors().integrating();
  }

  /** Obeys a controller's inputs, in the order of {@link Converter}. */
  public void obey(double[] inputs, Drive newDrive, double newVRef) {
    drive = newDrive;
    vRef = newVRef;
    control = Control.REMOTE;
    deltaOmega = FRAME_RANGE.clamp(inputs[Converter.D_OMEGA]);
    setReference(inputs[Converter.ID_REF], inputs[Converter.IQ_REF]);
  }

  /** Runs on its own PLL, with the current reference that it has. If it was forming, it blocks. */
  public void holdCurrent() {
    if (drive != Drive.FOLLOWING) {
      drive = Drive.BLOCKED;
      reference.set(0, 0);
    }
    control = Control.HOLDING_CURRENT;
  }

  /** Runs on its own PLL, with i_ref = (P0 − j·Q0)/V̂ at every sample. */
  public void holdPower(double p0, double q0) {
    control = Control.HOLDING_POWER;
    // It has nothing to follow until something else has made the bus live.
    drive = drive == Drive.BLOCKED && pll.voltage() < LIVE ? drive : Drive.FOLLOWING;
    power.set(p0, q0);
  }

  /** Starts the span that the peak current and averaged measurements cover. */
  public void startPeriod() {
    meter.startPeriod();
    peakCurrent = 0;
  }

  /** Gives the inputs of the last sample, after their limits. */
  public void inputs(double[] into) {
    into[Converter.D_OMEGA] = deltaOmega;
    into[Converter.ID_REF] = reference.re;
    into[Converter.IQ_REF] = reference.im;
  }

  /** Fills in the outputs and Vd as measured, and phase A as it is. */
  public void read(Sample sample) {
    for (int output = 0; output < Converter.OUTPUTS; output++) {
      sample.outputs[output] = meter.reading(output);
    }
    sample.vd = meter.reading(VD);
    sample.canForm = true;
    sample.phaseVoltage = voltage.phaseA();
    sample.phaseCurrent = current.phaseA();
  }

  /** Returns an output, or {@link #VD}, as it truly is. */
  public double trueSignal(int index) {
    voltageInFrame.setInFrame(voltage, frame);
    currentInFrame.setInFrame(current, frame);
    return Meter.signal(index, voltageInFrame, currentInFrame);
  }

  /** Returns the magnitude of the converter's current. */
  public double current() {
    return Math.sqrt(current.re * current.re + current.im * current.im);
  }

  /** Returns the largest current in any phase since the period started, ripple included. */
  public double peakCurrent() {
    return peakCurrent;
  }

  SpaceVector frame() {
    return frame;
  }

  void startSample() {
    if (control == Control.HOLDING_POWER) {
      setReference(power.re / pll.voltage(), -power.im / pll.voltage());
    }
    if (control == Control.REMOTE) {
      pll.follow(sensors.voltage, deltaOmega);
    } else {
      deltaOmega = FRAME_RANGE.clamp(pll.step(sensors.voltage));
    }
    bridge.startSample(current);
    driveBridge();
    frame.turnSlightly(baseAdvance * (1 + deltaOmega));
    frame.normalise();
  }

  private void driveBridge() {
    withAdmittance.set(reference);
    if (drive == Drive.FORMING) {
      admittance.addTo(withAdmittance, vRef, sensors.voltage);
      shorten(withAdmittance);
    } else {
      admittance.reset();
    }

    if (drive == Drive.BLOCKED) {
      loop.standBy(sensors, frame, 1 + deltaOmega, bridge);
    } else {
      loop.step(withAdmittance, sensors, frame, 1 + deltaOmega, bridge);
    }
  }

  /** Returns how far a step from this time may go: to the limit, or to this bridge's next edge. */
  double startStep(double time, double limit) {
    bridge.voltage(time, bridgeVoltage);
    boolean blocked = drive == Drive.BLOCKED;
    boolean conducts = !blocked || bridge.rectify(alpha, beta, bridgeVoltage);
    alpha.setBridge(blocked, conducts);
    beta.setBridge(blocked, conducts);
    alpha.bridgeVoltage = bridgeVoltage.re;
    beta.bridgeVoltage = bridgeVoltage.im;
    alpha.startStep();
    beta.startStep();
    return bridge.nextEdge(time, limit);
  }

  void endStep(double seconds) {
    alpha.endStep(seconds);
    beta.endStep(seconds);
    if (drive == Drive.BLOCKED
        && alpha.current * bridgeVoltage.re + beta.current * bridgeVoltage.im > 0) {
      // Diodes let no current turn round.
      alpha.current = 0;
      beta.current = 0;
    }
    current.set(alpha.current, beta.current);
    double inA = Math.abs(current.re);
    double inBorC = (inA + SpaceVector.SQRT3 * Math.abs(current.im)) / 2;
    peakCurrent = Math.max(peakCurrent, Math.max(inA, inBorC));
  }

  void measure(SpaceVector terminalVoltage, CarrierMean mean) {
    voltage.set(terminalVoltage);
    sensors.sample(voltage, current, frame);
    reported.set(sensors.voltage);
    if (integrating) {
      // The loops keep their sample, since a delay would take the filter's damping from them.
      mean.replace(voltage, baseAdvance * (1 + deltaOmega));
      reported.set(voltage.re - terminalVoltage.re, voltage.im - terminalVoltage.im);
      reported.setInFrame(reported, frame);
      reported.set(reported.re + sensors.voltage.re, reported.im + sensors.voltage.im);
    }
    meter.add(reported, sensors.current);
  }

  private void setReference(double id, double iq) {
    reference.set(id, iq);
    shorten(reference);
  }

  private static void shorten(SpaceVector i) {
    double scale = Math.min(1, CURRENT_LIMIT / Math.sqrt(i.re * i.re + i.im * i.im));
    i.set(scale * i.re, scale * i.im);
  }
}
