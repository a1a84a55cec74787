package org.deepc.data.collection;

import java.util.Arrays;
import java.util.Random;

/** A kind of excitation. Both have zero mean, unit variance and a flat spectrum. */
public enum Noise {
  /** Gaussian, as in the paper. */
  WHITE {
    @Override
    double[] generate(long seed, int count) {
      // Random's sequence is specified, so a seed gives the same recording on every JVM.
      Random random = new Random(seed);
      double[] values = new double[count];
      Arrays.setAll(values, i -> random.nextGaussian());
      return values;
    }
  },

  /** A pseudo-random binary sequence: the most power for the smallest peak. */
  PRBS {
    @Override
    double[] generate(long seed, int count) {
      int register = 1 + new Random(seed).nextInt(Integer.MAX_VALUE - 1);
      double[] values = new double[count];
      for (int i = 0; i < count; i++) {
        int bit = register & 1;
        register = (register >>> 1) ^ (bit * TAPS);
        values[i] = 2 * bit - 1;
      }
      return values;
    }
  };

  /**
   * A 32-bit register of maximal length. With few taps, neighbouring bits obey a short rule that a
   * few hundred rows would show.
   */
  private static final int TAPS = 0xB4BCD35C;

  abstract double[] generate(long seed, int count);
}
