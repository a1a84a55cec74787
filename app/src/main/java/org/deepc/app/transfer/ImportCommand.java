package org.deepc.app.transfer;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.deepc.app.cli.HomeOption;
import org.deepc.app.cli.ReaderOptions;
import org.deepc.app.cli.TargetUnit;
import org.deepc.common.CommandException;
import org.deepc.data.DataManager;
import org.deepc.offline.read.Table;
import org.deepc.supervisor.Nameplate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Brings a file into a unit as a recording. */
@Command(
    name = "import",
    description = "Brings a file into a unit as a recording, whether the runtime runs or not.",
    sortOptions = false,
    abbreviateSynopsis = true)
public final class ImportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "RECORDING", arity = "1..*", description = ReaderOptions.FILES)
  private List<Path> files;

  @Mixin private HomeOption home;

  @Option(names = "--unit", paramLabel = "NAME", description = "The unit, if the home has several.")
  private @Nullable String unit;

  @Option(
      names = "--unit-period",
      paramLabel = "TIME",
      description = "The unit's period, if the options of 'deepc run' override its configuration.")
  private @Nullable String unitPeriod;

  @Mixin private RecordingOptions options;

  @Override
  public Integer call() {
    String name = TargetUnit.choose(unit, TargetUnit.names(home.path()));
    Nameplate nameplate = TargetUnit.nameplate(home.path(), name, unitPeriod);
    Table table = options.read(files, spec.commandLine().getErr());
    RecordingOptions.Scaled scaled =
        options.scale(
            table,
            nameplate,
            "record again, or change the unit's (give --unit-period if 'deepc run' overrides it)");
    String saved;
    try {
      saved = new DataManager(home.path()).store().saveRecording(name, scaled.recording());
    } catch (IOException e) {
      throw CommandException.failed(String.valueOf(e.getMessage()));
    }
    PrintWriter out = spec.commandLine().getOut();
    out.println("Read " + table.summary());
    scaled.formulas().forEach(out::println);
    out.printf(
        "Imported %s rows into %s as %s. BuildHankel makes a model of it.%n",
        scaled.recording().rows(), name, saved);
    out.flush();
    return 0;
  }
}
