package org.deepc.app.demo;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.deepc.api.config.Durations;
import org.deepc.offline.gridtest.Response;
import org.deepc.offline.trace.TraceRow;

/**
 * How the unit rode through the demo's sag, measured as in the grid tests.
 *
 * @param firstRow the first period of the sag
 * @param voltage at the terminals in its last cycle, per unit
 * @param reactiveCurrent in that cycle, per unit
 * @param powerBack seconds from its end until P stays within 10 % of P0; infinite for never
 * @param riddenThrough whether ride-through had the converter in the middle of it
 */
record FaultResponse(
    int firstRow, double voltage, double reactiveCurrent, double powerBack, boolean riddenThrough) {
  /** What the sag leaves of the source's voltage, per unit. */
  static final double VOLTAGE = 0.5;

  /** How long it lasts. */
  static final double SECONDS = 0.15;

  private static final double CYCLE = 0.02;

  static FaultResponse of(List<TraceRow> rows, Duration period) {
    double step = Durations.seconds(period);
    int first =
        IntStream.range(0, rows.size())
            .filter(row -> rows.get(row).voltage() < (1 + VOLTAGE) / 2)
            .findFirst()
            .orElse(0);
    double end = first * step + SECONDS;
    double last = end - 2 * step;
    Response response = new Response(rows, step, CYCLE);
    int middle = Math.min(rows.size() - 1, first + (int) (SECONDS / 2 / step));
    return new FaultResponse(
        first,
        response.voltage().mean(last, last + step),
        response.reactiveCurrent().mean(last, last + step),
        response.powerBack(end, rows.size() * step),
        rows.get(middle).ridingThrough());
  }

  boolean succeeded() {
    return riddenThrough && powerBack <= 0.1;
  }
}
