package org.deepc.offline.read.cells;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A cell that holds a number with its unit, such as {@code 0.002 sec}. */
public record Quantity(String number, String unit) {
  private static final Pattern FORM =
      Pattern.compile(
          "([-+\u2212]?[\\d.,]{1,30}(?:[eE][-+]?\\d{1,3})?)[ \u00A0\u202F]?([\\p{L}%°].{0,15})");

  /** Returns the cell's parts, or null if it is no number with a known unit. */
  public static @Nullable Quantity parse(String cell) {
    Matcher parts = FORM.matcher(cell);
    return parts.matches() && Units.isKnown(parts.group(2)) && Numbers.isNumber(parts.group(1))
        ? new Quantity(parts.group(1), parts.group(2))
        : null;
  }

  /** Returns a cell without its unit, if it has one. */
  public static String numberIn(String cell) {
    Quantity quantity = parse(cell);
    return quantity == null ? cell : quantity.number();
  }
}
