package org.deepc.offline.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.deepc.engine.linear.Complex;

/**
 * A converter's admittance, per unit: Δi = Y·Δv, where i flows into the converter and the d axis
 * lies on the steady voltage at its terminals.
 *
 * @param points by rising frequency
 * @param voltage that voltage's magnitude
 * @param power P + j·Q, as it is delivered at the terminals
 * @param modelShare the model's share of the moves; NaN for the rival
 */
public record Admittance(List<Point> points, double voltage, Complex power, double modelShare) {
  /** Y at a frequency in the dq frame. */
  public record Point(double hertz, Dq y) {}

  /** A range of frequencies, in hertz. */
  public record Band(double from, double to) {}

  /** Returns one value for each point. */
  public double[] each(ToDoubleFunction<Point> value) {
    return points.stream().mapToDouble(value).toArray();
  }

  /** Returns where the converter is not passive, within the frequencies measured. */
  public List<Band> notPassive() {
    double[] hertz = each(Point::hertz);
    double[] index = each(point -> point.y.passivity());
    List<Band> bands = new ArrayList<>();
    double from = hertz[0];
    for (int i = 1; i < hertz.length; i++) {
      if ((index[i - 1] < 0) != (index[i] < 0)) {
        double edge = hertz[i] - (hertz[i] - hertz[i - 1]) * index[i] / (index[i] - index[i - 1]);
        if (index[i - 1] < 0) {
          bands.add(new Band(from, edge));
        }
        from = edge;
      }
    }
    if (index[hertz.length - 1] < 0) {
      bands.add(new Band(from, hertz[hertz.length - 1]));
    }
    return bands;
  }
}
