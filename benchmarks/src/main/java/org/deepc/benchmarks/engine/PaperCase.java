package org.deepc.benchmarks.engine;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.deepc.api.data.Segment;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.Sample;
import org.deepc.engine.Formulation;
import org.deepc.engine.Planner;
import org.deepc.engine.Problem;
import org.deepc.engine.data.DataMatrix;
import org.deepc.engine.data.Shape;
import org.deepc.engine.data.Structure;
import org.deepc.simulator.Grid;
import org.deepc.simulator.SimulatedConverter;
import org.deepc.simulator.SimulatorSettings;

/** The paper's sizes, tuning and experiment, on the simulated converter with measurement noise. */
final class PaperCase {
  static final Shape SHAPE = new Shape(Converter.INPUTS, Converter.OUTPUTS, 6, 12);
  static final int ROWS = 500;
  static final double R = 1;
  static final double Q = 400;
  static final double LAMBDA_Y = 1e4;
  static final double LAMBDA_G = 10;

  private static final double PERIOD_SECONDS = 1e-3;
  private static final double NOISE_POWER = 1e-7;
  private static final double EXCITATION = Math.sqrt(6e-7 / PERIOD_SECONDS);
  private static final int SETTLING_ROWS = 500;

  private final SimulatedConverter converter =
      new SimulatedConverter(
          new SimulatorSettings(Duration.ofMillis(1), 1, NOISE_POWER, 0, Grid.STIFF));
  private final Sample sample = new Sample();

  /** The recorded rows. */
  final Segment data;

  /** Records so many rows under a PLL. */
  PaperCase(int rows) {
    Random random = new Random(1);
    double[][] recorded = new double[SETTLING_ROWS + rows][];
    double integral = 0;
    for (int row = 0; row < recorded.length; row++) {
      double vq = sample.outputs[Converter.VQ];
      integral += vq * PERIOD_SECONDS;
      double[] inputs = {0.33 * vq + 17 * integral, 0.2, 0};
      Arrays.setAll(inputs, i -> inputs[i] + EXCITATION * random.nextGaussian());
      recorded[row] = apply(inputs);
    }
    data = Segment.of(recorded).slice(SETTLING_ROWS, recorded.length);
  }

  /** Returns the paper's problem on some data. */
  static Problem problem(Segment data) {
    return new Problem(
        DataMatrix.of(SHAPE, Structure.HANKEL, List.of(data)),
        Formulation.paper(SHAPE, new double[] {R}, new double[] {Q}, LAMBDA_Y),
        LAMBDA_G);
  }

  /**
   * Carries on in closed loop, through the references in turn, and returns each step's parameters.
   */
  double[][] closedLoop(Planner planner, double[][] references, int stepsEach, int steps) {
    double[] parameters = new double[SHAPE.futureInputRow() + SHAPE.outputs()];
    for (int row = data.rows() - SHAPE.past(); row < data.rows(); row++) {
      int index = row;
      remember(
          IntStream.range(0, SHAPE.signals()).mapToDouble(i -> data.get(index, i)).toArray(),
          parameters);
    }
    double[][] sequence = new double[steps][];
    double[] move = new double[SHAPE.inputs()];
    for (int step = 0; step < steps; step++) {
      double[] reference = references[step / stepsEach % references.length];
      System.arraycopy(reference, 0, parameters, SHAPE.futureInputRow(), reference.length);
      sequence[step] = parameters.clone();
      planner.plan(parameters, move);
      remember(apply(move), parameters);
    }
    return sequence;
  }

  private double[] apply(double[] inputs) {
    converter.write(inputs);
    converter.read(sample);
    return DoubleStream.concat(Arrays.stream(inputs), Arrays.stream(sample.outputs)).toArray();
  }

  private static void remember(double[] row, double[] parameters) {
    int inputs = SHAPE.inputs();
    int outputs = SHAPE.outputs();
    System.arraycopy(parameters, inputs, parameters, 0, SHAPE.pastOutputRow() - inputs);
    System.arraycopy(row, 0, parameters, SHAPE.pastOutputRow() - inputs, inputs);
    int first = SHAPE.pastOutputRow();
    System.arraycopy(parameters, first + outputs, parameters, first, (SHAPE.past() - 1) * outputs);
    System.arraycopy(row, inputs, parameters, SHAPE.futureInputRow() - outputs, outputs);
  }
}
