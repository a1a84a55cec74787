package org.deepc.benchmarks.control;

import static org.deepc.benchmarks.control.Studies.print;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.deepc.offline.scenario.Trace;

/** DeePC with its default settings beside the converter's own PLL, on the switched converter. */
public final class GridComparison {
  /** One case on one design, under every controller. */
  private record Run(
      String where, GridCase of, Outcome deepc, Outcome pll, Map<Rival, Outcome> rivals) {
    Outcome rival(Rival tuning) {
      return Objects.requireNonNull(rivals.get(tuning));
    }

    /** The usual tuning, or the gentle one where the usual one goes on ringing. */
    double againstStock() {
      Outcome usual = rival(Rival.USUAL);
      Outcome gentle = rival(Rival.GENTLE);
      boolean rings = !usual.held() || usual.lateError() > 1.5 * gentle.lateError();
      return deepc.error() / (rings && gentle.error() < usual.error() ? gentle : usual).error();
    }

    double againstBestForCase() {
      return deepc.error()
          / rivals.values().stream().mapToDouble(Outcome::error).min().orElseThrow();
    }
  }

  private GridComparison() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    List<Run> runs = run(GridCase.outsideFaults(), Rival.searched());
    Rival single =
        Rival.searched().stream()
            .min(Comparator.comparingDouble(each -> mean(runs, run -> run.rival(each).error())))
            .orElseThrow();
    print("The best single tuning of the rival: %s%n", single.describe());
    print(
        "| Case | Runs | Against the rival | Lost | Searched, one tuning | Searched for each run |");
    print("|---|---|---|---|---|---|");
    byGroup(runs).forEach((group, some) -> printRow(group, some, single));
    printRow("All", runs, single);
    print("%nHeld: %s", held(runs));
    print(
        "The PLL + PI's error: %.2f times DeePC's",
        mean(runs, run -> run.pll.error() / run.deepc.error()));
    print("%nLargest overshoot and settling time under DeePC:");
    byGroup(runs)
        .forEach(
            (group, some) ->
                print(
                    "  %s: %.0f %%, %.0f ms",
                    group,
                    100 * most(some, run -> run.deepc.overshoot()),
                    1000 * most(some, run -> run.deepc.settling())));
    List<Run> unnoticed = run(GridCase.unnoticedWeakening(), List.of());
    print(
        "  A step of 0.2 after an unnoticed fall to SCR 2: %.0f %%",
        100 * most(unnoticed, run -> run.deepc.overshoot()));
    print("%nLost to the rival:");
    runs.stream()
        .filter(run -> run.againstStock() > 1 || !run.deepc.held())
        .forEach(run -> print("  %.2f %s", run.againstStock(), run.where));
    printFaults(run(GridCase.faults(), List.of(Rival.GENTLE)));
  }

  private static void printFaults(List<Run> runs) {
    print("%nFaults of %.0f ms held: %s", 1000 * GridCase.FAULT_SECONDS, held(runs));
    print(
        "Power is back after at most %.0f ms under DeePC, and %.0f ms on the PLL + PI",
        1000 * (most(runs, run -> run.deepc.powerBack()) - GridCase.FAULT_SECONDS),
        1000 * (most(runs, run -> run.pll.powerBack()) - GridCase.FAULT_SECONDS));
    print("Peak currents above 1.5 under DeePC, on the PLL + PI, and the rival's:");
    runs.stream()
        .filter(run -> Math.max(run.deepc.peakCurrent(), run.pll.peakCurrent()) > 1.5)
        .forEach(
            run ->
                print(
                    "  %.2f %.2f %.2f %s",
                    run.deepc.peakCurrent(),
                    run.pll.peakCurrent(),
                    run.rival(Rival.GENTLE).peakCurrent(),
                    run.where));
  }

  private static List<Run> run(List<GridCase> cases, List<Rival> tunings) {
    List<Run> runs = new ArrayList<>();
    for (GridCase base : cases) {
      for (int design : Designs.PUBLISHED) {
        GridCase each = Designs.apply(design, base);
        runs.add(
            new Run(
                "%s, %s, design %s".formatted(each.group(), each.name(), design),
                each,
                Outcome.of(Trace.of(each.scenario())),
                Outcome.of(Trace.of(each.withoutDeePC())),
                tunings.stream().collect(Collectors.toMap(one -> one, one -> one.run(each)))));
      }
    }
    return runs;
  }

  private static void printRow(String group, List<Run> runs, Rival single) {
    print(
        "| %s | %s | %.2f | %s | %.2f | %.2f |",
        group,
        runs.size(),
        mean(runs, Run::againstStock),
        runs.stream().filter(run -> run.againstStock() > 1).count(),
        mean(runs, run -> run.deepc.error() / run.rival(single).error()),
        mean(runs, Run::againstBestForCase));
  }

  private static String held(List<Run> runs) {
    return "DeePC %s, the PLL + PI %s and the gentle rival %s of %s"
        .formatted(
            runs.stream().filter(run -> run.deepc.held()).count(),
            runs.stream().filter(run -> run.pll.held()).count(),
            runs.stream().filter(run -> run.rival(Rival.GENTLE).held()).count(),
            runs.size());
  }

  private static Map<String, List<Run>> byGroup(List<Run> runs) {
    return runs.stream()
        .collect(
            Collectors.groupingBy(run -> run.of.group(), LinkedHashMap::new, Collectors.toList()));
  }

  private static double mean(List<Run> runs, ToDoubleFunction<Run> figure) {
    return Studies.geometricMean(runs.stream().mapToDouble(figure).toArray());
  }

  private static double most(List<Run> runs, ToDoubleFunction<Run> figure) {
    return runs.stream().mapToDouble(figure).max().orElseThrow();
  }
}
