package org.deepc.benchmarks.firmware;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.deepc.offline.gridtest.GridTest;
import org.deepc.offline.scenario.Control;
import org.deepc.offline.scenario.UnitControl;

/** Plays the grid tests to the core in float, and compares its tracking error with Java's. */
final class FloatGridTests {
  private static final double TOLERANCE = 0.05;

  private FloatGridTests() {}

  /** Prints the result, and returns what failed. */
  static List<String> check(Control.Factory core) {
    List<String> failures = new ArrayList<>();
    double largest = 0;
    for (GridTest test : GridTest.all()) {
      GridTest.Result result = test.run(core);
      result.failures().forEach(reason -> failures.add(test.name() + " in float: " + reason));
      double change = Math.abs(error(result) / error(test.run(UnitControl::new)) - 1);
      largest = Math.max(largest, change);
      if (!(change <= TOLERANCE)) {
        failures.add("%s: the error in float is %.1f %% off".formatted(test.name(), 100 * change));
      }
    }
    System.out.printf(
        Locale.ROOT,
        "float: %d grid tests, each summed error within %.4f %% of Java's%n",
        GridTest.all().size(),
        100 * largest);
    return failures;
  }

  private static double error(GridTest.Result result) {
    return result.trace().summedError(GridTest.START, Double.POSITIVE_INFINITY);
  }
}
