package org.deepc.benchmarks.margins;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.deepc.api.plant.Plant;
import org.deepc.api.plant.Sample;

/** A plant that, from some period on, answers each change of its inputs more strongly, or later. */
final class ChangedPlant implements Plant {
  /** Averages the noise out of the inputs about which the gain acts. */
  private static final double SMOOTHING = 0.02;

  private final Plant plant;
  private final double gain;
  private final double delay;
  private final List<double[]> moves = new ArrayList<>();
  private final double[] rest = new double[3];
  private long periodsLeft;

  /** Takes the delay in periods. A move that comes within a period counts for its share of it. */
  ChangedPlant(Plant plant, long fromPeriod, double gain, double delay) {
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
    moves.add(inputs.clone());
    double[] newer = ago((int) delay);
    double[] older = ago((int) delay + 1);
    double[] felt = new double[inputs.length];
    Arrays.setAll(
        felt, i -> rest[i] + gain * (newer[i] + delay % 1 * (older[i] - newer[i]) - rest[i]));
    plant.write(felt);
  }

  private double[] ago(int periods) {
    return periods < moves.size() ? moves.get(moves.size() - 1 - periods) : rest;
  }

  @Override
  public void release() {
    plant.release();
  }
}
