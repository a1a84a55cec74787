package org.deepc.app.check;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.deepc.app.cli.OutputFile;
import org.deepc.app.cli.Progress;
import org.deepc.app.cli.ReaderOptions;
import org.deepc.common.CommandException;
import org.deepc.common.Defaults;
import org.deepc.engine.data.Shape;
import org.deepc.offline.check.Assessment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Judges a recording. */
@Command(
    name = "check",
    description = "Says whether a recording is good enough to control from.",
    sortOptions = false,
    abbreviateSynopsis = true)
public final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "RECORDING", arity = "1..*", description = ReaderOptions.FILES)
  private List<Path> files;

  @Option(
      names = "--inputs",
      required = true,
      split = ",",
      paramLabel = "COLUMN",
      description = "The plant's inputs, by name or by number from 1.")
  private List<String> inputs;

  @Option(
      names = "--outputs",
      required = true,
      split = ",",
      paramLabel = "COLUMN",
      description = "Its outputs.")
  private List<String> outputs;

  @Option(
      names = {"--t-ini", "--tini"},
      paramLabel = "N",
      defaultValue = "" + Defaults.T_INI,
      description = "The past rows that fix the state. Default: 6.")
  private int past;

  @Option(
      names = "--horizon",
      paramLabel = "N",
      defaultValue = "" + Defaults.HORIZON,
      description = "The rows to predict. Default: 12.")
  private int horizon;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Option(names = "--report", paramLabel = "FILE", description = "Also write a page with plots.")
  private @Nullable Path report;

  @Mixin private ReaderOptions reader;

  @Override
  public Integer call() throws IOException {
    OutputFile.requireApart("--report", report, files);
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    Assessment assessment = assess(err);
    assessment.warnings().forEach(warning -> err.println("warning: " + warning));
    err.flush();
    if (json) {
      out.println(JsonSummary.of(assessment));
    } else {
      Summary.print(assessment, out);
    }
    out.flush();
    if (report != null) {
      String page =
          CheckReport.of(
              files.stream()
                  .map(file -> String.valueOf(file.getFileName()))
                  .collect(Collectors.joining(", ")),
              assessment);
      OutputFile.write(report, stream -> stream.write(page.getBytes(StandardCharsets.UTF_8)));
    }
    return 0;
  }

  private Assessment assess(PrintWriter err) {
    try (Progress progress = Progress.on(err)) {
      Shape shape = new Shape(inputs.size(), reader.outputsRead(outputs), past, horizon);
      return Assessment.of(
          reader.read(files, inputs, outputs, progress.stage("Reading")), shape, progress::stage);
    } catch (IllegalArgumentException e) {
      throw CommandException.badInput(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      throw CommandException.failed("the check does not fit in memory; set JAVA_OPTS=-Xmx2g");
    }
  }
}
