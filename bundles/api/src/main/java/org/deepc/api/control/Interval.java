package org.deepc.api.control;

/**
 * The numbers from {@code min} to {@code max}, both included.
 *
 * @param min the lowest value, or negative infinity for no limit
 * @param max the highest value, or positive infinity for no limit
 */
public record Interval(double min, double max) {
  /** No limit on either side. */
  public static final Interval ALL =
      new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Rejects NaN and an interval that ends before it begins. */
  public Interval {
    if (!(min <= max)) {
      throw new IllegalArgumentException("the minimum " + min + " is above the maximum " + max);
    }
  }

  /** Returns the interval from {@code -size} to {@code size}. */
  public static Interval plusMinus(double size) {
    return new Interval(-size, size);
  }

  /** Returns whether the value is finite and inside. */
  public boolean contains(double value) {
    return Double.isFinite(value) && min <= value && value <= max;
  }

  /** Returns the nearest value inside. */
  public double clamp(double value) {
    return Math.max(min, Math.min(max, value));
  }
}
