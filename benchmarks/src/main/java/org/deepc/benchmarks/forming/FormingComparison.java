package org.deepc.benchmarks.forming;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.deepc.benchmarks.forming.ScoredCase.Score;
import org.deepc.offline.forming.RivalGains;
import org.deepc.offline.scan.Line;

/**
 * {@code bin/bench FormingComparison [CASES [FIRST_SEED]]}: the deviation from the ideal machine,
 * by group, of the unit with and without a recording, and of the rival.
 */
public final class FormingComparison {
  /** No gain of the unit or of the rival was tuned on a seed from this one on. */
  private static final long UNSEEN = 800_000;

  private static final int WORST = 8;

  /** One case under each of the three. */
  private record Row(ScoredCase drawn, Score unit, Score withoutModel, Score rival) {
    double ratio() {
      return unit.deviation() / rival.deviation();
    }
  }

  private FormingComparison() {}

  /** Runs 600 cases unless told. */
  public static void main(String[] args) {
    int count = args.length > 0 ? Integer.parseInt(args[0]) : 600;
    long first = args.length > 1 ? Long.parseLong(args[1]) : UNSEEN;
    print("With the voltage measured free of the switching ripple:%n");
    printTable(run(first, count, true));
    print("%nWith the voltage sampled on the ripple:%n");
    printTable(run(first, count, false));
  }

  private static void printTable(List<Row> rows) {
    print(
        "| Group | Cases | Rival's deviation | Unit / rival | Without a recording | Cases lost | Not held: unit, rival |");
    print("|---|---|---|---|---|---|---|");
    rows.stream()
        .sorted(Comparator.comparing(row -> row.drawn.kind()))
        .collect(groupingBy(row -> row.drawn.kind().group, LinkedHashMap::new, toList()))
        .forEach(FormingComparison::printRow);
    printRow("All", rows);
    print("%nThe cases that the unit loses by most, and those that it does not hold:");
    List<Row> worstFirst =
        rows.stream().sorted(Comparator.comparingDouble(row -> -row.ratio())).toList();
    worstFirst.stream().limit(WORST).forEach(FormingComparison::printCase);
    worstFirst.stream()
        .skip(WORST)
        .filter(row -> !row.unit.held())
        .forEach(FormingComparison::printCase);
  }

  private static List<Row> run(long first, int count, boolean integrating) {
    return CaseDraw.cases(first, count, integrating)
        .parallel()
        .map(
            each ->
                new Row(
                    each,
                    each.ofUnit(),
                    each.ofUnitWithoutModel(),
                    each.ofRival(RivalGains.SEARCHED)))
        .toList();
  }

  private static double mean(List<Row> rows, ToDoubleFunction<Row> figure) {
    return rows.stream().mapToDouble(figure).average().orElseThrow();
  }

  private static void printRow(String name, List<Row> rows) {
    double rival = mean(rows, row -> row.rival.deviation());
    print(
        "| %s | %d | %.4f | %.2f | %.2f | %d | %d, %d |",
        name,
        rows.size(),
        rival,
        mean(rows, row -> row.unit.deviation()) / rival,
        mean(rows, row -> row.withoutModel.deviation()) / rival,
        rows.stream().filter(row -> row.ratio() > 1).count(),
        rows.stream().filter(row -> !row.unit.held()).count(),
        rows.stream().filter(row -> !row.rival.held()).count());
  }

  private static void printCase(Row row) {
    print(
        "seed %d, %s, recorded at SCR %.1f, now %.1f: %.4f against %.4f%s%s",
        row.drawn.seed(),
        row.drawn.kind(),
        row.drawn.scenario().plant().grid().get(Parameter.SCR),
        Line.atEndOf(row.drawn.scenario()).scr(),
        row.unit.deviation(),
        row.rival.deviation(),
        row.unit.held() ? "" : "; not held",
        row.rival.held() ? "" : "; the rival does not hold it");
  }

  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
