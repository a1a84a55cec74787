package org.deepc.benchmarks.envelope;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.deepc.benchmarks.envelope.FormingVerdict.Invariant;

/**
 * {@code bin/bench FormingCampaign [CASES [FIRST_SEED]]}: checks a forming unit's invariants on the
 * converters and grids of the {@link ControlCampaign}, and prints what fails as that does.
 */
public final class FormingCampaign {
  /** No gain was tuned on a seed from this one on. */
  private static final long UNSEEN = 1_100_001;

  private FormingCampaign() {}

  /** Runs 1,000 cases unless told, and exits with 1 if one fails that the rival holds. */
  public static void main(String[] args) {
    int count = args.length > 0 ? Integer.parseInt(args[0]) : 1000;
    List<FormingVerdict> verdicts = run(args.length > 1 ? Long.parseLong(args[1]) : UNSEEN, count);
    verdicts.stream().filter(each -> count == 1 || each.failed()).forEach(System.out::println);
    System.out.println("| First invariant broken | Failed | Counted apart |");
    System.out.println("|---|---|---|");
    for (Invariant invariant : Invariant.values()) {
      printRow(invariant.words, verdicts, invariant::equals);
    }
    printRow("Any, of " + count, verdicts, each -> true);
    System.exit(verdicts.stream().anyMatch(FormingVerdict::failed) ? 1 : 0);
  }

  static List<FormingVerdict> run(long first, int count) {
    return LongStream.range(first, first + count)
        .parallel()
        .mapToObj(seed -> FormingVerdict.of(FormingDraw.of(seed)))
        .toList();
  }

  private static void printRow(
      String name, List<FormingVerdict> verdicts, Predicate<Invariant> which) {
    List<FormingVerdict> broken =
        verdicts.stream().filter(each -> each.broken().filter(which).isPresent()).toList();
    long failed = broken.stream().filter(FormingVerdict::failed).count();
    System.out.println("| %s | %s | %s |".formatted(name, failed, broken.size() - failed));
  }
}
