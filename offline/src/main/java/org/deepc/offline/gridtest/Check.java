package org.deepc.offline.gridtest;

import org.deepc.common.Text;

/**
 * A measured figure beside its limit.
 *
 * @param name what was measured
 * @param value infinite for something that never happened
 * @param limit the largest value that passes
 * @param unit of both; empty for a count
 */
public record Check(String name, double value, double limit, String unit) {
  /** Returns whether the value is within the limit, which NaN is not. */
  public boolean passed() {
    return value <= limit;
  }

  /** Returns the value with its unit. */
  public String shownValue() {
    return Double.isFinite(value) ? shown(value) : "never";
  }

  /** Returns the limit with its unit. */
  public String shownLimit() {
    return shown(limit);
  }

  private String shown(double number) {
    return (Text.number(Math.rint(number * 1000) / 1000, 4) + " " + unit).strip();
  }
}
