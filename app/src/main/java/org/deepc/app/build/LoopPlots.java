package org.deepc.app.build;

import static org.deepc.api.plant.Converter.OUTPUT_NAMES;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.deepc.api.control.Stability;
import org.deepc.app.report.LinePlot;
import org.deepc.engine.linear.Complex;
import org.deepc.engine.linear.LinearSystem;

/** The drawings of a closed loop. */
final class LoopPlots {
  private static final int POINTS = 240;
  private static final double DECADES = 3;
  private static final int STEP_PERIODS = 60;
  private static final double STEP = 0.1;

  /** Smaller gains would only stretch the axis. */
  private static final double LEAST_DECIBELS = -60;

  private final LinearSystem loop;
  private final LinearSystem plant;
  private final double period;

  /** Takes the period in seconds. */
  LoopPlots(Stability stability, double period) {
    loop = LinearSystem.of(stability.loop());
    plant = LinearSystem.of(stability.plant());
    this.period = period;
  }

  LinePlot poles() {
    List<Complex> circle =
        IntStream.rangeClosed(0, POINTS)
            .mapToObj(i -> Complex.unit(Math.PI * (POINTS - i) / POINTS))
            .toList();
    return new LinePlot("Poles in the upper half of the z-plane", "real part", "imaginary part")
        .points("closed loop", real(upper(loop)), imaginary(upper(loop)))
        .points("plant alone", real(upper(plant)), imaginary(upper(plant)))
        .dashed("limit of stability", real(circle), imaginary(circle))
        .height(430);
  }

  LinePlot frequencyResponse() {
    double[] hertz =
        IntStream.rangeClosed(-POINTS, 0)
            .mapToDouble(i -> Math.pow(10, DECADES * i / POINTS) / (2 * period))
            .toArray();
    List<Complex[][]> responses =
        Arrays.stream(hertz)
            .mapToObj(f -> loop.response(Complex.unit(2 * Math.PI * f * period)))
            .toList();
    LinePlot plot =
        new LinePlot("From the setpoints to the powers", "frequency (Hz)", "gain (dB)").logX();
    for (int setpoint : List.of(P, Q)) {
      for (int output : List.of(P, Q)) {
        plot.line(
            OUTPUT_NAMES.get(setpoint) + "0 to " + OUTPUT_NAMES.get(output),
            hertz,
            responses.stream()
                .mapToDouble(
                    each -> Math.max(LEAST_DECIBELS, 20 * Math.log10(each[output][setpoint].abs())))
                .toArray());
      }
    }
    return plot;
  }

  LinePlot step() {
    double[][] outputs = loop.step(P, STEP_PERIODS);
    double[] millis =
        IntStream.rangeClosed(0, STEP_PERIODS).mapToDouble(i -> 1000 * period * i).toArray();
    LinePlot plot = new LinePlot("A step of P0 by " + STEP + " p.u.", "time (ms)", "change (p.u.)");
    for (int output = 0; output < OUTPUT_NAMES.size(); output++) {
      double[] atEnds = outputs[output];
      double[] change = new double[millis.length];
      Arrays.setAll(change, i -> i == 0 ? 0 : STEP * atEnds[i - 1]);
      plot.line(OUTPUT_NAMES.get(output), millis, change);
    }
    return plot;
  }

  private static List<Complex> upper(LinearSystem system) {
    return system.poles().stream().filter(pole -> pole.im() >= 0).toList();
  }

  private static double[] real(List<Complex> values) {
    return values.stream().mapToDouble(Complex::re).toArray();
  }

  private static double[] imaginary(List<Complex> values) {
    return values.stream().mapToDouble(Complex::im).toArray();
  }
}
