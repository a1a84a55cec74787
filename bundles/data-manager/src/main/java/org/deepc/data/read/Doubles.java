package org.deepc.data.read;

import java.util.Arrays;
import java.util.Objects;

/** A growing list of numbers without boxes. */
final class Doubles {
  private double[] values = new double[64];
  private int size;

  void add(double value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = value;
  }

  double get(int index) {
    return values[Objects.checkIndex(index, size)];
  }

  int size() {
    return size;
  }

  double[] toArray() {
    return Arrays.copyOf(values, size);
  }

  /** Returns the numbers and empties the list, so that a large one is not held twice. */
  double[] drain() {
    double[] all = toArray();
    values = new double[64];
    size = 0;
    return all;
  }
}
