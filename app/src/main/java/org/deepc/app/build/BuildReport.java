package org.deepc.app.build;

import java.util.List;
import java.util.stream.IntStream;
import org.deepc.api.data.Recording;
import org.deepc.api.data.Signal;
import org.deepc.app.report.HtmlPage;
import org.deepc.app.report.LinePlot;
import org.deepc.engine.quality.ScaledRows;

/** A build as one self-contained page. */
final class BuildReport {
  private BuildReport() {}

  static String of(String name, Build build) {
    boolean accepted = build.built().isPresent();
    HtmlPage page =
        new HtmlPage("Build of " + name)
            .verdict(
                accepted,
                "The model is " + (accepted ? "accepted: " : "rejected: ") + build.message());
    build.stability().ifPresent(loop -> addLoop(page, build, new LoopPlots(loop, build.period())));
    addRecording(page, build);
    return page.toHtml();
  }

  private static void addLoop(HtmlPage page, Build build, LoopPlots plots) {
    page.figures(build.figures())
        .paragraph(
            "The gain margin is the factor by which the plant's response to all inputs may grow, and"
                + " the delay margin the extra delay, before the loop stops settling. They are estimates for the"
                + " plan and its estimator on a linear model of this recording, at its load and on its"
                + " grid. They leave out limits, droops, ride-through, and the damping and the share of the"
                + " PLL that the cycle adds. Behind a series capacitor or on a very weak grid they can be too large.")
        .heading("Poles")
        .paragraph("The loop is stable if all its poles lie inside the circle.")
        .plot(plots.poles())
        .heading("Frequency response")
        .plot(plots.frequencyResponse())
        .heading("Predicted step")
        .plot(plots.step());
  }

  private static void addRecording(HtmlPage page, Build build) {
    Recording recording = build.scaled().recording();
    page.heading("The recording")
        .paragraph("Read " + build.table().summary())
        .list(build.scaled().formulas());
    build.table().warnings().forEach(warning -> page.verdict(false, warning));
    double[] rows = IntStream.rangeClosed(1, recording.rows()).asDoubleStream().toArray();
    int column = 0;
    for (List<Signal> signals : List.of(recording.inputs(), recording.outputs())) {
      LinePlot plot = new LinePlot(column == 0 ? "Inputs" : "Outputs", "Row", "p.u.");
      for (Signal signal : signals) {
        plot.line(signal.name(), rows, ScaledRows.column(recording.segments(), column++));
      }
      page.plot(plot);
    }
  }
}
