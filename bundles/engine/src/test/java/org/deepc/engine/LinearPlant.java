package org.deepc.engine;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deepc.api.data.Segment;
import org.deepc.engine.algebra.Kernels;
import org.deepc.engine.data.Shape;

/** A random stable linear plant. A row holds the inputs and the outputs that follow them. */
public final class LinearPlant {
  private final Random random;
  private final double[] poles;
  private final double[][] b;
  private final double[][] c;
  private final double[] state;

  public LinearPlant(Shape shape, int order, Random random) {
    this.random = random;
    poles =
        IntStream.range(0, order)
            .mapToDouble(i -> -0.7 + 1.6 * (i + random.nextDouble(0.2, 0.8)) / order)
            .toArray();
    b = Stream.generate(() -> couplings(shape.inputs())).limit(order).toArray(double[][]::new);
    c = Stream.generate(() -> couplings(order)).limit(shape.outputs()).toArray(double[][]::new);
    state = new double[order];
  }

  /** Away from zero, so that every mode is well excited and well seen. */
  private double[] couplings(int count) {
    return DoubleStream.generate(() -> random.nextDouble(0.3, 1) * (random.nextBoolean() ? 1 : -1))
        .limit(count)
        .toArray();
  }

  /** Applies inputs for one period, and returns the row. */
  public double[] step(double[] inputs) {
    Arrays.setAll(state, i -> poles[i] * state[i] + Kernels.dot(b[i], inputs, inputs.length));
    return DoubleStream.concat(
            Arrays.stream(inputs),
            Stream.of(c).mapToDouble(row -> Kernels.dot(row, state, row.length)))
        .toArray();
  }

  /** Records rows under white inputs, with noise of this deviation on the outputs. */
  public Segment record(int rows, double noise) {
    int inputs = b[0].length;
    double[][] recorded = new double[rows][];
    for (int row = 0; row < rows; row++) {
      recorded[row] = step(random.doubles(inputs, -1, 1).toArray());
      for (int i = inputs; i < recorded[row].length; i++) {
        recorded[row][i] += noise * random.nextGaussian();
      }
    }
    return Segment.of(recorded);
  }
}
