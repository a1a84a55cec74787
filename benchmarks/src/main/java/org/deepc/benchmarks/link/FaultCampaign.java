package org.deepc.benchmarks.link;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deepc.api.config.Durations;
import org.deepc.api.operator.State;
import org.deepc.benchmarks.harness.Operator;
import org.deepc.common.Folders;

/**
 * Inflicts seeded faults on a runtime that controls a device, and judges each from inside the
 * converter. Exits with 1 if any left it uncontrolled or over its current limit.
 *
 * <p>Arguments: the number of faults, the seed, the period, and the kinds to keep to. Default:
 * {@code 100 1 10ms}.
 */
public final class FaultCampaign {
  /** The argument that makes this program the campaign's device. */
  static final String AS_DEVICE = "--device";

  private FaultCampaign() {}

  /** Prints a line for each fault, and then the worst figures of each kind. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (List.of(arguments).contains(AS_DEVICE)) {
      WitnessedPlant.serve();
      System.exit(0);
    }
    int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100;
    SplittableRandom seeds =
        new SplittableRandom(arguments.length > 1 ? Long.parseLong(arguments[1]) : 1);
    Duration period = Durations.parse(arguments.length > 2 ? arguments[2] : "10ms");
    List<Fault> kinds =
        arguments.length > 3
            ? Stream.of(arguments).skip(3).map(Fault::valueOf).toList()
            : List.of(Fault.values());
    Path folder = Files.createTempDirectory("deepc-faults");
    System.out.println("Logs and trip records, kept after a failure:  " + folder);
    List<Trial> trials = new ArrayList<>();
    try (Rig rig = new Rig(folder, period)) {
      Operator.reach(rig.unit(), State.DEEPC);
      for (int index = 0; index < count; index++) {
        Trial trial = Trial.run(rig, kinds.get(index % kinds.size()), seeds.split());
        trials.add(trial);
        System.out.printf(
            "%d %s (%s): %s; %s%n",
            index + 1,
            trial.fault(),
            trial.circumstances(),
            figures(List.of(trial)),
            trial.ending());
      }
    }
    System.out.println(
        "\nFault | Times | Current | Reference | One move held | Angle | Back in charge | Failed");
    trials.stream()
        .collect(Collectors.groupingBy(Trial::fault, TreeMap::new, Collectors.toList()))
        .forEach(
            (fault, those) ->
                System.out.println(fault + " | " + those.size() + " | " + figures(those)));
    System.out.println("All | " + trials.size() + " | " + figures(trials));
    if (trials.stream().anyMatch(trial -> !trial.violations().isEmpty())) {
      System.exit(1);
    }
    Folders.delete(folder);
    System.exit(0);
  }

  private static String figures(List<Trial> trials) {
    Observation worst =
        trials.stream().map(Trial::observation).reduce(Observation.NOTHING, Observation::worst);
    List<String> violations =
        trials.stream().flatMap(trial -> trial.violations().stream()).distinct().toList();
    return String.format(
        Locale.ROOT,
        "%.3f | %.3f | %.0f ms | %.0f deg | %.1f s | %d%s",
        worst.current(),
        worst.reference(),
        worst.heldMillis(),
        worst.degrees(),
        trials.stream().mapToDouble(Trial::recoverySeconds).max().orElse(0),
        trials.stream().filter(trial -> !trial.violations().isEmpty()).count(),
        violations.isEmpty() ? "" : " " + violations);
  }
}
