package org.deepc.controller.circuit;

import static org.deepc.api.plant.Converter.OUTPUTS;
import static org.deepc.api.plant.Converter.VQ;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.deepc.api.data.Segment;

/**
 * A recording's harmonics, and white noise as strong as its own. The errors of the fit would not do
 * in their place, since they also hold the excitation's ringing. Values are per unit.
 */
final class Noise {
  /** The rest of what a fit cannot predict is taken to be the excitation's doing. */
  private static final double SHARE_OF_SENSORS = 0.7;

  /** It repeats after so many periods, which is more than a trial takes. */
  private static final int PERIODS = 3000;

  /** About the size of a trial's jump, in radians. */
  private static final double NUDGE = 0.035;

  private static final long SEED = 1;

  private final double[][] rows = new double[PERIODS][Circuit.VD + 1];

  /** How the rows change for each radian by which the grid's phase, and so each harmonic, jumps. */
  private final double[][] slopes = new double[PERIODS][Circuit.VD + 1];

  private final double largest;

  /**
   * Makes it. A Vd that was not recorded gets no harmonics, and the noise of Vq.
   *
   * @param errors what a circuit leaves of each output, and perhaps of Vd
   * @param unpredicted the standard deviation of what their own past does not predict of those
   * @param radians by which the grid turns in a period
   */
  Noise(Segment errors, double[] unpredicted, double radians) {
    int width = errors.columns();
    Harmonics harmonics = new Harmonics(errors, Harmonics.ALL_ORDERS, radians);
    SplittableRandom random = new SplittableRandom(SEED);
    for (int row = 0; row < PERIODS; row++) {
      System.arraycopy(harmonics.at(row), 0, rows[row], 0, width);
      double[] ahead = harmonics.at(row + NUDGE / radians);
      for (int i = 0; i < width; i++) {
        slopes[row][i] = (ahead[i] - rows[row][i]) / NUDGE;
      }
      for (int i = 0; i < rows[row].length; i++) {
        rows[row][i] += SHARE_OF_SENSORS * unpredicted[i < width ? i : VQ] * random.nextGaussian();
      }
    }
    largest = Arrays.stream(unpredicted, 0, OUTPUTS).max().orElseThrow();
  }

  /** Returns what it adds to an output, or to Vd, in a period. */
  double at(int period, int signal) {
    return rows[Math.floorMod(period, PERIODS)][signal];
  }

  /** Returns what a jump of the grid's phase, in radians, adds to that. */
  double ofJump(int period, int signal, double jump) {
    return jump * slopes[Math.floorMod(period, PERIODS)][signal];
  }

  /** Returns the standard deviation of what was unpredictable in the noisiest output. */
  double largest() {
    return largest;
  }
}
