package org.deepc.benchmarks.protocol;

import java.util.Locale;
import org.deepc.benchmarks.protocol.Schedule.Result;

/**
 * {@code bin/bench ProtocolCampaign [SCHEDULES [FIRST_SEED]]}: checks the invariants of authority
 * under drawn faults and commands. A single schedule is told in full.
 */
public final class ProtocolCampaign {
  private static final int FAILURES_TOLD = 3;

  private ProtocolCampaign() {}

  /** Runs 10,000 schedules from seed 1 unless told, and exits with 1 if one fails. */
  public static void main(String[] args) {
    int count = args.length > 0 ? Integer.parseInt(args[0]) : 10_000;
    long first = args.length > 1 ? Long.parseLong(args[1]) : 1;
    long handovers = 0;
    long overdue = 0;
    int failures = 0;
    for (long seed = first; seed < first + count; seed++) {
      Result result = Schedule.run(seed, PlcSite.with(PlcSite.Seams.NONE));
      handovers += result.handovers();
      overdue += result.overdueWrites();
      boolean failed = result.violation().isPresent();
      failures += failed ? 1 : 0;
      if (count == 1 || (failed && failures <= FAILURES_TOLD)) {
        System.out.println(result.describe());
      }
      if (failed) {
        System.out.println("seed " + seed + ": " + result.violation().get().getMessage());
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%d of %d schedules broke an invariant; charge was taken %d times, and %d writes were overdue%n",
        failures,
        count,
        handovers,
        overdue);
    System.exit(failures == 0 ? 0 : 1);
  }
}
