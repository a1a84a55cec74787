package org.deepc.benchmarks.control;

import java.util.SplittableRandom;

/** Converter designs by number: 0 is the simulator's default, and the others are drawn. */
final class Designs {
  /** The default design and three that no gain was tuned on. */
  static final int[] PUBLISHED = {0, 101, 102, 103};

  private Designs() {}

  /** Returns the case on a design, with that design's own noise. */
  static GridCase apply(int design, GridCase base) {
    GridCase seeded = base.with("simulator.seed", design + 1000);
    if (design == 0) {
      return seeded;
    }
    SplittableRandom random = new SplittableRandom(design);
    return seeded
        .with("simulator.filter.l1", random.nextDouble(0.06, 0.12))
        .with("simulator.filter.c", random.nextDouble(0.03, 0.065))
        .with("simulator.filter.l2", random.nextDouble(0.04, 0.1))
        .with("simulator.currentLoop.bandwidth", random.nextDouble(300, 450))
        .with("simulator.bridge.dcVoltage", random.nextDouble(1.95, 2.2));
  }
}
