package org.deepc.benchmarks.engine;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import org.deepc.api.data.Segment;
import org.deepc.engine.Planner;
import org.deepc.engine.Solution;
import org.deepc.engine.data.Shape;

/**
 * Times the first steps at which limits bind in a new JVM, after a second of closed-form steps at 1
 * kHz. The argument is the number of plans that {@link Planner#warmUp} makes first; try 0 and 1000.
 */
public final class FirstLimit {
  private static final int STEPS = 1000;

  private FirstLimit() {}

  public static void main(String[] args) {
    int warmUpPlans = args.length == 0 ? 0 : Integer.parseInt(args[0]);
    Segment data = new PaperCase(PaperCase.ROWS).data;
    Planner planner = new Planner(PaperCase.problem(data), LimitCase.POLYGON.limits);
    long start = System.nanoTime();
    planner.warmUp(warmUpPlans, new SplittableRandom(1));
    System.out.printf(Locale.ROOT, "warm-up: %.0f ms%n", (System.nanoTime() - start) / 1e6);

    run("within the limits", planner, data, 0.18);
    run("beyond the limits", planner, data, 0.5);
  }

  private static void run(String name, Planner planner, Segment data, double power) {
    Shape shape = PaperCase.SHAPE;
    double[] window = new double[shape.rows()];
    double[] move = new double[shape.inputs()];
    double[] micros = new double[STEPS];
    int limited = 0;
    for (int step = 0; step < STEPS; step++) {
      shape.copyWindow(data, step % (data.rows() - shape.depth()), window);
      double[] parameters = Arrays.copyOf(window, shape.futureInputRow() + shape.outputs());
      System.arraycopy(new double[] {0, power, 0}, 0, parameters, shape.futureInputRow(), 3);
      LockSupport.parkNanos(1_000_000);
      long start = System.nanoTime();
      Solution solution = planner.plan(parameters, move);
      micros[step] = (System.nanoTime() - start) / 1e3;
      limited += solution == Solution.CLOSED_FORM ? 0 : 1;
    }
    double first = micros[0];
    Arrays.sort(micros);
    System.out.printf(
        Locale.ROOT,
        "%s: %d of %d steps limited; first %.0f us, median %.1f us, longest %.0f us%n",
        name,
        limited,
        STEPS,
        first,
        micros[STEPS / 2],
        micros[STEPS - 1]);
  }
}
