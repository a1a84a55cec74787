package org.deepc.supervisor.cycle;

/**
 * The terminal voltage, averaged over the last half cycle of the grid. In the control frame,
 * unbalance and the 5th, 7th, 11th and 13th harmonics ripple at even multiples of the grid's
 * frequency, so that mean is free of them. Values are per unit.
 */
final class VoltageMeter {
  /** Holds half a cycle of a 16.7 Hz grid at the shortest period. */
  private static final int CAPACITY = 64;

  /** A larger change within half a cycle is a fault or a phase jump. */
  private static final double ORDINARY_CHANGE = 0.15;

  private final double[] vds = new double[CAPACITY];
  private final double[] vqs = new double[CAPACITY];
  private final double[] magnitudes = new double[CAPACITY];
  private final double[] squares = new double[CAPACITY];
  private int newest;
  private int count;
  private double vd = Double.NaN;
  private double vq;
  private double change;
  private double peakChange;
  private double positiveSequence = Double.NaN;
  private double magnitude = Double.NaN;
  private double ripple;

  /**
   * Takes in a sample.
   *
   * @param sampleVd NaN if the plant does not offer it
   * @param halfCycle the periods in half a cycle; the oldest sample counts with the fraction
   */
  void add(double sampleVd, double sampleVq, double halfCycle) {
    newest = (newest + 1) % CAPACITY;
    count = Math.min(count + 1, CAPACITY);
    vds[newest] = sampleVd;
    vqs[newest] = sampleVq;
    squares[newest] = sampleVd * sampleVd + sampleVq * sampleVq;
    magnitudes[newest] = Math.sqrt(squares[newest]);
    double window = Math.min(halfCycle, count);
    vd = mean(vds, window);
    vq = mean(vqs, window);
    positiveSequence = Math.sqrt(vd * vd + vq * vq);
    magnitude = mean(magnitudes, window);
    double spread = mean(squares, window) - vd * vd - vq * vq;
    ripple = spread > 0 ? Math.sqrt(spread) : 0;
    boolean filled = count > halfCycle + 1;
    double dd = filled ? sampleVd - before(vds, halfCycle) : 0;
    double dq = filled ? sampleVq - before(vqs, halfCycle) : 0;
    change = Math.sqrt((Double.isNaN(dd) ? 0 : dd * dd) + dq * dq);
    peakChange = Math.max(change, peakChange * (1 - 1 / Math.max(1, 2 * halfCycle)));
  }

  private double mean(double[] ring, double window) {
    double sum = 0;
    for (int age = 0; age < window; age++) {
      sum += Math.min(1, window - age) * ring[(newest + CAPACITY - age) % CAPACITY];
    }
    return sum / window;
  }

  private double before(double[] ring, double periods) {
    int whole = (int) periods;
    double newer = ring[(newest + CAPACITY - whole) % CAPACITY];
    return newer + (periods - whole) * (ring[(newest + CAPACITY - whole - 1) % CAPACITY] - newer);
  }

  /** Returns how far v is from where it was half a cycle ago. Unbalance and harmonics repeat. */
  double change() {
    return change;
  }

  /** Returns by how much that has been beyond the ordinary in about the last cycle. */
  double shock() {
    return Math.max(0, peakChange - ORDINARY_CHANGE);
  }

  /** Forgets the samples: the next does not follow the last. */
  void reset() {
    count = 0;
    peakChange = 0;
  }

  /** Returns mean Vd, or NaN. */
  double meanVd() {
    return vd;
  }

  /** Returns the latest sample's own Vd, or NaN. */
  double latestVd() {
    return vds[newest];
  }

  double vq() {
    return vq;
  }

  /** Returns |mean v|, or NaN without Vd. It also dips while the frame turns against the grid. */
  double positiveSequence() {
    return positiveSequence;
  }

  /** Returns mean |v|, or NaN without Vd. It does not depend on the frame's angle. */
  double magnitude() {
    return magnitude;
  }

  /**
   * Returns the rms distance of v from its mean: in an unbalanced fault, the negative sequence. It
   * is 0 without Vd.
   */
  double ripple() {
    return ripple;
  }

  /** Returns the latest sample's own |v|. */
  double latest() {
    return magnitudes[newest];
  }
}
