package org.deepc.app.solve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.deepc.api.data.Segment;
import org.deepc.app.cli.ReaderOptions;
import org.deepc.common.CommandException;
import org.deepc.engine.Planner;
import org.deepc.engine.Problem;
import org.deepc.engine.Softening;
import org.deepc.engine.Solution;
import org.deepc.engine.data.DataMatrix;
import org.deepc.engine.data.Persistency;
import org.deepc.offline.problem.Answer;
import org.deepc.offline.problem.ProblemFile;
import org.deepc.offline.read.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Solves one problem and prints the plan as JSON. */
@Command(name = "solve", description = "Solves one DeePC problem, and prints the plan as JSON.")
public final class SolveCommand implements Callable<Integer> {
  /** With no period to keep, the bound only has to end a solve that cannot succeed. */
  private static final int MAX_ITERATIONS = 20_000;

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
      Planner planner =
          new Planner(reduce(file), file.limits, Softening.LAST_RESORT, MAX_ITERATIONS);
      Solution solution = planner.plan(file.parameters, new double[file.shape.inputs()]);
      if (solution == Solution.APPROXIMATE
          || solution == Solution.NOT_FINITE
          || !Double.isFinite(planner.assess().cost())) {
        throw CommandException.failed(
            path
                + ": no accurate plan was found; check that the weights, the reference, uIni and"
                + " yIni are of a size that suits the data");
      }
      if (solution == Solution.SOFTENED) {
        warn("the output limits cannot be met; the plan passes them as little as it can");
      }
      Answer.print(planner, file.shape, solution, spec.commandLine().getOut());
      return 0;
    } catch (IllegalArgumentException refused) {
      throw CommandException.badInput(path + ": " + refused.getMessage());
    }
  }

  private Problem reduce(ProblemFile file) {
    List<String> inputs = file.columns.subList(0, file.shape.inputs());
    List<String> outputs = file.columns.subList(inputs.size(), file.columns.size());
    List<Segment> segments = new ArrayList<>();
    for (Path recording : file.data) {
      Table table = reader.read(recording, inputs, outputs, part -> {});
      table.warnings().forEach(this::warn);
      segments.addAll(table.segments());
    }
    Optional<String> lack =
        Persistency.check(file.shape, file.structure, segments, file.plantOrder, inputs).problem();
    if (lack.isPresent()) {
      throw CommandException.failed(path + ": " + lack.get());
    }
    DataMatrix data = DataMatrix.of(file.shape, file.structure, segments);
    return new Problem(data, file.formulation, file.lambdaG, file.regulariser);
  }

  private void warn(String warning) {
    spec.commandLine().getErr().println("warning: " + warning);
  }
}
