package org.deepc.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.deepc.api.control.HalfSpace;
import org.deepc.api.control.Interval;
import org.deepc.api.control.Limits;
import org.deepc.api.control.Region;
import org.deepc.api.data.Segment;
import org.deepc.engine.data.DataMatrix;
import org.deepc.engine.data.Shape;
import org.deepc.engine.data.Structure;

/**
 * The paper's problem with random sizes, plant and tuning. Half are noise-free, so rank-deficient.
 */
final class RandomCase {
  private static final int ORDER = 2;

  final Random random;
  final Shape shape;
  final Segment data;
  final double[] r;
  final double[] q;
  final double lambdaY;
  final double lambdaG;
  final double[] parameters;

  /** A plan that the plant can really follow from this past: the inputs, then the outputs. */
  private final double[] future;

  RandomCase(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    shape = new Shape(random.nextInt(1, 4), random.nextInt(1, 4), ORDER, random.nextInt(2, 6));
    LinearPlant plant = new LinearPlant(shape, ORDER, random);
    data = plant.record(shape.rows() + 25, random.nextBoolean() ? 0 : 0.05);
    r = random.doubles(shape.inputs(), 0.1, 2).toArray();
    q = random.doubles(shape.outputs(), -2, 10).map(weight -> Math.max(0, weight)).toArray();
    lambdaY = Math.pow(10, random.nextDouble(1, 3));
    lambdaG = Math.pow(10, random.nextDouble(-1, 2));
    double[] window = new double[shape.rows()];
    shape.copyWindow(plant.record(shape.depth(), 0), 0, window);
    parameters = Arrays.copyOf(window, shape.futureInputRow() + shape.outputs());
    future = Arrays.copyOfRange(window, shape.futureInputRow(), window.length);
    changeReference();
  }

  void changeReference() {
    for (int i = shape.futureInputRow(); i < parameters.length; i++) {
      parameters[i] = random.nextDouble(-5, 5);
    }
  }

  Problem problem() {
    return problem(lambdaG, Regulariser.QUADRATIC);
  }

  Problem problem(double lambdaG, Regulariser regulariser) {
    return new Problem(
        DataMatrix.of(shape, Structure.HANKEL, List.of(data)),
        Formulation.paper(shape, r, q, lambdaY),
        lambdaG,
        regulariser);
  }

  Limits noLimits() {
    return Limits.none(shape.inputs(), shape.outputs());
  }

  /** Returns boxes that a real trajectory meets. */
  Limits feasibleBoxes() {
    return new Limits(
        around(0, shape.inputs(), 0),
        noLimits().inputRates(),
        around(shape.inputs() * shape.horizon(), shape.outputs(), 0));
  }

  /** Returns limits of every kind that a real trajectory meets; each face is there twice. */
  Limits feasibleLimits() {
    List<Double> rates = new ArrayList<>();
    for (int i = 0; i < shape.inputs(); i++) {
      double rate = Math.abs(future[i] - lastInput(i));
      for (int k = i + shape.inputs(); k < shape.inputs() * shape.horizon(); k += shape.inputs()) {
        rate = Math.max(rate, Math.abs(future[k] - future[k - shape.inputs()]));
      }
      rates.add(rate + 0.01);
    }
    return new Limits(
        around(0, shape.inputs(), 3),
        rates,
        around(shape.inputs() * shape.horizon(), shape.outputs(), 2));
  }

  double lastInput(int input) {
    return parameters[shape.pastOutputRow() - shape.inputs() + input];
  }

  private Region around(int first, int signals, int faces) {
    List<Interval> box = new ArrayList<>();
    for (int i = 0; i < signals; i++) {
      double[] axis = new double[signals];
      axis[i] = 1;
      double max = reach(first, axis);
      axis[i] = -1;
      box.add(new Interval(-reach(first, axis), max));
    }
    List<HalfSpace> polytope = new ArrayList<>();
    for (int i = 0; i < faces; i++) {
      double[] normal = random.doubles(signals, -1, 1).toArray();
      HalfSpace face = new HalfSpace(Arrays.stream(normal).boxed().toList(), reach(first, normal));
      polytope.addAll(List.of(face, face));
    }
    return new Region(box, polytope);
  }

  /** Returns a little more than the trajectory reaches along a normal, with its last inputs. */
  private double reach(int first, double[] normal) {
    double reach = Double.NEGATIVE_INFINITY;
    for (int step = first == 0 ? -1 : 0; step < shape.horizon(); step++) {
      double value = 0;
      for (int i = 0; i < normal.length; i++) {
        value += normal[i] * (step < 0 ? lastInput(i) : future[first + step * normal.length + i]);
      }
      reach = Math.max(reach, value);
    }
    return reach + 0.01;
  }

  Solution solve(Planner planner) {
    return planner.plan(parameters, new double[shape.inputs()]);
  }

  /** Returns a planner's last plan: the inputs, then the outputs. */
  double[] planOf(Planner planner) {
    int m = shape.inputs();
    int p = shape.outputs();
    return DoubleStream.concat(
            IntStream.range(0, m * shape.horizon()).mapToDouble(i -> planner.input(i / m, i % m)),
            IntStream.range(0, p * shape.horizon()).mapToDouble(i -> planner.output(i / p, i % p)))
        .toArray();
  }
}
