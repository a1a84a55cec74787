package org.deepc.benchmarks.control;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;
import org.deepc.api.operator.Command;
import org.deepc.offline.scenario.Scenario;

/** Searches for the PLL and PI gains with the least error, by CMA-ES on their logarithms. */
final class PiSearch {
  private static final List<String> KEYS = List.of("pll.kp", "pll.ki", "power.kp", "power.ki");
  private static final double[] LOWEST = {0.01, 0.1, 0.001, 5};
  private static final double[] HIGHEST = {10, 5000, 5, 5000};

  /** The product's gentle defaults, and a brisk tuning that is known to do well. */
  private static final double[][] STARTS = {{0.33, 17, 0.1, 60}, {0.8, 100, 0.2, 300}};

  private static final long[] SEARCH_SEEDS = {1001, 1002};
  private static final int GENERATIONS = 30;
  private static final int POPULATION = 10;

  /** Stands for a run that tripped: far above any other, but still a number to rank. */
  private static final double TRIPPED = 1e4;

  private PiSearch() {}

  /** Returns the gains with the least geometric mean of the scenarios' errors. */
  static double[] best(List<Scenario> scenarios) {
    PointValuePair best =
        Stream.of(STARTS)
            .map(start -> search(scenarios, start))
            .min(Comparator.comparingDouble(PointValuePair::getValue))
            .orElseThrow();
    return gains(best.getPoint());
  }

  /** Returns the gains that suit one scenario alone, starting from the best for all. */
  static double[] bestFor(Scenario scenario, double[] start) {
    return gains(search(List.of(scenario), start).getPoint());
  }

  /** Returns the scenario as the conventional controller alone runs it, with these gains. */
  static Scenario onPll(Scenario scenario, double[] gains) {
    Set<String> commands =
        Stream.of(Command.values()).map(Command::label).collect(Collectors.toSet());
    Scenario tuned =
        scenario.withEvents(
            scenario.duration(),
            scenario.events().stream().filter(event -> !commands.contains(event.name())).toList());
    for (int i = 0; i < gains.length; i++) {
      tuned = tuned.with(KEYS.get(i), gains[i]);
    }
    return tuned;
  }

  static String describe(double[] gains) {
    return IntStream.range(0, gains.length)
        .mapToObj(i -> String.format(Locale.ROOT, "%s = %.3g", KEYS.get(i), gains[i]))
        .collect(Collectors.joining(", "));
  }

  private static PointValuePair search(List<Scenario> scenarios, double[] start) {
    return new CMAESOptimizer(GENERATIONS, 0, true, 0, 10, new MersenneTwister(1), false, null)
        .optimize(
            MaxEval.unlimited(),
            new ObjectiveFunction(point -> cost(scenarios, gains(point))),
            GoalType.MINIMIZE,
            new InitialGuess(logarithms(start)),
            new SimpleBounds(logarithms(LOWEST), logarithms(HIGHEST)),
            new CMAESOptimizer.Sigma(new double[] {0.6, 0.6, 0.6, 0.6}),
            new CMAESOptimizer.PopulationSize(POPULATION));
  }

  private static double cost(List<Scenario> scenarios, double[] gains) {
    return Studies.geometricMean(
        scenarios.stream()
            .mapToDouble(each -> Studies.meanError(onPll(each, gains), SEARCH_SEEDS))
            .map(error -> Math.min(TRIPPED, error))
            .toArray());
  }

  private static double[] logarithms(double[] gains) {
    return Arrays.stream(gains).map(Math::log).toArray();
  }

  private static double[] gains(double[] logarithms) {
    return IntStream.range(0, logarithms.length)
        .mapToDouble(i -> Math.max(LOWEST[i], Math.min(HIGHEST[i], Math.exp(logarithms[i]))))
        .toArray();
  }
}
