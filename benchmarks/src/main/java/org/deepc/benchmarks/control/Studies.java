package org.deepc.benchmarks.control;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.LongStream;
import org.deepc.offline.scenario.Scenario;
import org.deepc.offline.scenario.ScenarioFile;
import org.deepc.offline.scenario.Trace;

/** What the studies share: the shipped scenarios, the seeds and the measure of error. */
final class Studies {
  static final Path ROOT = Path.of(System.getProperty("deepc.root", "."));

  /** Published figures use these seeds; no tuning was chosen on them. */
  static final long[] PUBLISHED_SEEDS = LongStream.rangeClosed(1, 20).toArray();

  private static final double STEP_AT = 2;
  private static final double JUDGED_UNTIL = 2.3;

  private Studies() {}

  /** Reads a scenario by its path under scenarios/, without the extension. */
  static Scenario scenario(String name) {
    return ScenarioFile.read(ROOT.resolve("scenarios").resolve(name + ".json"));
  }

  /**
   * Returns, for each seed, the sum of |y − r| over the true outputs in the 300 ms after the step.
   * A run with a trip or a refusal counts as infinity.
   */
  static double[] errors(Scenario scenario, long[] seeds) {
    return Arrays.stream(seeds).mapToDouble(seed -> error(scenario.withSeed(seed))).toArray();
  }

  static double meanError(Scenario scenario, long[] seeds) {
    return mean(errors(scenario, seeds));
  }

  private static double error(Scenario scenario) {
    Trace trace = Trace.of(scenario);
    return trace.report().isClean()
        ? trace.summedError(STEP_AT, JUDGED_UNTIL)
        : Double.POSITIVE_INFINITY;
  }

  static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  static double geometricMean(double[] values) {
    return Math.exp(mean(Arrays.stream(values).map(Math::log).toArray()));
  }

  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
