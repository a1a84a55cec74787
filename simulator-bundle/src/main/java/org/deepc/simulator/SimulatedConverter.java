package org.deepc.simulator;

import java.time.Duration;
import java.util.Random;
import java.util.SplittableRandom;
import org.deepc.api.config.Durations;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.Plant;
import org.deepc.api.plant.Quality;
import org.deepc.api.plant.Sample;
import org.deepc.api.plant.SimulatedGrid;

/**
 * A converter in lockstep with its caller: each {@link #write} or {@link #release} lets exactly one
 * period pass, without allocating. One thread at a time may step and read it; any thread may change
 * its grid.
 */
public final class SimulatedConverter implements Plant, SimulatedGrid {
  /** The radius of the circle that the current reference is scaled back onto, per unit. */
  public static final double CURRENT_LIMIT = PowerStage.CURRENT_LIMIT;

  /** Keeps the noise independent of an excitation that was given the same seed. */
  private static final long NOISE_STREAM = 0x6e6f697365L;

  private final Duration period;
  private final int stepsPerPeriod;
  private final AdjustableGrid grid;
  private final PowerStage stage;
  private final LocalPll pll;
  private final DelayLine moves = new DelayLine();
  private final Random random;
  private final double[] applied = new double[Converter.INPUTS];
  private final double[] noise = new double[Converter.OUTPUTS];
  private volatile double noiseDeviation;
  private volatile int delay;
  private double jumpsTaken;

  /** Starts at rest, as {@code Simulator1} of {@code Converter1}. */
  public SimulatedConverter(SimulatorSettings settings) {
    this("Simulator1", "Converter1", settings);
  }

  /** Starts at rest: rated voltage, no current, the frame in step with the grid. */
  public SimulatedConverter(String name, String unit, SimulatorSettings settings) {
    period = settings.period();
    stepsPerPeriod = (int) ((period.toNanos() - 1) / Transition.LONGEST_STEP + 1);
    double stepSeconds = Durations.seconds(period) / stepsPerPeriod;
    grid = new AdjustableGrid(name, unit, settings.grid(), stepSeconds);
    stage = new PowerStage(stepSeconds);
    pll = new LocalPll(stepSeconds);
    // Random's Gaussian numbers are specified, so a seed means the same on every Java release.
    random = new Random(new SplittableRandom(settings.seed() ^ NOISE_STREAM).nextLong());
    adoptNoiseAndDelay(settings);
  }

  /** Takes these two settings from the next period on. Any thread may call it. */
  public void adoptNoiseAndDelay(SimulatorSettings settings) {
    noiseDeviation = Math.sqrt(settings.noisePower() / Durations.seconds(period));
    delay = settings.delay();
  }

  @Override
  public Duration period() {
    return period;
  }

  @Override
  public boolean waitsForController() {
    return true;
  }

  @Override
  public void read(Sample sample) {
    sample.quality = Quality.GOOD;
    for (int output = 0; output < Converter.OUTPUTS; output++) {
      sample.outputs[output] = stage.output(output) + noise[output];
    }
    System.arraycopy(applied, 0, sample.inputs, 0, Converter.INPUTS);
    stage.measurePhaseA(sample);
  }

  /** A move that is not finite is not applied: the converter's own PLL has that period. */
  @Override
  public void write(double[] inputs) {
    for (int input = 0; input < Converter.INPUTS; input++) {
      if (!Double.isFinite(inputs[input])) {
        release();
        return;
      }
    }
    moves.push(inputs);
    System.arraycopy(moves.aged(delay), 0, applied, 0, Converter.INPUTS);
    runPeriod(false);
  }

  /** The converter's own PLL turns the frame, and the current references stay as they are. */
  @Override
  public void release() {
    runPeriod(true);
    moves.push(applied);
  }

  /** Returns an output at the end of the last period, without noise; per unit. */
  public double trueOutput(int index) {
    return stage.output(index);
  }

  /** Returns an input that reached the converter in the last period, after the delay; per unit. */
  public double appliedInput(int index) {
    return applied[index];
  }

  /** Returns the magnitude of the converter's current at the end of the last period, per unit. */
  public double current() {
    return stage.current();
  }

  /** Returns the angle by which the frame leads the grid, from -π to π radians. */
  public double angleAheadOfGrid() {
    return stage.angleAheadOfGrid();
  }

  @Override
  public String name() {
    return grid.name();
  }

  @Override
  public String unit() {
    return grid.unit();
  }

  @Override
  public double get(Parameter parameter) {
    return grid.get(parameter);
  }

  @Override
  public void set(Parameter parameter, double value) {
    grid.set(parameter, value);
  }

  private void runPeriod(boolean onOwnPll) {
    double jumps = grid.allJumps();
    stage.advanceGridAngle(Math.toRadians(jumps - jumpsTaken));
    jumpsTaken = jumps;
    Transition transition = grid.transition();
    for (int step = 0; step < stepsPerPeriod; step++) {
      if (onOwnPll) {
        applied[Converter.D_OMEGA] = pll.step(stage.output(Converter.VQ));
      } else {
        pll.follow(applied[Converter.D_OMEGA]);
      }
      stage.step(transition, applied);
    }
    double deviation = noiseDeviation;
    for (int output = 0; output < Converter.OUTPUTS; output++) {
      noise[output] = deviation == 0 ? 0 : deviation * random.nextGaussian();
    }
  }
}
