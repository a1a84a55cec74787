package org.deepc.benchmarks.engine;

import java.util.function.BiConsumer;
import org.deepc.engine.Planner;

/**
 * Replays steps on a planner of whichever engine this class was loaded with. It shows only the
 * JDK's types, so that it can be called across class loaders.
 */
public final class TimedReplay implements BiConsumer<double[][], double[][]> {
  private final Planner planner;

  /** Builds the paper's planner with the limits of a {@link LimitCase}. */
  public TimedReplay(String limits) {
    planner =
        new Planner(
            PaperCase.problem(new PaperCase(PaperCase.ROWS).data),
            LimitCase.valueOf(limits).limits);
  }

  /** Plans each step, and writes its move and then its nanoseconds into that step's result. */
  @Override
  public void accept(double[][] steps, double[][] results) {
    for (int step = 0; step < steps.length; step++) {
      double[] result = results[step];
      long start = System.nanoTime();
      planner.plan(steps[step], result);
      result[result.length - 1] = (double) (System.nanoTime() - start);
    }
  }
}
