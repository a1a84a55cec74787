package org.deepc.benchmarks.control;

import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;
import static org.deepc.api.plant.Converter.VQ;
import static org.deepc.benchmarks.control.GridCase.END;
import static org.deepc.benchmarks.control.GridCase.EVENT;

import java.util.function.Predicate;
import org.deepc.offline.scenario.Trace;
import org.deepc.offline.trace.TraceRow;

/**
 * What a run of a {@link GridCase} came to, from the true outputs at the end of each period.
 *
 * @param held whether nothing tripped or was refused, and the outputs ended near their reference
 * @param error the sum of |y − r| from the event on
 * @param lateError the same for one period, as a mean over the last 50 ms
 * @param overshoot how far P passed a new setpoint, as a share of the step
 * @param settling the seconds from the event until Vq, P and Q stay within the band
 * @param powerBack the seconds from the event until P stays within the band
 * @param peakCurrent the largest current in any phase, per unit
 */
record Outcome(
    boolean held,
    double error,
    double lateError,
    double overshoot,
    double settling,
    double powerBack,
    double peakCurrent) {
  private static final double BAND = 0.05;

  /** A mean error above this, summed over the outputs, is an oscillation and not ripple. */
  private static final double LARGEST_LATE_ERROR = 0.3;

  static Outcome of(Trace trace) {
    double stop = trace.rows().get(trace.rows().size() - 1).time();
    double late = trace.summedError(stop - 0.05, stop) / 50;
    double step =
        trace.between(EVENT, END).findFirst().orElseThrow().p0()
            - trace.between(EVENT - 0.01, EVENT).findFirst().orElseThrow().p0();
    return new Outcome(
        trace.report().trips().isEmpty()
            && trace.report().refusals().isEmpty()
            && late < LARGEST_LATE_ERROR
            && trace.offset(stop - 0.05, stop) < BAND,
        trace.summedError(EVENT, END),
        late,
        step == 0
            ? 0
            : trace.between(EVENT, END).mapToDouble(row -> row.error(P) / step).max().orElse(0),
        lastTime(trace, row -> outside(row, VQ) || outside(row, P) || outside(row, Q)),
        lastTime(trace, row -> outside(row, P)),
        trace.peakCurrent(EVENT, stop));
  }

  private static boolean outside(TraceRow row, int output) {
    return !(Math.abs(row.error(output)) <= BAND);
  }

  private static double lastTime(Trace trace, Predicate<TraceRow> condition) {
    return trace
        .between(EVENT, Double.POSITIVE_INFINITY)
        .filter(condition)
        .mapToDouble(row -> row.time() + 0.001 - EVENT)
        .max()
        .orElse(0);
  }
}
