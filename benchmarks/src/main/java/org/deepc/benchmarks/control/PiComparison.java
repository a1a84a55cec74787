package org.deepc.benchmarks.control;

import static org.deepc.benchmarks.control.Studies.PUBLISHED_SEEDS;
import static org.deepc.benchmarks.control.Studies.print;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deepc.common.Folders;
import org.deepc.offline.scenario.Scenario;

/** Searches for the best PLL + PI tuning, and prints its errors beside DeePC's as a table. */
public final class PiComparison {
  private PiComparison() {}

  /** Takes no arguments. */
  public static void main(String[] args) throws IOException {
    List<String> names =
        Folders.list(Studies.ROOT.resolve("scenarios/comparison")).stream()
            .map(file -> Folders.name(file).replace(".json", ""))
            .toList();
    List<Scenario> scenarios =
        names.stream().map(name -> Studies.scenario("comparison/" + name)).toList();
    double[] gains = PiSearch.best(scenarios);
    print("Best single tuning: %s%n", PiSearch.describe(gains));
    print(
        "| Scenario | Offset-free | Best single PI | Ratio | Seeds lost | Paper | PI tuned for it |");
    print("|---|---|---|---|---|---|---|");
    double[][] columns = new double[4][scenarios.size()];
    for (int i = 0; i < scenarios.size(); i++) {
      Scenario scenario = scenarios.get(i);
      double[] ours = Studies.errors(scenario, PUBLISHED_SEEDS);
      double[] rival = Studies.errors(PiSearch.onPll(scenario, gains), PUBLISHED_SEEDS);
      Scenario specialist = PiSearch.onPll(scenario, PiSearch.bestFor(scenario, gains));
      double[] means = {
        Studies.mean(ours),
        Studies.mean(rival),
        Studies.meanError(scenario.with("tuning.formulation", "paper"), PUBLISHED_SEEDS),
        Studies.meanError(specialist, PUBLISHED_SEEDS)
      };
      long lost = IntStream.range(0, ours.length).filter(seed -> ours[seed] >= rival[seed]).count();
      printRow(names.get(i), means, Long.toString(lost));
      for (int column = 0; column < means.length; column++) {
        columns[column][i] = means[column];
      }
    }
    printRow(
        "Geometric mean", Stream.of(columns).mapToDouble(Studies::geometricMean).toArray(), "");
  }

  private static void printRow(String name, double[] means, String lost) {
    print(
        "| %s | %.2f | %.2f | %.2f | %s | %.2f | %.2f |",
        name, means[0], means[1], means[0] / means[1], lost, means[2], means[3]);
  }
}
