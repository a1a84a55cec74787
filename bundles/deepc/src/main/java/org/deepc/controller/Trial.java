package org.deepc.controller;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.deepc.api.control.Controller;
import org.deepc.api.control.Limits;
import org.deepc.engine.Assessment;
import org.deepc.engine.Planner;
import org.deepc.engine.Problem;

/**
 * A dry run of a tuning: the outputs start far from the recorded operating point, and the
 * controller brings them back, on the recording's own one-step model, with the recording's noise. A
 * good fit vouches for the data; this vouches for the weights.
 *
 * @param meanError the outputs' mean error over the run, as a share of the step
 * @param finalError the worst output's mean error over the run's last quarter, likewise
 * @param travel how far the inputs move in the first periods, as a multiple of how far they must
 * @param firstPlan the robustness of the plan that answers the step
 */
record Trial(double meanError, double finalError, double travel, Assessment firstPlan) {
  static final int PERIODS = 300;

  /** The periods that count as the answer to the step; later moves answer the noise. */
  private static final int FIRST_PERIODS = 20;

  /** The step of each output, in its standard deviations in the recording. */
  private static final double STEP = 10;

  /** A trial that ends further from its reference than this share of the step has failed. */
  private static final double LARGEST_FINAL_ERROR = 0.6;

  boolean tracks() {
    return finalError <= LARGEST_FINAL_ERROR;
  }

  /**
   * Runs the trial. The same seed gives the same noise, so that tunings can be compared.
   *
   * @param operatingPoint the inputs and then the outputs about which the model holds
   */
  static Trial run(
      Design design, Problem problem, double offsetGain, double[] operatingPoint, long seed) {
    OneStepModel model = design.model();
    Limits none = Limits.none(model.inputs(), model.outputs());
    Planner planner = new Planner(problem, none);
    Controller controller = design.linearController(problem, offsetGain, planner);
    StandIn plant = new StandIn(model, operatingPoint, new SplittableRandom(seed));
    double[] move = plant.displace();
    while (!controller.isReady()) {
      controller.observe(move, plant.step(move));
    }
    double[] reference = Arrays.copyOfRange(operatingPoint, move.length, operatingPoint.length);
    double[] last = move.clone();
    double needed = distance(move, operatingPoint);
    double travelled = 0;
    controller.engage();
    controller.plan(reference, move);
    Assessment firstPlan = planner.assess();
    double total = 0;
    double[] late = new double[model.outputs()];
    for (int period = 0; period < PERIODS; period++) {
      travelled += period < FIRST_PERIODS ? distance(move, last) : 0;
      last = move.clone();
      controller.observe(move, plant.step(move));
      for (int output = 0; output < late.length; output++) {
        double error = Math.abs(plant.deviation[output] / (STEP * model.spread(output)));
        total += error / (PERIODS * late.length);
        late[output] += period >= PERIODS * 3 / 4 ? error * 4 / PERIODS : 0;
      }
      controller.plan(reference, move);
    }
    return new Trial(
        finiteOrWorst(total),
        finiteOrWorst(Arrays.stream(late).max().orElseThrow()),
        finiteOrWorst(travelled / needed),
        firstPlan);
  }

  private static double distance(double[] move, double[] other) {
    return IntStream.range(0, move.length).mapToDouble(i -> Math.abs(move[i] - other[i])).sum();
  }

  private static double finiteOrWorst(double error) {
    return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
  }

  /** The one-step model as a plant. */
  private static final class StandIn {
    private final OneStepModel model;
    private final double[] operatingPoint;
    private final SplittableRandom random;
    private final History history;
    private final double[] deviation;

    StandIn(OneStepModel model, double[] operatingPoint, SplittableRandom random) {
      this.model = model;
      this.operatingPoint = operatingPoint;
      this.random = random;
      history = new History(model.inputs(), model.outputs(), model.lags());
      deviation = new double[model.outputs()];
    }

    /** Puts the plant at rest, a step below the operating point, and returns the move for that. */
    double[] displace() {
      Arrays.setAll(deviation, i -> -STEP * model.spread(i));
      double[] inputs = new double[model.inputs()];
      model.steadyInputs(deviation, new double[deviation.length], inputs);
      for (int lag = 0; lag < model.lags(); lag++) {
        history.add(inputs, deviation);
      }
      Arrays.setAll(inputs, i -> inputs[i] + operatingPoint[i]);
      return inputs;
    }

    /** Applies a move for one period, and returns what is measured at its end. */
    double[] step(double[] move) {
      double[] inputs = new double[move.length];
      Arrays.setAll(inputs, i -> move[i] - operatingPoint[i]);
      Arrays.setAll(deviation, i -> model.predict(i, history, inputs));
      history.add(inputs, deviation);
      double[] measured = new double[deviation.length];
      Arrays.setAll(
          measured,
          i ->
              operatingPoint[move.length + i]
                  + deviation[i]
                  + model.noise(i) * random.nextGaussian());
      return measured;
    }
  }
}
