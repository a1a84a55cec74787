package org.deepc.benchmarks.check;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deepc.benchmarks.harness.Child;
import org.deepc.common.Folders;

/**
 * Measures the processor time of commands on Linux. Arguments: how many rounds, a pattern for the
 * commands, and the {@code bin/deepc} of each checkout or installation, which take turns.
 */
public final class Commands {
  private static final Path ROOT = Path.of(System.getProperty("deepc.root", "."));
  private static final String COLUMNS = " --inputs=u1,u2,u3 --outputs=y1,y2,y3 --json";
  private static final List<String> CALLS =
      List.of(
          "ctl status",
          "check 500.csv" + COLUMNS,
          "check 1000000.csv" + COLUMNS,
          "solve paper.problem.json",
          "simulate short.json",
          "simulate long.json --out=trace.csv",
          "--version",
          "tags",
          "user list",
          "trust list",
          "import clean.csv --timing=end --period=1ms",
          "export",
          "import 1000000.csv --inputs=2,3,4 --outputs=5,6,7 --timing=end --time=none --period=1ms"
              + " --base=dOmega=9,IdRef=9,IqRef=9,Vq=9,P=9,Q=9",
          "export --out=1000000.cfg --force");

  private Commands() {}

  /** Prints each median in seconds, and the first call, which may leave an archive of classes. */
  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length < 3) {
      throw new IllegalArgumentException("give ROUNDS PATTERN SCRIPT..., as in: 3 . bin/deepc");
    }
    List<Path> scripts = Stream.of(args).skip(2).map(arg -> Path.of(arg).toAbsolutePath()).toList();
    Path folder = Files.createTempDirectory("deepc-bench-");
    try (Child server = Child.runtime(folder.resolve("log"), folder.resolve("server"), 0)) {
      writeInputs(folder);
      for (String call : CALLS.stream().filter(Pattern.compile(args[1]).asPredicate()).toList()) {
        double[][] seconds = new double[scripts.size()][1 + Integer.parseInt(args[0])];
        for (int round = 0; round < seconds[0].length; round++) {
          for (int i = 0; i < scripts.size(); i++) {
            seconds[i][round] = time(scripts.get(i), call, folder, "home" + i, server.url());
          }
        }
        System.out.printf("%-28.28s", call);
        for (double[] each : seconds) {
          Arrays.sort(each, 1, each.length);
          System.out.printf(Locale.ROOT, " %6.2f (first %5.2f)", each[each.length / 2], each[0]);
        }
        System.out.println();
      }
    } finally {
      Folders.delete(folder);
    }
  }

  private static void writeInputs(Path folder) throws IOException {
    MillionRows.write(folder.resolve("500.csv"), 500, false);
    MillionRows.write(folder.resolve("1000000.csv"), 1_000_000, false);
    for (String name : List.of("paper.problem.json", "clean.csv")) {
      Files.copy(ROOT.resolve("app/src/test/resources/solve").resolve(name), folder.resolve(name));
    }
    String scenario = Files.readString(ROOT.resolve("scenarios/comparison/3-sag.json"));
    Files.writeString(folder.resolve("short.json"), scenario);
    Files.writeString(
        folder.resolve("long.json"),
        scenario.replaceFirst("\"duration\": [\\d.]+", "\"duration\": 600"));
  }

  private static double time(Path script, String call, Path folder, String home, String url)
      throws IOException, InterruptedException {
    // An installation that Maven has just built is not executable yet.
    List<String> words = new ArrayList<>(Files.isExecutable(script) ? List.of() : List.of("sh"));
    words.add(script.toString());
    words.addAll(List.of(call.split(" ")));
    Path errors = folder.resolve("errors");
    ProcessBuilder command =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectOutput(Redirect.DISCARD)
            .redirectError(errors.toFile());
    command.environment().put("DEEPC_URL", url);
    command.environment().put("DEEPC_HOME", folder.resolve(home).toString());
    command.environment().put("XDG_CACHE_HOME", folder.toString());
    double before = secondsOfEndedChildren();
    if (command.start().waitFor() != 0) {
      throw new IOException(words + " failed: " + Files.readString(errors));
    }
    return secondsOfEndedChildren() - before;
  }

  // The fields cutime and cstime, in ticks of 10 ms.
  private static double secondsOfEndedChildren() throws IOException {
    String[] fields = Files.readString(Path.of("/proc/self/stat")).split(" ", -1);
    return (Double.parseDouble(fields[15]) + Double.parseDouble(fields[16])) / 100;
  }
}
