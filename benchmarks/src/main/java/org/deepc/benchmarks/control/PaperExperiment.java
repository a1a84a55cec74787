package org.deepc.benchmarks.control;

import static org.deepc.benchmarks.control.Studies.PUBLISHED_SEEDS;
import static org.deepc.benchmarks.control.Studies.print;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.deepc.api.plant.Converter;
import org.deepc.app.report.LinePlot;
import org.deepc.offline.scenario.Scenario;
import org.deepc.offline.scenario.Trace;
import org.deepc.offline.trace.TraceRow;

/** Draws the paper's comparison of λ_g, with and without noise, and prints its figures. */
public final class PaperExperiment {
  private static final double STEP_AT = 2;
  private static final double P0 = 0.3;
  private static final double END = 4;

  private PaperExperiment() {}

  /** Takes the folder for the two SVG files; the default is docs/images. */
  public static void main(String[] args) throws IOException {
    Path folder = args.length > 0 ? Path.of(args[0]) : Studies.ROOT.resolve("docs/images");
    Files.createDirectories(folder);
    Files.writeString(folder.resolve("lambda-clean.svg"), plot("Without noise", 0));
    Files.writeString(folder.resolve("lambda-noisy.svg"), plot("With noise power 1e-7", 1e-7));
    print("Wrote lambda-clean.svg and lambda-noisy.svg in %s%n", folder);
    print("| Scenario | Time to 90 %% | Peak over P0 | Final error |%n|---|---|---|---|");
    Stream.of("experiment", "noise", "lambda-1e3", "lambda-1e4", "lambda-1e-5", "lambda-1e-5-noise")
        .forEach(PaperExperiment::printRow);
  }

  private static String plot(String title, double noisePower) {
    LinePlot plot = new LinePlot(title, "Time (s)", "P (p.u.)");
    Scenario experiment =
        Studies.scenario("paper/experiment")
            .withNoise(noisePower)
            .with("protection.enabled", false);
    List<TraceRow> rows = List.of();
    for (String lambdaG : List.of("1e-5", "10", "1e3", "1e4")) {
      rows = Trace.of(experiment.with("tuning.lambdaG", lambdaG)).between(1.9, 2.7).toList();
      plot.line(
          "λg = " + lambdaG,
          column(rows, TraceRow::time),
          column(rows, row -> row.outputs()[Converter.P]));
    }
    return plot.dashed("P0", column(rows, TraceRow::time), column(rows, TraceRow::p0)).toSvg();
  }

  private static double[] column(List<TraceRow> rows, ToDoubleFunction<TraceRow> value) {
    return rows.stream().mapToDouble(value).toArray();
  }

  private static void printRow(String name) {
    Scenario scenario = Studies.scenario("paper/" + name);
    DoubleSummaryStatistics rise = new DoubleSummaryStatistics();
    DoubleSummaryStatistics peak = new DoubleSummaryStatistics();
    DoubleSummaryStatistics error = new DoubleSummaryStatistics();
    for (long seed : PUBLISHED_SEEDS) {
      Trace trace = Trace.of(scenario.withSeed(seed));
      rise.accept(1000 * trace.riseTime(STEP_AT));
      peak.accept(100 * trace.error(Converter.P, STEP_AT, END).getMax() / P0);
      error.accept(Math.abs(trace.error(Converter.P, END - 0.2, END).getAverage()));
    }
    print(
        "| %s | %s | %s | %.4f–%.4f |",
        name,
        Double.isInfinite(rise.getMin())
            ? "never"
            : String.format(Locale.ROOT, "%.0f–%.0f ms", rise.getMin(), rise.getMax()),
        peak.getMax() <= 0 ? "none" : String.format(Locale.ROOT, "up to %.1f %%", peak.getMax()),
        error.getMin(),
        error.getMax());
  }
}
