package org.deepc.app.check;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deepc.app.report.HtmlPage.Figure;
import org.deepc.common.Text;
import org.deepc.engine.data.Persistency;
import org.deepc.engine.quality.Prediction;
import org.deepc.engine.quality.Spectrum;
import org.deepc.engine.quality.Suggestion;
import org.deepc.offline.check.Assessment;
import org.deepc.offline.check.Verdict;
import org.deepc.offline.read.Table;

/** An assessment in words, for the terminal and the report. */
final class Summary {
  private static final int SINGULAR_VALUES_SHOWN = 10;

  private Summary() {}

  static void print(Assessment assessment, PrintWriter out) {
    facts(assessment).forEach(fact -> out.printf("%-16s %s%n", fact.name(), fact.value()));
    if (assessment.prediction().isPresent()) {
      List<List<String>> fits = fits(assessment, assessment.prediction().get());
      out.println();
      out.println("Fit in percent on the second half, from a model of the first:");
      for (List<String> row : fits) {
        for (int i = 0; i < row.size(); i++) {
          String format = "%" + Math.max(7, fits.get(0).get(i).length() + 2) + "s";
          out.printf(format, row.get(i));
        }
        out.println();
      }
    }
    out.println();
    out.println(Verdict.on(assessment).text());
  }

  static List<Figure> facts(Assessment assessment) {
    Table table = assessment.table();
    int inputs = assessment.shape().inputs();
    int segments = table.segments().size();
    Persistency persistency = assessment.persistency();
    boolean exciting = assessment.excitationProblem().isEmpty();
    List<Figure> facts = new ArrayList<>();
    facts.add(new Figure("Read as", String.join(", ", table.notes())));
    facts.add(new Figure("Inputs", labels(table, 0, inputs)));
    facts.add(new Figure("Outputs", labels(table, inputs, table.signals().size())));
    facts.add(
        new Figure("Rows", table.rows() + (segments > 1 ? " in " + segments + " segments" : "")));
    facts.add(new Figure("Period", period(table)));
    facts.add(
        new Figure(
            "Excitation",
            "%s of order %d (rank %d of %d%s)"
                .formatted(
                    exciting ? "persistent" : "not persistent",
                    persistency.order(),
                    persistency.rank(),
                    persistency.fullRank(),
                    persistency.exciting() && !exciting
                        ? ", but by noise, rounding or feedback"
                        : "")));
    assessment.prediction().ifPresent(prediction -> facts.addAll(advice(prediction)));
    if (!assessment.suggestedKeys().isEmpty()) {
      facts.add(
          new Figure(
              "For a unit",
              assessment.suggestedKeys().entrySet().stream()
                  .map(key -> key.getKey() + " = " + key.getValue())
                  .collect(Collectors.joining(", "))));
    }
    return facts;
  }

  /** Returns a header, and then a row for each step. */
  static List<List<String>> fits(Assessment assessment, Prediction prediction) {
    int outputs = assessment.shape().outputs();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        row(
            "Step",
            IntStream.range(0, outputs).mapToObj(i -> assessment.output(i).name()),
            "Mean"));
    IntStream.rangeClosed(1, assessment.shape().horizon())
        .mapToObj(
            step ->
                row(
                    Integer.toString(step),
                    IntStream.range(0, outputs)
                        .mapToObj(i -> Verdict.percent(prediction.fit(i, step))),
                    Verdict.percent(prediction.meanFit(step))))
        .forEach(rows::add);
    return rows;
  }

  static String period(Table table) {
    return table.period().isPresent()
        ? Text.number(table.period().getAsDouble(), 6) + " s"
        : "unknown";
  }

  private static List<Figure> advice(Prediction prediction) {
    Spectrum spectrum = prediction.spectrum();
    Suggestion suggestion = prediction.suggestion();
    String largest =
        spectrum.state().stream()
            .limit(SINGULAR_VALUES_SHOWN)
            .map(value -> Text.number(value, 2))
            .collect(Collectors.joining(" "));
    return List.of(
        new Figure(
            "Singular values",
            largest + "; noise reaches " + Text.number(spectrum.noiseFloor(), 2)),
        new Figure("Order", "about " + spectrum.order()),
        new Figure(
            "For deepc solve",
            "tIni = %d, lambdaG = %s (in the file's units with q = 400; %s with q = 1 on signals scaled to 1)"
                .formatted(
                    suggestion.past(),
                    Text.number(suggestion.lambdaG(), 1),
                    Text.number(suggestion.scaledLambdaG(), 1))));
  }

  private static String labels(Table table, int from, int to) {
    return IntStream.range(from, to).mapToObj(table::label).collect(Collectors.joining(", "));
  }

  private static List<String> row(String first, Stream<String> middle, String last) {
    return Stream.concat(Stream.concat(Stream.of(first), middle), Stream.of(last)).toList();
  }
}
