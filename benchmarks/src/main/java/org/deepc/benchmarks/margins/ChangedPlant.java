package org.deepc.benchmarks.margins;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.deepc.api.plant.Plant;
import org.deepc.api.plant.Sample;

/** A plant that, from some period on, answers each change of its inputs more strongly, or later. */
final class ChangedPlant implements Plant {
  /** Averages the noise out of the inputs about which the gain acts. */
  private static final double SMOOTHING = 0.02;

  private final Plant plant;
  private final double gain;
  private final int delay;
  private final Deque<double[]> waiting = new ArrayDeque<>();
  private final double[] rest = new double[3];
  private long periodsLeft;

  ChangedPlant(Plant plant, long fromPeriod, double gain, int delay) {
    this.plant = plant;
    this.gain = gain;
    this.delay = delay;
    periodsLeft = fromPeriod;
  }

  @Override
  public Duration period() {
    return plant.period();
  }

  @Override
  public void read(Sample sample) {
    periodsLeft--;
    plant.read(sample);
  }

  @Override
  public void write(double[] inputs) {
    if (periodsLeft > 0) {
      Arrays.setAll(rest, i -> rest[i] + SMOOTHING * (inputs[i] - rest[i]));
      plant.write(inputs);
      return;
    }
    double[] felt = new double[inputs.length];
    Arrays.setAll(felt, i -> rest[i] + gain * (inputs[i] - rest[i]));
    waiting.add(felt);
    plant.write(waiting.size() > delay ? waiting.remove() : rest);
  }

  @Override
  public void release() {
    plant.release();
  }
}
