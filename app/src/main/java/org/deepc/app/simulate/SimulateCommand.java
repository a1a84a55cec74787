package org.deepc.app.simulate;

import java.io.BufferedWriter;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.deepc.app.cli.OutputFile;
import org.deepc.common.CommandException;
import org.deepc.common.Text;
import org.deepc.offline.scenario.Scenario;
import org.deepc.offline.scenario.ScenarioFile;
import org.deepc.offline.scenario.Simulation;
import org.deepc.offline.trace.TraceWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code deepc simulate}: runs a scenario and writes its trace. */
@Command(
    name = "simulate",
    description = "Runs a scenario through the real control cycle, on a simulated clock.")
public final class SimulateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "SCENARIO.json", description = "See scenarios/ for examples.")
  private Path file;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Where the trace goes, as CSV. Default: standard output.")
  private @Nullable Path out;

  @Option(
      names = "--rival",
      description = "Leaves the switched converter to its own PLL at 10 kHz, for comparison.")
  private boolean rival;

  @Override
  public Integer call() throws IOException {
    Scenario scenario = ScenarioFile.read(file);
    Simulation simulation;
    try {
      simulation = rival ? Simulation.ofRival(scenario) : new Simulation(scenario);
    } catch (IllegalArgumentException e) {
      throw CommandException.badInput(file + ": " + Text.printable(String.valueOf(e.getMessage())));
    }
    Simulation.Report report = out == null ? print(simulation) : save(simulation, out);
    PrintWriter err = spec.commandLine().getErr();
    report.refusals().forEach(line -> err.println("deepc: " + Text.printable(line)));
    report.trips().forEach(line -> err.println("deepc: tripped " + line));
    long unplayed =
        scenario.events().stream().filter(event -> event.at() > scenario.duration()).count();
    if (unplayed > 0) {
      err.println("deepc: " + unplayed + " event(s) come after the end; raise \"duration\"");
    }
    return report.refusals().isEmpty() ? 0 : 1;
  }

  private Simulation.Report print(Simulation simulation) {
    PrintWriter standard = spec.commandLine().getOut();
    // Both layers swallow errors, and a long run should end when its reader has gone.
    Writer checked =
        new FilterWriter(standard) {
          @Override
          public void write(char[] text, int from, int length) throws IOException {
            standard.write(text, from, length);
            if (standard.checkError() || System.out.checkError()) {
              throw new IOException("it was closed");
            }
          }
        };
    try {
      return write(simulation, new BufferedWriter(checked));
    } catch (IOException e) {
      throw CommandException.failed("cannot write to standard output: " + e.getMessage());
    }
  }

  private Simulation.Report save(Simulation simulation, Path target) throws IOException {
    if (Files.exists(target) && Files.isSameFile(target, file)) {
      throw CommandException.badInput("--out names the scenario itself; choose another file");
    }
    CompletableFuture<Simulation.Report> report = new CompletableFuture<>();
    OutputFile.write(
        target,
        bytes ->
            report.complete(
                write(simulation, new OutputStreamWriter(bytes, StandardCharsets.UTF_8))));
    return report.join();
  }

  private static Simulation.Report write(Simulation simulation, Writer writer) throws IOException {
    TraceWriter csv = new TraceWriter(writer, simulation.moreColumns());
    try {
      Simulation.Report report =
          simulation.run(
              row -> {
                try {
                  csv.write(row);
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              });
      writer.flush();
      return report;
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }
}
