package org.deepc.offline.read.common;

import java.util.Arrays;
import java.util.Objects;

/** A growing list of numbers without boxes. */
public final class Doubles {
  private double[] values = new double[64];
  private int size;

  public void add(double value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = value;
  }

  public double get(int index) {
    return values[Objects.checkIndex(index, size)];
  }

  public int size() {
    return size;
  }

  public double[] toArray() {
    return Arrays.copyOf(values, size);
  }

  /** Returns the numbers and empties the list, so that a large one is not held twice. */
  public double[] drain() {
    double[] all = toArray();
    values = new double[64];
    size = 0;
    return all;
  }
}
