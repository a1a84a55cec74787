package org.deepc.benchmarks.envelope;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.deepc.benchmarks.envelope.Verdict.Apart;
import org.deepc.benchmarks.envelope.Violation.Kind;

/**
 * {@code bin/bench ControlCampaign [CASES [FIRST_SEED]]}: checks the invariants of control on drawn
 * converters, grids, setpoints, faults and commands. It prints each failure with its scenario at
 * once, and a single case whatever comes of it.
 */
public final class ControlCampaign {
  private static final long FIRST_SEED = 570_001;

  private ControlCampaign() {}

  /** Runs 10,000 cases unless told, and exits with 1 if one fails that is not counted apart. */
  public static void main(String[] args) {
    int count = args.length > 0 ? Integer.parseInt(args[0]) : 10_000;
    List<Verdict> verdicts =
        run(args.length > 1 ? Long.parseLong(args[1]) : FIRST_SEED, count)
            .map(each -> count == 1 || each.failed() ? printed(each) : each)
            .toList();
    System.out.println(
        "| First invariant broken | Cases | Where %s | Where %s |"
            .formatted(Apart.RIVALS.words, Apart.FILTER.words));
    System.out.println("|---|---|---|---|");
    for (Kind kind : Kind.values()) {
      printRow(kind.words, verdicts, each -> each.kind() == kind);
    }
    printRow("Any, of " + count, verdicts, each -> true);
    System.exit(verdicts.stream().anyMatch(Verdict::failed) ? 1 : 0);
  }

  static Stream<Verdict> run(long first, int count) {
    return LongStream.range(first, first + count)
        .parallel()
        .mapToObj(seed -> Verdict.of(Case.drawn(seed)));
  }

  private static Verdict printed(Verdict verdict) {
    System.out.println(verdict);
    return verdict;
  }

  private static void printRow(String name, List<Verdict> verdicts, Predicate<Violation> which) {
    List<Verdict> broken =
        verdicts.stream().filter(each -> each.violation().filter(which).isPresent()).toList();
    long failed = broken.stream().filter(Verdict::failed).count();
    System.out.println(
        "| %s | %s | %s | %s |"
            .formatted(name, failed, count(broken, Apart.RIVALS), count(broken, Apart.FILTER)));
  }

  private static long count(List<Verdict> verdicts, Apart why) {
    return verdicts.stream().filter(each -> each.apart().equals(Optional.of(why))).count();
  }
}
