package org.deepc.app.gridtest;

import java.util.List;
import java.util.Optional;
import org.deepc.offline.gridtest.Check;
import org.deepc.offline.gridtest.GridTest;

/**
 * A run with its result, and with the figures of the converter's own PLL in the same run.
 *
 * @param allowed whether the user accepts that it fails
 */
record Played(GridTest test, GridTest.Result ours, GridTest.Result rival, boolean allowed) {
  String verdict() {
    return ours.passed() ? "PASS" : "FAIL";
  }

  /** Returns whether it failed without the user's leave. */
  boolean isUnexpected() {
    return !ours.passed() && !allowed;
  }

  /** Returns the rival's figure for one of ours. It has no alarms to measure. */
  Optional<Check> rivalOf(Check check) {
    return rival.checks().stream().filter(each -> each.name().equals(check.name())).findFirst();
  }

  static String summary(List<Played> all) {
    long passed = all.stream().filter(each -> each.ours.passed()).count();
    long allowed = all.size() - passed - all.stream().filter(Played::isUnexpected).count();
    return passed
        + " of "
        + all.size()
        + " passed"
        + (allowed == 0 ? "" : ", and --allow accepts " + allowed + " of the failures")
        + ". The tests are after the grid codes, on a"
        + " simulated converter: they are no proof of compliance.";
  }
}
