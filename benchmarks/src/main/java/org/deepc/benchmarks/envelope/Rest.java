package org.deepc.benchmarks.envelope;

import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.deepc.offline.scenario.Scenario;
import org.deepc.offline.scenario.Trace;
import org.deepc.offline.trace.TraceRow;

/**
 * The means over the last 0.2 s before a time, per unit.
 *
 * @param swing the rms by which P, Q or V moves, at most, without the ripple that the grid's
 *     distortion and the switching cause
 */
record Rest(double p0, double q0, double p, double q, double voltage, double swing) {
  private static final double SECONDS = 0.2;
  private static final double LARGEST_SWING = 0.025;

  /** One turn over the samples of that time, at a period of 1 ms. */
  private static final double[] COSINES =
      IntStream.range(0, 200).mapToDouble(i -> Math.cos(2 * Math.PI * i / 200)).toArray();

  static Rest before(double time, Trace trace, Scenario scenario) {
    List<TraceRow> rows = trace.between(time - SECONDS, time).toList();
    double hertz = scenario.plant().grid().frequency();
    double[] p = values(rows, row -> row.outputs()[P]);
    double[] q = values(rows, row -> row.outputs()[Q]);
    double[] v = values(rows, TraceRow::voltage);
    return new Rest(
        mean(values(rows, TraceRow::p0)),
        mean(values(rows, TraceRow::q0)),
        mean(p),
        mean(q),
        mean(v),
        Math.max(swing(v, hertz), Math.max(swing(p, hertz), swing(q, hertz))));
  }

  boolean isCalm() {
    return swing <= LARGEST_SWING;
  }

  private static double[] values(List<TraceRow> rows, ToDoubleFunction<TraceRow> value) {
    return rows.stream().mapToDouble(value).toArray();
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  /**
   * Sums the spectrum but for the lines within 15 Hz of the 2nd, 3rd, 6th and 12th harmonics, as
   * they appear in 1 ms samples. Unbalance, harmonics and the switching ripple there.
   */
  private static double swing(double[] values, double gridHertz) {
    int count = values.length;
    double mean = mean(values);
    double power = 0;
    for (int line = 1; line < count / 2; line++) {
      if (isRipple(line / SECONDS, gridHertz)) {
        continue;
      }
      double re = 0;
      double im = 0;
      for (int i = 0; i < count; i++) {
        double windowed = (values[i] - mean) * (1 - COSINES[i]);
        re += windowed * COSINES[line * i % count];
        im += windowed * COSINES[(line * i + count / 4) % count];
      }
      power += re * re + im * im;
    }
    // Parseval, with the Hann window's mean square of 1.5
    return Math.sqrt(2 * power / 1.5) / count;
  }

  private static boolean isRipple(double hertz, double gridHertz) {
    for (int order : new int[] {2, 3, 6, 12}) {
      double aliased = Math.abs(Math.IEEEremainder(order * gridHertz, 1000));
      if (Math.abs(hertz - aliased) <= 15) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "P = %.2f for %.2f, Q = %.2f for %.2f, V = %.3f, a swing of %.3f",
        p,
        p0,
        q,
        q0,
        voltage,
        swing);
  }
}
