package org.deepc.app.transfer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.deepc.api.config.Durations;
import org.deepc.api.data.Store;
import org.deepc.api.law.Law;
import org.deepc.api.law.LawFormat;
import org.deepc.app.cli.HomeOption;
import org.deepc.app.cli.OutputFile;
import org.deepc.app.cli.TargetUnit;
import org.deepc.common.CommandException;
import org.deepc.data.DataManager;
import org.deepc.offline.law.LawFile;
import org.deepc.offline.law.StoredLaw;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code deepc law}: writes what a device needs to run a unit's cycle itself. */
@Command(
    name = "law",
    description = "Writes a unit's active model, gains and limits for the C core or an FMU.",
    sortOptions = false)
public final class LawCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "A .c or a .h gets a C array; any other, the block itself.")
  private Path out;

  @Option(names = "--without-model", description = "Only the PLL and the excitation.")
  private boolean withoutModel;

  @Option(names = "--unit", paramLabel = "NAME", description = "The unit, if the home has several.")
  private @Nullable String unit;

  @Mixin private HomeOption home;

  @Override
  public Integer call() {
    if (!withoutModel && !Files.isDirectory(home.path())) {
      throw CommandException.failed(home.path() + " has no model; check --home");
    }
    String name = TargetUnit.choose(unit, TargetUnit.names(home.path()));
    Law law = TargetUnit.read(home.path(), name, keys -> lawOf(name, keys));
    OutputFile.write(out, stream -> stream.write(LawFile.contentFor(out, law)));
    LawFile.coreWarning(law).ifPresent(spec.commandLine().getErr()::println);
    spec.commandLine()
        .getOut()
        .printf(
            "Wrote the law of %s to %s: period %s, checksum %08x%n",
            name, out, Durations.format(law.period()), LawFormat.checksum(LawFormat.write(law)))
        .flush();
    return 0;
  }

  private Law lawOf(String name, Map<String, String> keys) {
    Store store = new DataManager(home.path()).store();
    try {
      return withoutModel
          ? StoredLaw.withoutModel(store, name, keys)
          : StoredLaw.of(store, name, keys);
    } catch (IOException e) {
      throw CommandException.failed(String.valueOf(e.getMessage()));
    }
  }
}
