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
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.deepc.api.law.Law;
import org.deepc.app.cli.BenchOptions;
import org.deepc.app.cli.OutputFile;
import org.deepc.common.CommandException;
import org.deepc.common.Text;
import org.deepc.offline.bench.Bench;
import org.deepc.offline.law.LawFile;
import org.deepc.offline.lockstep.LockStepPlant;
import org.deepc.offline.scenario.Scenario;
import org.deepc.offline.scenario.ScenarioFile;
import org.deepc.offline.scenario.Simulation;
import org.deepc.offline.trace.TraceWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

  @Mixin private BenchOptions options = new BenchOptions();

  @Option(
      names = "--law",
      paramLabel = "FILE",
      description = "Writes the law of the last model; to a .c or a .h, as a C array.")
  private @Nullable Path lawFile;

  /** What ended the run early. The trace so far is written before it is thrown. */
  private @Nullable CommandException failure;

  @Override
  public Integer call() throws IOException {
    if (out != null && isSame(out, file)) {
      throw CommandException.badInput("--out names the scenario itself; choose another file");
    }
    if (lawFile != null && (isSame(lawFile, file) || (out != null && isSame(lawFile, out)))) {
      throw CommandException.badInput("--law names the scenario or the trace; choose another file");
    }
    Optional<Path> given = options.lawFile();
    if (out != null && given.isPresent() && isSame(out, given.get())) {
      throw CommandException.badInput("--out names the law itself; choose another file");
    }
    if (rival && (options.isOutside() || given.isPresent())) {
      throw CommandException.badInput(
          "--rival needs the built-in converter and runs no law; leave out --plant and --with-law");
    }
    Scenario scenario =
        options.isOutside() ? ScenarioFile.readForOutsidePlant(file) : ScenarioFile.read(file);
    Bench bench = options.bench();
    BenchOptions.compare(bench, scenario, spec.commandLine().getErr());
    if (bench.outside().isEmpty()) {
      return play(
          scenario,
          setUp(
              () -> rival ? Simulation.ofRival(scenario) : new Simulation(scenario, bench::unit)));
    }
    try (LockStepPlant plant = new LockStepPlant(bench.outside().get(), scenario)) {
      Simulation simulation = setUp(() -> new Simulation(scenario, plant, bench::unit));
      plant.connect();
      return play(scenario, simulation);
    }
  }

  private Simulation setUp(Supplier<Simulation> simulation) {
    try {
      return simulation.get();
    } catch (IllegalArgumentException e) {
      throw CommandException.badInput(file + ": " + Text.printable(String.valueOf(e.getMessage())));
    }
  }

  private int play(Scenario scenario, Simulation simulation) {
    if (out == null) {
      print(simulation);
    } else {
      OutputFile.write(
          out, bytes -> write(simulation, new OutputStreamWriter(bytes, StandardCharsets.UTF_8)));
    }
    Simulation.Report report = simulation.report();
    PrintWriter err = spec.commandLine().getErr();
    report.refusals().forEach(line -> err.println("deepc: " + Text.printable(line)));
    report.trips().forEach(line -> err.println("deepc: tripped " + line));
    if (failure != null) {
      throw failure;
    }
    long unplayed =
        scenario.events().stream().filter(event -> event.at() > scenario.duration()).count();
    if (unplayed > 0) {
      err.println("deepc: " + unplayed + " event(s) come after the end; raise \"duration\"");
    }
    if (lawFile != null) {
      saveLaw(simulation, lawFile);
    }
    return report.refusals().isEmpty() ? 0 : 1;
  }

  private void saveLaw(Simulation simulation, Path target) {
    Optional<Law> law = simulation.law().filter(last -> last.model().isPresent());
    if (law.isEmpty()) {
      throw CommandException.failed(
          "no law is written: the run built no model; it needs ArmExcitation and BuildHankel");
    }
    OutputFile.write(target, bytes -> bytes.write(LawFile.contentFor(target, law.get())));
    LawFile.coreWarning(law.get()).ifPresent(spec.commandLine().getErr()::println);
  }

  private static boolean isSame(Path one, Path other) throws IOException {
    return (Files.exists(one) && Files.exists(other))
        ? Files.isSameFile(one, other)
        : one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }

  private void print(Simulation simulation) {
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
      write(simulation, new BufferedWriter(checked));
    } catch (IOException e) {
      throw CommandException.failed("cannot write to standard output: " + e.getMessage());
    }
  }

  private void write(Simulation simulation, Writer writer) throws IOException {
    TraceWriter csv = new TraceWriter(writer, simulation.moreColumns());
    try {
      simulation.run(
          row -> {
            try {
              csv.write(row);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    } catch (CommandException e) {
      failure = CommandException.failed(e.getMessage() + ". The trace so far is kept.");
    }
    writer.flush();
  }
}
