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
    addRecording(page, build);
    return page.toHtml();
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
