package org.deepc.engine.data;

import java.util.List;
import java.util.stream.Stream;
import org.deepc.api.data.Segment;

/**
 * How well a prediction ŷ fits a measurement y: 100 % is exact, and 0 % no better than y's mean.
 */
public final class Fit {
  private double count;
  private double mean;
  private double spreadSquared;
  private double errorSquared;

  private Fit() {}

  /**
   * Returns 100·(1 − ‖y − ŷ‖ / ‖y − mean y‖), or NaN if y never changes.
   *
   * @param error ‖y − ŷ‖
   * @param spread ‖y − mean y‖
   */
  public static double percent(double error, double spread) {
    return spread > 0 ? 100 * (1 - error / spread) : Double.NaN;
  }

  /** Returns each output's fit, over every window of the segments and every step of the horizon. */
  public static List<Double> ofOutputs(Predictor predictor, List<Segment> segments) {
    Shape shape = predictor.shape();
    double[] window = new double[shape.rows()];
    double[] predicted = new double[shape.outputs()];
    List<Fit> fits = Stream.generate(Fit::new).limit(shape.outputs()).toList();
    for (Segment segment : segments) {
      for (int first = 0; first + shape.depth() <= segment.rows(); first++) {
        shape.copyWindow(segment, first, window);
        for (int step = 0; step < shape.horizon(); step++) {
          predictor.predict(window, step, predicted);
          int measured = shape.futureOutputRow() + step * shape.outputs();
          for (int output = 0; output < predicted.length; output++) {
            fits.get(output).add(window[measured + output], predicted[output]);
          }
        }
      }
    }
    return fits.stream()
        .map(fit -> percent(Math.sqrt(fit.errorSquared), Math.sqrt(fit.spreadSquared)))
        .toList();
  }

  // Welford's update, which loses no digits to a large mean.
  private void add(double measured, double predicted) {
    double difference = measured - mean;
    mean += difference / ++count;
    spreadSquared += difference * (measured - mean);
    errorSquared += (measured - predicted) * (measured - predicted);
  }
}
