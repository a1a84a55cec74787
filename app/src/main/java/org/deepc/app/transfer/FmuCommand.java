package org.deepc.app.transfer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.deepc.api.law.Law;
import org.deepc.app.cli.OutputFile;
import org.deepc.common.CommandException;
import org.deepc.offline.law.Fmu;
import org.deepc.offline.law.LawFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code deepc fmu}: packs a law and the C core for other simulators. */
@Command(
    name = "fmu",
    description = "Packs a law and the C core as an FMI 2.0 co-simulation FMU.",
    footer = "The linux64 binary needs a C compiler: $CC, or else cc.")
public final class FmuCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "LAW", description = "From 'deepc law' or 'deepc simulate --law'.")
  private Path file;

  @Option(names = "--out", paramLabel = "FILE.fmu", required = true, description = "The FMU.")
  private Path out;

  @Option(names = "--sources-only", description = "Leave the binary out; needs no C compiler.")
  private boolean sourcesOnly;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Law law = LawFile.read(file);
    if (Files.exists(out) && Files.isSameFile(out, file)) {
      throw CommandException.badInput("--out names the law itself; choose another file");
    }
    Fmu fmu = Fmu.of(law);
    if (!sourcesOnly) {
      String compiler = System.getenv().getOrDefault("CC", "").strip();
      fmu.addBinary(List.of((compiler.isEmpty() ? "cc" : compiler).split("\\s+")));
    }
    OutputFile.write(out, fmu::writeTo);
    spec.commandLine()
        .getOut()
        .println(
            "Wrote " + out + (law.model().isEmpty() ? ". Its law has no model: PLL only." : ""));
    return 0;
  }
}
