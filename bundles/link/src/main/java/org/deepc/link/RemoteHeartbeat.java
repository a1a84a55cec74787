package org.deepc.link;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Chooses the values that we write to RemoteHeartbeat, and tells them from anyone else's. */
final class RemoteHeartbeat {
  /** A plant may show a write this many writes late. */
  private static final int REMEMBERED = 8;

  private final RandomGenerator random;
  private final double[] ours = new double[REMEMBERED];
  private int modulus = PlantTag.COUNTER_MODULUS;
  private int place;
  private int written;
  private double seen = Double.NaN;

  RemoteHeartbeat(RandomGenerator random) {
    this.random = random;
    Arrays.fill(ours, Double.NaN);
  }

  /** Starts on a new connection, to a counter that wraps at this value. */
  void restart(int counterModulus) {
    modulus = counterModulus;
    seen = Double.NaN;
  }

  /** Forgets our earlier values, which a rival's bid could otherwise pass for. */
  void startSeries() {
    Arrays.fill(ours, Double.NaN);
    // Under local control a plant may put the old value back.
    remember(seen);
    written = Math.floorMod((long) seen, modulus);
  }

  /** Forgets all but our last value, once the plant has had ample time to show that. */
  void keepLatest() {
    Arrays.fill(ours, Double.NaN);
    remember(written);
  }

  /** Returns how many drawn values it takes to tell two bidders apart. */
  int drawsToTell() {
    return modulus < PlantTag.COUNTER_MODULUS ? 3 : 1;
  }

  /** Returns a new value that a rival is unlikely to write too. */
  int draw() {
    written = (written + 1 + random.nextInt(modulus - 1)) % modulus;
    remember(written);
    return written;
  }

  int next() {
    written = (written + 1) % modulus;
    remember(written);
    return written;
  }

  /** Takes a value that was read, and returns whether someone else has just written it. */
  boolean isForeign(double value) {
    if (Double.isNaN(value)) {
      return false;
    }
    boolean foreign = !Double.isNaN(seen) && value != seen && !isOurs(value);
    seen = value;
    if (foreign) {
      // Or a rival that counts through our old values would seem to have fallen silent.
      Arrays.fill(ours, Double.NaN);
    }
    return foreign;
  }

  boolean isOurs(double value) {
    for (double each : ours) {
      if (each == value) {
        return true;
      }
    }
    return false;
  }

  private void remember(double value) {
    ours[place] = value;
    place = (place + 1) % REMEMBERED;
  }
}
