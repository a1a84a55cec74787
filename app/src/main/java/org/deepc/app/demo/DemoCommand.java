package org.deepc.app.demo;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.deepc.app.client.OperatorClient;
import org.deepc.common.CommandException;
import org.deepc.common.Folders;
import org.deepc.offline.trace.TraceRow;
import org.deepc.offline.trace.TraceWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code deepc demo}. */
@Command(
    name = "demo",
    description =
        "Takes a simulated converter from the PLL to DeePC over OPC UA and through a fault, and writes a report.")
public final class DemoCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where trace.csv and report.html go. Default: demo-out.")
  private Path folder = Path.of("demo-out");

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The operators' port. Default: a free one.")
  private int port;

  @Option(
      names = "--link",
      paramLabel = "local|opcua|onboard",
      description =
          "How the controller reaches the simulator: in its own process at 1 ms (the default), over OPC UA at 10 ms, or on board the device at 1 ms.")
  private Link link = Link.LOCAL;

  @Override
  public Integer call() throws InterruptedException {
    PrintWriter out = spec.commandLine().getOut();
    try {
      // Before the run, so that nobody waits for a result that cannot be saved.
      Files.createDirectories(folder);
      DemoRun run = play(out);
      save(run);
      out.println();
      DemoReport.figures(run)
          .forEach(figure -> out.printf("%-22s %s%n", figure.name(), figure.value()));
      out.printf("%nWrote %s and %s%n", folder.resolve("trace.csv"), folder.resolve("report.html"));
      if (!run.succeeded()) {
        throw CommandException.failed(run.verdict());
      }
      return 0;
    } catch (IOException e) {
      throw CommandException.failed(
          "cannot write the demo's files: " + Folders.explain(e) + "; check --out");
    }
  }

  private DemoRun play(PrintWriter out) throws IOException, InterruptedException {
    Consumer<String> progress =
        line -> {
          out.println(line);
          out.flush();
        };
    try (Stage stage = Stage.open(progress)) {
      try (OperatorClient client =
          OperatorClient.connect(stage.start(link, port, spec.commandLine().getErr()))) {
        return new Operator(client, link, stage.deviceUrl(), progress).play();
      }
    }
  }

  private void save(DemoRun run) throws IOException {
    try (Writer file = Files.newBufferedWriter(folder.resolve("trace.csv"))) {
      TraceWriter csv = new TraceWriter(file, TraceRow.VD_COLUMNS);
      for (TraceRow row : run.trace().rows()) {
        csv.write(row);
      }
    }
    Files.writeString(folder.resolve("report.html"), DemoReport.page(run).toHtml());
  }
}
