package org.deepc.api.control;

import java.util.Arrays;

/** An immutable vector, or a matrix row by row. Two are equal if all their bits are. */
public final class Numbers {
  private final double[] values;

  private Numbers(double[] values) {
    this.values = values;
  }

  /** Copies a vector. */
  public static Numbers of(double... values) {
    return new Numbers(values.clone());
  }

  /** Copies rows, one after the other. */
  public static Numbers ofRows(double[][] rows) {
    return new Numbers(Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray());
  }

  /** Returns how many there are. */
  public int size() {
    return values.length;
  }

  /** Returns one of them. */
  public double get(int index) {
    return values[index];
  }

  /** Returns a copy. */
  public double[] toArray() {
    return values.clone();
  }

  /** Returns a copy, cut into so many rows of equal length. */
  public double[][] toRows(int count) {
    int length = values.length / count;
    double[][] rows = new double[count][];
    Arrays.setAll(rows, i -> Arrays.copyOfRange(values, i * length, (i + 1) * length));
    return rows;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Numbers numbers && Arrays.equals(values, numbers.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Arrays.toString(values);
  }
}
