package org.deepc.app.demo;

import java.util.List;
import java.util.stream.IntStream;
import org.deepc.api.operator.State;
import org.deepc.api.plant.Converter;
import org.deepc.offline.trace.TraceRow;

/**
 * How P took the switch to the PLL and back, under load.
 *
 * @param toPll the first period on the PLL
 * @param toDeepc the first period back under DeePC
 * @param bump the largest |P − P0| from the first switch until well after the second, per unit
 */
record SwitchResponse(int toPll, int toDeepc, double bump) {
  /** The largest bump that counts as none, per unit. */
  static final double TOLERANCE = 0.02;

  /** How many periods after the second switch are looked at. */
  static final int AFTER = 100;

  /** Measures the last stay on the PLL. Rows without a measurement are passed over. */
  static SwitchResponse of(List<TraceRow> rows) {
    List<String> states = rows.stream().map(TraceRow::state).toList();
    int toDeepc = states.lastIndexOf(State.PLL.label()) + 1;
    int toPll = states.subList(0, toDeepc).lastIndexOf(State.DEEPC.label()) + 1;
    double bump =
        IntStream.range(toPll, Math.min(rows.size(), toDeepc + AFTER))
            .mapToDouble(row -> Math.abs(rows.get(row).error(Converter.P)))
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NaN);
    return new SwitchResponse(toPll, toDeepc, bump);
  }

  boolean succeeded() {
    return bump <= TOLERANCE;
  }
}
