package org.deepc.app.demo;

import java.util.List;
import org.deepc.api.plant.Converter;
import org.deepc.offline.trace.TraceRow;

/**
 * What became of a request for more Q than the bridge can give.
 *
 * @param firstRow the first period of the request
 * @param rows how many periods it lasted
 * @param p the mean of P over their second half, per unit
 * @param q the mean of Q there, per unit
 * @param alarm what the alarms said at the end
 */
record LimitResponse(int firstRow, int rows, double p, double q, String alarm) {
  /** What is asked for, per unit. */
  static final double Q0 = 1;

  /** The error of P that counts as holding, per unit. */
  static final double TOLERANCE = 0.02;

  /** Rows without a measurement are passed over. */
  static LimitResponse of(List<TraceRow> rows, String alarm) {
    List<Double> asked = rows.stream().map(TraceRow::q0).toList();
    int first = Math.max(0, asked.indexOf(Q0));
    int end = asked.lastIndexOf(Q0) + 1;
    List<TraceRow> settled = rows.subList((first + end) / 2, end);
    return new LimitResponse(
        first, end - first, mean(settled, Converter.P), mean(settled, Converter.Q), alarm);
  }

  private static double mean(List<TraceRow> rows, int output) {
    return rows.stream()
        .mapToDouble(row -> row.outputs()[output])
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  boolean heldP() {
    return Math.abs(p - DemoRun.LOAD) <= TOLERANCE;
  }

  boolean namedTheBridge() {
    return alarm.contains("bridge");
  }
}
