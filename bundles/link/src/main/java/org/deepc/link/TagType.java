package org.deepc.link;

/**
 * What a plant's tag can hold, and how it is scaled: tag = per unit × scale + offset.
 *
 * @param name of its data type
 * @param min the lowest value, in the tag's own unit
 * @param max the highest
 * @param whole whether it holds whole numbers only
 * @param writable whether this session may write it
 * @param scale the tag's change for one per unit
 * @param offset the tag's value for zero
 */
public record TagType(
    String name,
    double min,
    double max,
    boolean whole,
    boolean writable,
    double scale,
    double offset) {
  /** Returns a per-unit value in the tag's own unit. */
  public double toTagValue(double perUnit) {
    return perUnit * scale + offset;
  }

  /** Returns a value of the tag in per unit. */
  public double toPerUnit(double tagValue) {
    return (tagValue - offset) / scale;
  }

  /** Returns whether it can hold a per-unit value, but for rounding. */
  public boolean holds(double perUnit) {
    double value = whole ? Math.rint(toTagValue(perUnit)) : toTagValue(perUnit);
    return value >= min && value <= max;
  }

  /** Returns the smallest change that it can show, per unit; 0 for a floating-point type. */
  public double resolution() {
    return whole ? 1 / Math.abs(scale) : 0;
  }

  /** Returns where a counter of this type wraps to 0. */
  public int counterModulus() {
    return (int) Math.min(PlantTag.COUNTER_MODULUS, max + 1);
  }
}
