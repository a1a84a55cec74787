package org.deepc.app.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.deepc.api.law.Law;
import org.deepc.common.CommandException;
import org.deepc.offline.bench.Bench;
import org.deepc.offline.law.LawFile;
import org.deepc.offline.lockstep.PlantAddress;
import org.deepc.offline.scenario.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that bring the user's own law and plant into a simulated run. */
public final class BenchOptions {
  @Option(
      names = "--with-law",
      paramLabel = "FILE",
      description = "Starts with the model of this law, in place of recording and building one.")
  private @Nullable Path lawFile;

  @Option(
      names = "--plant",
      paramLabel = "tcp://HOST:PORT",
      description = "Your own simulator, in lock-step. Default: the built-in one.")
  private @Nullable String plantUrl;

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      description = "How long that plant may take over a line. Default: 20s.")
  private String timeout = "20s";

  /** Returns whether the plant is the user's. */
  public boolean isOutside() {
    return plantUrl != null;
  }

  /** Returns the file of the law, if one is given. */
  public Optional<Path> lawFile() {
    return Optional.ofNullable(lawFile);
  }

  /** Reads the law, and checks the plant's address. */
  public Bench bench() {
    return new Bench(
        lawFile().map(BenchOptions::law),
        Optional.ofNullable(plantUrl).map(url -> PlantAddress.of(url, patience())));
  }

  /** Says what a report is about, as in "on the switched converter, with the model of a.law". */
  public String describe() {
    return (plantUrl == null ? "on the switched converter" : "on the plant at " + plantUrl)
        + (lawFile == null
            ? ", with a model that is recorded there"
            : ", with the model of " + lawFile);
  }

  /** Warns if the run's settings are not those that the law would give a converter. */
  public static void compare(Bench bench, Scenario scenario, PrintWriter err) {
    List<String> differences = bench.differences(scenario);
    if (!differences.isEmpty()) {
      err.printf(
          "warning: only the law's model is used, and its other settings differ from this run's in"
              + " %s; give the run the keys that the law was made with%n",
          String.join(", ", differences));
      err.flush();
    }
  }

  private static Law law(Path file) {
    Law law = LawFile.read(file);
    if (law.model().isEmpty()) {
      throw CommandException.badInput(file + " has no model; write it without --without-model");
    }
    return law;
  }

  private Duration patience() {
    Duration time = TimeOption.parse("--timeout", timeout);
    if (time.toMillis() < 10 || time.compareTo(Duration.ofDays(1)) > 0) {
      throw CommandException.badInput("--timeout must be from 10ms to 86400s");
    }
    return time;
  }
}
