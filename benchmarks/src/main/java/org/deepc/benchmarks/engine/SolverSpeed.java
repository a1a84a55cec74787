package org.deepc.benchmarks.engine;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.deepc.api.plant.Converter;
import org.deepc.engine.Planner;

/**
 * Times steps at which 5 to 15 limits bind, on this engine and on that of a commit: the argument,
 * or the first release. The two replay the same steps in turns. A step's time is its median over
 * the rounds, which leaves out what other processes did meanwhile.
 */
public final class SolverSpeed {
  private static final String RELEASE = "92d95b9";
  private static final int WARM_UP_ROUNDS = 150;
  private static final int ROUNDS = 51;

  private SolverSpeed() {}

  public static void main(String[] args) throws Exception {
    String commit = args.length == 0 ? RELEASE : args[0];
    Path folder = Files.createTempDirectory("deepc-engine");
    try {
      Class<?> earlier =
          EarlierEngine.compile(commit, folder).loadClass(TimedReplay.class.getName());
      for (LimitCase limits : LimitCase.values()) {
        PaperCase paper = new PaperCase(PaperCase.ROWS);
        System.out.print(limits + " ");
        double[][] steps =
            limits.bindingSteps(paper, new Planner(PaperCase.problem(paper.data), limits.limits));
        compare(
            commit, new Side(earlier, limits, steps), new Side(TimedReplay.class, limits, steps));
      }
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  private static void compare(String commit, Side before, Side now) {
    for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
      before.run(Math.max(0, round));
      now.run(Math.max(0, round));
    }
    double difference = 0;
    for (int step = 0; step < now.results.length; step++) {
      for (int i = 0; i < Converter.INPUTS; i++) {
        difference = Math.max(difference, Math.abs(now.results[step][i] - before.results[step][i]));
      }
    }
    if (!(difference < 1e-8)) {
      throw new IllegalStateException("the moves differ by " + difference);
    }
    System.out.printf(
        Locale.ROOT, "moves within %.0e; %d bytes allocated%n", difference, now.allocated);
    for (int percentile : new int[] {50, 99}) {
      double ours = now.micros(percentile);
      double theirs = before.micros(percentile);
      System.out.printf(
          Locale.ROOT,
          "  p%d %.2f us, against %.2f us at %s: %.2f times%n",
          percentile,
          ours,
          theirs,
          commit,
          ours / theirs);
    }
  }

  /** One engine, and what it has taken for each step in each round. */
  private static final class Side {
    private final BiConsumer<double[][], double[][]> replay;
    private final double[][] steps;
    private final double[][] results;
    private final double[][] nanos;
    private long allocated;

    @SuppressWarnings("unchecked")
    Side(Class<?> timedReplay, LimitCase limits, double[][] steps)
        throws ReflectiveOperationException {
      replay =
          (BiConsumer<double[][], double[][]>)
              timedReplay.getConstructor(String.class).newInstance(limits.name());
      this.steps = steps;
      results = new double[steps.length][Converter.INPUTS + 1];
      nanos = new double[steps.length][ROUNDS];
    }

    void run(int round) {
      var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
      long before = threads.getCurrentThreadAllocatedBytes();
      replay.accept(steps, results);
      allocated = threads.getCurrentThreadAllocatedBytes() - before;
      for (int step = 0; step < steps.length; step++) {
        nanos[step][round] = results[step][Converter.INPUTS];
      }
    }

    double micros(int percentile) {
      return percentile(
              Arrays.stream(nanos).mapToDouble(rounds -> percentile(rounds, 50)).toArray(),
              percentile)
          / 1e3;
    }

    private static double percentile(double[] values, int percentile) {
      return Arrays.stream(values).sorted().toArray()[values.length * percentile / 100];
    }
  }
}
