package org.deepc.benchmarks.forming;

import static org.deepc.benchmarks.forming.FormingComparison.print;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.deepc.benchmarks.control.Search;
import org.deepc.offline.bench.Bench;
import org.deepc.offline.forming.RivalGains;

/**
 * {@code bin/bench FormingRivalSearch [GENERATIONS [CASES [SEED]]]}: searches the gains of the
 * forming unit's rival with CMA-ES, for the least mean deviation from the ideal machine.
 */
public final class FormingRivalSearch {
  /** The best gains of a coarser search, with the unit's own for the current limit. */
  static final RivalGains START =
      new RivalGains(
          1.02, 0.575, 0.0471, 0.219, 0.104, 23.8, 0.0781, 0.82, 1.22, 0.8, 2.5, 6, 1.2, 0.035, 1.3,
          0.5, 0.005, 0.35);

  /** What a run adds to its deviation if it slips or does not come to rest, per unit. */
  private static final double COST_OF_FAILURE = 0.2;

  private FormingRivalSearch() {}

  /**
   * Searches for 40 generations on 60 cases unless told, and tries the result on as many others.
   */
  public static void main(String[] args) {
    int generations = args.length > 0 ? Integer.parseInt(args[0]) : 40;
    int count = args.length > 1 ? Integer.parseInt(args[1]) : 60;
    long seed = args.length > 2 ? Long.parseLong(args[2]) : 1;
    List<ScoredCase> tuning = cases(0, count);
    RivalGains found = search(tuning, generations, seed);
    List<ScoredCase> others = cases(count, count);
    print("Found: %s%n%n| Gains | Cost, tuned on | Cost, other cases |%n|---|---|---|", found);
    printRow("At the start", START, tuning, others);
    printRow("Found", found, tuning, others);
    printRow("In use", RivalGains.SEARCHED, tuning, others);
  }

  static List<ScoredCase> cases(long first, int count) {
    // No gain can mend a sampled voltage's bias, which would only blur the costs.
    return CaseDraw.cases(first, count, true).map(each -> each.earlierBy(Bench.FORMS)).toList();
  }

  static RivalGains search(List<ScoredCase> cases, int generations, long seed) {
    int gains = RivalGains.class.getRecordComponents().length;
    ToDoubleFunction<double[]> shown =
        moves -> {
          double cost = cost(moved(moves), cases);
          System.err.println(cost + " " + moved(moves));
          return cost;
        };
    return moved(Search.least(shown, gains, generations, seed));
  }

  static double cost(RivalGains gains, List<ScoredCase> cases) {
    // Summed in order, so that the search takes the same way on any number of processors.
    double[] costs =
        cases.parallelStream()
            .map(each -> each.ofRival(gains))
            .mapToDouble(score -> score.deviation() + (score.held() ? 0 : COST_OF_FAILURE))
            .toArray();
    return Arrays.stream(costs).average().orElseThrow();
  }

  /** Each move multiplies a gain by exp(scale·move). Levels get a finer scale than gains. */
  private static RivalGains moved(double[] moves) {
    return new RivalGains(
        START.damping() * Math.exp(0.075 * moves[0]),
        START.turn() * Math.exp(0.1 * moves[1]),
        START.powerSeconds() * Math.exp(0.075 * moves[2]),
        START.haste() * Math.exp(0.25 * moves[3]),
        START.hasteSeconds() * Math.exp(0.2 * moves[4]),
        START.excitation() * Math.exp(0.125 * moves[5]),
        START.mostVoltageError() * Math.exp(0.15 * moves[6]),
        START.frozenVoltage() * Math.exp(0.02 * moves[7]),
        START.mostActive() * Math.exp(0.02 * moves[8]),
        START.mostActiveInSag() * Math.exp(0.15 * moves[9]),
        START.activePerSag() * Math.exp(0.15 * moves[10]),
        START.pull() * Math.exp(0.25 * moves[11]),
        START.mostPull() * Math.exp(0.25 * moves[12]),
        START.pullTurn() * Math.exp(0.2 * moves[13]),
        START.pulledInertia() * Math.exp(0.25 * moves[14]),
        START.jumpSeconds() * Math.exp(0.25 * moves[15]),
        START.meanSeconds() * Math.exp(0.25 * moves[16]),
        START.lead() * Math.exp(0.15 * moves[17]));
  }

  private static void printRow(
      String name, RivalGains gains, List<ScoredCase> tuning, List<ScoredCase> others) {
    print("| %s | %.4f | %.4f |", name, cost(gains, tuning), cost(gains, others));
  }
}
