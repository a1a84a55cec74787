package org.deepc.app.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deepc.api.data.Segment;
import org.deepc.api.data.Signal;
import org.deepc.app.report.HtmlPage;
import org.deepc.app.report.HtmlPage.Figure;
import org.deepc.app.report.LinePlot;
import org.deepc.engine.data.Shape;
import org.deepc.engine.quality.Prediction;
import org.deepc.engine.quality.ScaledRows;
import org.deepc.engine.quality.Spectrum;
import org.deepc.offline.check.Assessment;
import org.deepc.offline.check.Verdict;
import org.deepc.offline.read.Table;

/** An assessment as one self-contained page. */
final class CheckReport {
  private static final int ROWS_OF_PREDICTION = 300;
  private static final int MOST_GAPS_MARKED = 10;
  private static final int STATES_SHOWN = 30;

  private final Assessment assessment;
  private final Table table;
  private final Shape shape;
  private final HtmlPage page;

  private CheckReport(String name, Assessment assessment) {
    this.assessment = assessment;
    table = assessment.table();
    shape = assessment.shape();
    page = new HtmlPage("Check of " + name);
  }

  static String of(String name, Assessment assessment) {
    CheckReport report = new CheckReport(name, assessment);
    report.addOverview();
    report.addSignals();
    assessment.prediction().ifPresent(report::addSpectrum);
    assessment.prediction().ifPresent(report::addPrediction);
    return report.page.toHtml();
  }

  private void addOverview() {
    Verdict verdict = Verdict.on(assessment);
    page.verdict(verdict.grade() != Verdict.Grade.POOR, verdict.text());
    List<Figure> figures = new ArrayList<>();
    figures.add(new Figure("Rows", Integer.toString(table.rows())));
    figures.add(new Figure("Period", Summary.period(table)));
    for (int step : firstAndLastStep()) {
      assessment
          .prediction()
          .map(
              known ->
                  new Figure("Fit at step " + step, Verdict.percent(known.meanFit(step)) + " %"))
          .ifPresent(figures::add);
    }
    page.figures(figures);
    page.list(
        Summary.facts(assessment).stream().map(fact -> fact.name() + ": " + fact.value()).toList());
    if (!assessment.warnings().isEmpty()) {
      page.heading("Warnings").list(assessment.warnings());
    }
  }

  private void addSignals() {
    page.heading("Signals");
    double[] rows = count(1, table.rows());
    for (int i = 0; i < shape.signals(); i++) {
      Signal signal = table.signals().get(i);
      LinePlot plot =
          new LinePlot(
                  (i < shape.inputs() ? "Input " : "Output ") + signal.name(), "Row", signal.unit())
              .line(signal.name(), rows, ScaledRows.column(table.segments(), i))
              .height(110);
      int end = 0;
      for (Segment segment :
          table.segments().subList(0, Math.min(MOST_GAPS_MARKED, table.segments().size() - 1))) {
        end += segment.rows();
        plot.event(end + 0.5, "gap");
      }
      page.plot(plot);
    }
  }

  private void addSpectrum(Prediction prediction) {
    Spectrum spectrum = prediction.spectrum();
    int states = Math.min(STATES_SHOWN, spectrum.state().size());
    int inputRows = shape.inputs() * shape.depth();
    page.heading("Singular values")
        .paragraph(
            "The inputs account for %d singular values of the data matrix, and each state of the plant for one more; the rest is noise. The second plot shows the states alone. Signals are scaled to a standard deviation of 1."
                .formatted(inputRows))
        .plot(
            new LinePlot("The data matrix", "Number", "Singular value")
                .dots("data", count(1, shape.rows()), unboxed(spectrum.data()))
                .event(inputRows + spectrum.order() + 0.5, "inputs + order")
                .logY())
        .plot(
            new LinePlot("What the past tells of the future", "Number", "Singular value")
                .dots("states", count(1, states), unboxed(spectrum.state().subList(0, states)))
                .dashed(
                    "noise",
                    new double[] {1, states},
                    new double[] {spectrum.noiseFloor(), spectrum.noiseFloor()})
                .event(spectrum.order() + 0.5, "order " + spectrum.order())
                .logY());
  }

  private void addPrediction(Prediction prediction) {
    int from = table.rows() / 2;
    int to = Math.min(table.rows(), from + Math.max(ROWS_OF_PREDICTION, 3 * shape.depth()));
    double[] rows = count(from + 1, to - from);
    page.heading("Prediction against measurement")
        .paragraph(
            "The model is made from the first half. These rows are the start of the second.");
    for (int output = 0; output < shape.outputs(); output++) {
      Signal signal = assessment.output(output);
      double[] measured = ScaledRows.column(table.segments(), shape.inputs() + output);
      LinePlot plot =
          new LinePlot(signal.name(), "Row", signal.unit())
              .line("measured", rows, Arrays.copyOfRange(measured, from, to));
      for (int step : firstAndLastStep()) {
        plot.dashed(
            step == 1 ? "1 step ahead" : step + " steps ahead",
            rows,
            prediction.predicted(output, step, from, to));
      }
      page.plot(plot);
    }
    List<List<String>> fits = Summary.fits(assessment, prediction);
    page.heading("Fit at each step")
        .paragraph(
            "In percent, over the whole second half: 100 is exact, and 0 no better than the mean.")
        .table(fits.get(0), fits.subList(1, fits.size()));
  }

  private List<Integer> firstAndLastStep() {
    return Stream.of(1, shape.horizon()).distinct().toList();
  }

  private static double[] count(int first, int length) {
    return IntStream.range(first, first + length).asDoubleStream().toArray();
  }

  private static double[] unboxed(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
