package org.deepc.app.solve;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.deepc.api.data.Segment;
import org.deepc.app.cli.ReaderOptions;
import org.deepc.common.CommandException;
import org.deepc.common.Text;
import org.deepc.engine.data.Persistency;
import org.deepc.offline.problem.ProblemFile;
import org.deepc.offline.problem.Recordings;
import org.deepc.offline.problem.SolvedProblem;
import org.deepc.offline.read.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Solves one problem and prints the plan as JSON. */
@Command(name = "solve", description = "Solves one DeePC problem, and prints the plan as JSON.")
public final class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ReaderOptions reader;

  @Parameters(
      paramLabel = "PROBLEM.json",
      description = "The problem; docs/method.md has its keys.")
  private Path path;

  @Override
  public Integer call() {
    ProblemFile file = ProblemFile.read(path);
    try {
      SolvedProblem solved = SolvedProblem.of(file, read(file));
      if (!solved.isAccurate()) {
        throw CommandException.failed(
            path
                + ": no accurate plan was found; check that the weights, the reference, uIni and"
                + " yIni are of a size that suits the data");
      }
      solved.warnings().forEach(this::warn);
      solved.print(spec.commandLine().getOut());
      return 0;
    } catch (IllegalArgumentException refused) {
      throw CommandException.badInput(path + ": " + refused.getMessage());
    }
  }

  private List<Segment> read(ProblemFile file) {
    List<String> inputs = file.columns.subList(0, file.shape.inputs());
    List<String> outputs = file.columns.subList(inputs.size(), file.columns.size());
    Recordings recordings = new Recordings();
    for (List<Path> files : file.data) {
      Table table = reader.read(files, inputs, outputs, part -> {});
      table.warnings().forEach(this::warn);
      recordings.add(String.valueOf(files.get(0).getFileName()), table);
    }
    List<Segment> segments = recordings.segments();
    Optional<String> lack =
        Persistency.check(file.shape, file.structure, segments, file.plantOrder, inputs).problem();
    if (lack.isPresent()) {
      throw CommandException.failed(path + ": " + lack.get());
    }
    return segments;
  }

  private void warn(String warning) {
    spec.commandLine().getErr().println("warning: " + Text.printable(warning));
  }
}
