package org.deepc.benchmarks.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.deepc.offline.scenario.Trace;

/**
 * A tuning of the converter's own control: a PLL and i = (P0 − jQ0)/V̂, at 10 kHz.
 *
 * @param pll the PLL's bandwidth, in hertz
 * @param voltage the bandwidth of V̂, in hertz
 */
record Rival(double pll, double voltage) {
  /** What converters run. */
  static final Rival USUAL = new Rival(20, 40);

  /** What they run on a grid too weak for that. */
  static final Rival GENTLE = new Rival(10, 15);

  /** Returns the tunings that are searched, the two above among them. */
  static List<Rival> searched() {
    List<Rival> all = new ArrayList<>();
    for (double pll : new double[] {7, 10, 14, 20, 28, 40, 56}) {
      for (double voltage : new double[] {5, 15, 40, 100}) {
        all.add(new Rival(pll, voltage));
      }
    }
    return all;
  }

  Outcome run(GridCase each) {
    return Outcome.of(
        Trace.ofRival(
            each.with("simulator.pll.bandwidth", pll)
                .with("simulator.pll.voltageBandwidth", voltage)
                .withoutDeePC()));
  }

  String describe() {
    return String.format(Locale.ROOT, "PLL %.0f Hz, voltage %.0f Hz", pll, voltage);
  }
}
