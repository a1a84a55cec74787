package org.deepc.app.gridtest;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.deepc.app.cli.OutputFile;
import org.deepc.common.CommandException;
import org.deepc.common.Folders;
import org.deepc.common.Text;
import org.deepc.offline.gridtest.GridTest;
import org.deepc.offline.scenario.UnitControl;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code deepc gridtest}. */
@Command(
    name = "gridtest",
    description = "Plays tests after the grid codes to the real control cycle, with a report.")
public final class GridTestCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where report.html goes. Default: gridtest-out.")
  private Path folder = Path.of("gridtest-out");

  @Option(
      names = "--only",
      paramLabel = "NAME",
      description = "One test, such as low-voltage-0.5, or a group, such as low-voltage.")
  private @Nullable String only;

  @Option(names = "--json", description = "Prints the results as JSON, and progress on stderr.")
  private boolean json;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "A key of the unit's file, for the tests that do not set it themselves.")
  private Map<String, String> keys = new LinkedHashMap<>();

  @Override
  public Integer call() {
    List<GridTest> tests = chosen();
    createFolder();
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter progress = json ? spec.commandLine().getErr() : out;
    List<Played> played = new ArrayList<>();
    for (GridTest test : tests) {
      Played next = play(test);
      played.add(next);
      progress.printf("%2d/%d %s  %s%n", played.size(), tests.size(), next.verdict(), test.name());
      next.ours().failures().forEach(line -> progress.println("      " + Text.printable(line)));
      progress.flush();
    }
    Path report = folder.resolve("report.html");
    String html = GridTestReport.page(played, keys).toHtml();
    OutputFile.write(report, bytes -> bytes.write(html.getBytes(StandardCharsets.UTF_8)));
    progress.printf("%n%s%nWrote %s%n", Played.summary(played), report);
    progress.flush();
    if (json) {
      out.println(JsonResults.of(played));
    }
    return played.stream().allMatch(each -> each.ours().passed()) ? 0 : 1;
  }

  private List<GridTest> chosen() {
    for (String key : keys.keySet()) {
      if (key.matches("(?i)plant|period|link\\..*")) {
        throw CommandException.badInput(
            "--set " + Text.printable(key) + ": the tests run on the simulator, at 1 ms");
      }
    }
    String name = only;
    List<GridTest> all = GridTest.all();
    List<GridTest> tests =
        all.stream().filter(t -> name == null || t.isCalled(name)).map(t -> t.with(keys)).toList();
    if (tests.isEmpty()) {
      throw CommandException.badInput(
          "no test is called '%s'; the tests are %s"
              .formatted(
                  Text.printable(String.valueOf(name), 80),
                  all.stream().map(GridTest::name).collect(Collectors.joining(", "))));
    }
    return tests;
  }

  // Before the run, so that nobody waits for a report that cannot be saved.
  private void createFolder() {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw CommandException.failed(
          "cannot write the report: " + Folders.explain(e) + "; check --out");
    }
  }

  private static Played play(GridTest test) {
    try {
      return new Played(test, test.run(UnitControl::new), test.runRival());
    } catch (IllegalArgumentException e) {
      throw CommandException.badInput("--set: " + Text.printable(String.valueOf(e.getMessage())));
    }
  }
}
