package org.deepc.link;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The answer to one read: signals in per unit, counters as they are, and a Boolean as 0 or 1. A tag
 * without a good value is NaN.
 */
public final class TagValues {
  private final double[] values = new double[PlantTag.values().length];
  private final Map<PlantTag, String> flaws = new EnumMap<>(PlantTag.class);

  /** Starts with no value. */
  public TagValues() {
    Arrays.fill(values, Double.NaN);
  }

  /** Sets a value; one that is not finite counts as none. */
  public TagValues set(PlantTag tag, double value) {
    values[tag.ordinal()] = Double.isFinite(value) ? value : Double.NaN;
    return this;
  }

  /** Takes a tag's value away, for a reason such as {@code Bad_SensorFailure}. */
  public TagValues setBad(PlantTag tag, String status) {
    flaws.put(tag, status);
    return set(tag, Double.NaN);
  }

  /** Returns a tag's value, or NaN. */
  public double get(PlantTag tag) {
    return values[tag.ordinal()];
  }

  /** Returns these tags' values, in their order. */
  public double[] get(List<PlantTag> tags) {
    double[] chosen = new double[tags.size()];
    Arrays.setAll(chosen, index -> get(tags.get(index)));
    return chosen;
  }

  /** Says why a tag has no value. */
  public String flaw(PlantTag tag) {
    return "its " + tag + " is " + flaws.getOrDefault(tag, "not a finite number");
  }
}
