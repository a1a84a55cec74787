package org.deepc.controller.circuit;

import static org.deepc.api.plant.Converter.D_OMEGA;
import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.INPUTS;
import static org.deepc.api.plant.Converter.IQ_REF;

import java.time.Duration;
import java.util.Arrays;
import org.deepc.api.control.CycleRig;
import org.deepc.api.control.Interval;
import org.deepc.api.plant.Plant;
import org.deepc.api.plant.Quality;
import org.deepc.api.plant.Sample;

/** A fitted converter as a plant, whose gain and delay can be changed. */
public final class FittedPlant implements Plant {
  /** The most periods by which the moves can be made late. */
  public static final int LONGEST_DELAY = 32;

  /** The index of Vd, after the outputs. */
  public static final int VD = Circuit.VD;

  private static final int KEPT = LONGEST_DELAY + 2;

  /** Averages the noise out of the inputs about which a change acts. */
  private static final double SMOOTHING = 0.02;

  /** A converter limits its current to this, or to the most that was recorded; per unit. */
  private static final double CURRENT_LIMIT = 1.2;

  /** It limits dOmega too. */
  private static final Interval SPEEDS = Interval.plusMinus(0.5);

  private static final double[] NONE = {};

  private final Duration period;
  private final Circuit.Run circuit;
  private final double[] mean;
  private final Noise noise;
  private final double currentLimit;
  private final boolean measuresVd;
  private final boolean ripples;
  private final double[] rest = new double[INPUTS];
  private final double[][] moves = new double[KEPT][INPUTS];
  private final double[] felt = new double[INPUTS];
  private final double[] bias;
  private double[] signals;
  private final double[][] recorded;

  /** The recorded row that the sensors show in place of the circuit's outputs, or none. */
  private double[] shown = NONE;

  private int periods;
  private boolean replaying;
  private boolean changed;
  private double gain = 1;
  private double delay;
  private double jumped;

  /** Starts at rest. */
  public FittedPlant(FittedConverter converter, Duration period, boolean measuresVd) {
    this.period = period;
    this.measuresVd = measuresVd;
    circuit = converter.circuit.start();
    // The noise starts after these rows, and its harmonics are in step with the circuit's frame.
    signals = circuit.step(felt);
    for (int row = 0; row < Excerpt.SETTLING_ROWS; row++) {
      signals = circuit.step(felt);
    }
    mean = converter.mean;
    bias = converter.bias;
    ripples = converter.circuit.ripples();
    noise = converter.noise;
    recorded = converter.recorded;
    currentLimit =
        Arrays.stream(recorded)
            .mapToDouble(row -> Math.sqrt(row[ID_REF] * row[ID_REF] + row[IQ_REF] * row[IQ_REF]))
            .reduce(CURRENT_LIMIT, Math::max);
  }

  /** Returns a new cycle of a rig on this plant. */
  public CycleRig.Run startUnder(CycleRig rig) {
    return rig.start(this, mean[D_OMEGA], resting(Circuit.VD));
  }

  /**
   * Lets a cycle make the recording again, and returns false if it trips. It sees the recorded
   * outputs, so that its meters come to read what the unit's did. The circuit stands still
   * meanwhile: ringing that was left in it would hand the moves to the PLL, and hide the model.
   */
  public boolean replay(CycleRig.Run cycle) {
    replaying = true;
    boolean held = true;
    for (int row = 0; row < recorded.length && held; row++) {
      held = cycle.stepRecording(recorded[row]);
      shown = recorded[row];
    }
    replaying = false;
    return held;
  }

  /** Returns whether it has a recording to replay, and carries no active current but for that. */
  public boolean wasRecordedIdle() {
    return recorded.length > 0 && mean[ID_REF] == 0;
  }

  /** Returns whether a sensor's offset charges a series capacitor, so that the voltage ripples. */
  public boolean ripples() {
    return ripples;
  }

  /** Returns an output at the operating point. */
  public double resting(int output) {
    return mean[INPUTS + output];
  }

  /** Returns the standard deviation of the noisiest output's noise, per unit. */
  public double noise() {
    return noise.largest();
  }

  /**
   * From now on, answers each change of the inputs so many times more strongly and so many periods
   * later. The grid's phase jumps by an angle in radians.
   */
  public void change(double newGain, double newDelay, double jump) {
    changed = true;
    gain = newGain;
    delay = newDelay;
    Arrays.stream(moves).forEach(move -> Arrays.fill(move, 0));
    circuit.jump(jump);
    jumped = jump;
  }

  /** Returns an output's distance from the operating point, without the noise. */
  public double deviation(int output) {
    return signals[output] - bias[output] + noise.ofJump(periods, output, jumped);
  }

  @Override
  public Duration period() {
    return period;
  }

  @Override
  public void read(Sample sample) {
    sample.quality = Quality.GOOD;
    System.arraycopy(mean, 0, sample.inputs, 0, INPUTS);
    Arrays.setAll(sample.outputs, this::measure);
    sample.vd = measuresVd ? measure(Circuit.VD) : Double.NaN;
  }

  private double measure(int signal) {
    return INPUTS + signal < shown.length
        ? shown[INPUTS + signal]
        : resting(signal) + deviation(signal) + noise.at(periods, signal);
  }

  @Override
  public void write(double[] inputs) {
    if (replaying) {
      return;
    }
    int whole = (int) delay;
    double[] newest = moves[periods % KEPT];
    double[] newer = moves[Math.floorMod(periods - whole, KEPT)];
    double[] older = moves[Math.floorMod(periods - whole - 1, KEPT)];
    for (int i = 0; i < INPUTS; i++) {
      rest[i] += changed ? 0 : SMOOTHING * (inputs[i] - mean[i] - rest[i]);
      newest[i] = inputs[i] - mean[i] - rest[i];
      felt[i] = rest[i] + gain * (newer[i] + (delay - whole) * (older[i] - newer[i]));
    }
    limitFelt();
    signals = circuit.step(felt);
    shown = NONE;
    periods++;
  }

  private void limitFelt() {
    double id = mean[ID_REF] + felt[ID_REF];
    double iq = mean[IQ_REF] + felt[IQ_REF];
    double excess = Math.max(0, 1 - currentLimit / Math.sqrt(id * id + iq * iq));
    felt[D_OMEGA] = SPEEDS.clamp(felt[D_OMEGA]);
    felt[ID_REF] -= excess * id;
    felt[IQ_REF] -= excess * iq;
  }

  @Override
  public void release() {
    write(mean);
  }
}
