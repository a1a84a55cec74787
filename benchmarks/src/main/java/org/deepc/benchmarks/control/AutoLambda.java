package org.deepc.benchmarks.control;

import static org.deepc.benchmarks.control.Studies.PUBLISHED_SEEDS;
import static org.deepc.benchmarks.control.Studies.print;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.deepc.offline.scenario.Scenario;

/** Prints the error with {@code lambdaG = auto} beside that of the best fixed value. */
public final class AutoLambda {
  private static final List<String> FIXED = List.of("0.1", "0.3", "1", "3", "10", "30", "100");

  private static final long[] SEEDS = Arrays.copyOf(PUBLISHED_SEEDS, 5);

  private AutoLambda() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    print("| Formulation | Scenario | Noise power | Best fixed λ_g | Its error | `auto` | Ratio |");
    print("|---|---|---|---|---|---|---|");
    for (String formulation : List.of("offset-free", "paper")) {
      for (String name : List.of("1-step", "6-weak-grid", "8-weakest-grid")) {
        for (String noise : List.of("0", "1e-8", "1e-7")) {
          Scenario scenario =
              Studies.scenario("comparison/" + name)
                  .with("tuning.formulation", formulation)
                  .withNoise(Double.parseDouble(noise));
          List<Double> errors = FIXED.stream().map(value -> error(scenario, value)).toList();
          double least = Collections.min(errors);
          String best = FIXED.get(errors.indexOf(least));
          double auto = error(scenario, "auto");
          print(
              "| %s | %s | %s | %s | %.2f | %.2f | %.2f |",
              formulation, name, noise, best, least, auto, auto / least);
        }
      }
    }
  }

  private static double error(Scenario scenario, String lambdaG) {
    return Studies.meanError(scenario.with("tuning.lambdaG", lambdaG), SEEDS);
  }
}
