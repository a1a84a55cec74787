package org.deepc.engine.linear;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The margins of a loop against one gain, or one delay, in all its channels at once. By the
 * generalised Nyquist criterion they follow from the eigenvalues of the open loop's response.
 *
 * @param gain the least factor above 1 that makes the loop unstable; may be infinite
 * @param delay the least delay that does, in periods; may be infinite
 */
public record Margins(double gain, double delay) {
  /** Those of a loop that is unstable as it is. */
  public static final Margins NONE = new Margins(0, 0);

  private static final int FREQUENCIES = 120;

  /** A pole beyond this radius makes a peak that could fall between those frequencies. */
  private static final double SHARP = 0.95;

  private static final double ROUNDING = 1e-9;
  private static final Complex ONE = new Complex(1, 0);

  /**
   * Finds the margins where the moves enter the plant.
   *
   * @param loop the closed loop, from a disturbance that is added to the moves, to the moves
   * @param poles its poles
   */
  public static Margins of(LinearSystem loop, List<Complex> poles) {
    if (!poles.stream().allMatch(pole -> pole.abs() < 1)) {
      return NONE;
    }
    // Where the loci start on the axis, they do not cross it.
    double gain =
        loci(loop, 0).stream()
            .filter(start -> Math.abs(start.im()) < ROUNDING && start.re() > 0 && start.re() < 1)
            .mapToDouble(start -> 1 / start.re())
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    double delay = Double.POSITIVE_INFINITY;
    double[] angles = angles(poles);
    List<Complex> before = loci(loop, angles[0]);
    for (int i = 1; i < angles.length; i++) {
      List<Complex> now = loci(loop, angles[i]);
      for (Complex to : now) {
        Complex from =
            before.stream().min(Comparator.comparingDouble(z -> z.plus(-1, to).abs())).orElse(to);
        Complex way = to.plus(-1, from);
        double toAxis = -from.im() / way.im();
        double onAxis = from.plus(toAxis, way).re();
        if (toAxis >= 0 && toAxis <= 1 && onAxis > 0 && onAxis < 1) {
          gain = Math.min(gain, 1 / onAxis);
        }
        double toCircle = (1 - from.abs()) / (to.abs() - from.abs());
        if (toCircle >= 0 && toCircle <= 1) {
          double lag = from.plus(toCircle, way).arg();
          double angle = angles[i - 1] + toCircle * (angles[i] - angles[i - 1]);
          delay = Math.min(delay, (lag < 0 ? lag + 2 * Math.PI : lag) / angle);
        }
      }
      before = now;
    }
    return new Margins(gain, delay);
  }

  /**
   * Returns radians a period, closer at both ends, and to just beyond π to cross the axis there.
   */
  private static double[] angles(List<Complex> poles) {
    return DoubleStream.concat(
            IntStream.rangeClosed(1, FREQUENCIES)
                .mapToDouble(
                    i -> 1.0001 * Math.PI * Math.pow(Math.sin(Math.PI / 2 * i / FREQUENCIES), 2)),
            poles.stream()
                .filter(pole -> pole.abs() > SHARP && pole.im() > 0)
                .flatMapToDouble(
                    pole ->
                        DoubleStream.of(-2, -1, -0.5, 0, 0.5, 1, 2)
                            .map(widths -> pole.arg() + widths * (1 - pole.abs()))))
        .filter(angle -> angle > 0)
        .sorted()
        .toArray();
  }

  /** The open loop L closes as T = L / (1 − L), so its critical point is +1. */
  private static List<Complex> loci(LinearSystem loop, double angle) {
    return Complex.eigenvalues(loop.response(Complex.unit(angle))).stream()
        .map(closed -> closed.over(closed.plus(1, ONE)))
        .toList();
  }
}
