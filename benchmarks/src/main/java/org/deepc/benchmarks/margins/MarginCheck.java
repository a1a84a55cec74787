package org.deepc.benchmarks.margins;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.deepc.api.control.ModelReport;
import org.deepc.api.control.Stability;

/**
 * {@code bin/bench MarginCheck [CASES [FIRST_SEED]]}: compares each build's margins with those that
 * simulation finds for the whole cycle, on the converters and grids of the control campaign.
 */
public final class MarginCheck {
  /** Nothing in the analysis was chosen on a seed from this one on. */
  private static final long UNSEEN = 800_001;

  private static final double PERIOD = 0.001;

  /** The middle of the window from 0.5 to 1, at which an estimate that knew the plant would aim. */
  private static final double BEST_SHARE = Math.sqrt(0.5);

  private MarginCheck() {}

  /** Runs 100 cases unless told. */
  public static void main(String[] args) {
    int count = args.length > 0 ? Integer.parseInt(args[0]) : 100;
    long first = args.length > 1 ? Long.parseLong(args[1]) : UNSEEN;
    List<Double> gains = new ArrayList<>();
    List<Double> delays = new ArrayList<>();
    List<Double> gainsAgain = new ArrayList<>();
    List<Double> delaysAgain = new ArrayList<>();
    for (long seed = first; seed < first + count; seed++) {
      SimulatedMargins found = new SimulatedMargins(seed, request -> request);
      Stability built = found.report().flatMap(ModelReport::stability).orElse(null);
      if (built == null) {
        System.out.println("seed " + seed + " is not on DeePC: " + found.trouble());
        continue;
      }
      double gain = found.gain();
      double delay = found.delay();
      gains.add(built.gainMargin() / gain);
      delays.add(built.delayMargin() / PERIOD / delay);
      SimulatedMargins again = found.later();
      gainsAgain.add(BEST_SHARE * again.gain() / gain);
      delaysAgain.add(BEST_SHARE * again.delay() / delay);
      System.out.printf(
          Locale.ROOT,
          "seed %d: gain margin %.2f, fails at %.2f; delay margin %.2f periods, fails at %.2f%s%n",
          seed,
          built.gainMargin(),
          gain,
          built.delayMargin() / PERIOD,
          delay,
          built.wholeCycle() ? "" : "; both are of the linear loop alone");
    }
    System.out.println(
        "| Reported, as a share of simulated | Under 0.5 | 0.5 to 1 | Over 1 | Least | Median | Most |");
    System.out.println("|---|---|---|---|---|---|---|");
    printRow("Gain margin", gains);
    printRow("Delay margin", delays);
    printRow("Gain, from a second simulation", gainsAgain);
    printRow("Delay, from a second simulation", delaysAgain);
  }

  private static void printRow(String name, List<Double> found) {
    List<Double> shares = found.stream().sorted().toList();
    long under = shares.stream().filter(share -> share < 0.5).count();
    long over = shares.stream().filter(share -> share > 1).count();
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %d | %d | %.2f | %.2f | %.2f |%n",
        name,
        under,
        shares.size() - under - over,
        over,
        shares.get(0),
        shares.get(shares.size() / 2),
        shares.get(shares.size() - 1));
  }
}
