package org.deepc.app.gridtest;

import java.util.List;
import org.deepc.offline.gridtest.GridTest;

/** A test with its result, and with the figures of the converter's own PLL in the same test. */
record Played(GridTest test, GridTest.Result ours, GridTest.Result rival) {
  String verdict() {
    return ours.passed() ? "PASS" : "FAIL";
  }

  static String summary(List<Played> all) {
    long passed = all.stream().filter(each -> each.ours.passed()).count();
    return passed
        + " of "
        + all.size()
        + " passed. The tests are after the grid codes, on a"
        + " simulated converter: they are no proof of compliance.";
  }
}
