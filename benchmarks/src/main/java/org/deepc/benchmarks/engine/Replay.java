package org.deepc.benchmarks.engine;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.deepc.api.plant.Converter;
import org.deepc.engine.Planner;

/** Hands out the parameters of recorded steps, round and round. */
final class Replay {
  private final double[][] steps;
  private int next;

  Replay(double[][] steps) {
    this.steps = steps;
  }

  double[] next() {
    double[] step = steps[next];
    next = next + 1 == steps.length ? 0 : next + 1;
    return step;
  }

  /** Refuses to time a peer whose move differs from the planner's, at steps all over the replay. */
  void requireAgreement(Planner planner, UnaryOperator<double[]> peer) {
    double[] move = new double[Converter.INPUTS];
    for (int step = 0; step < steps.length; step += steps.length / 40) {
      planner.plan(steps[step], move);
      double[] theirs = peer.apply(steps[step]);
      if (!IntStream.range(0, move.length).allMatch(i -> Math.abs(move[i] - theirs[i]) < 1e-6)) {
        throw new IllegalStateException(
            "the peer moves by " + Arrays.toString(theirs) + ", not " + Arrays.toString(move));
      }
    }
  }
}
