package org.deepc.app.transfer;

import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deepc.common.CommandException;
import org.deepc.common.Text;

/**
 * How one of a file's signals becomes per unit: (value − offset) / base.
 *
 * @param offset the file's value at 0 p.u.
 * @param base how much the file's value changes for 1 p.u.
 */
record PerUnit(double offset, double base) {
  /** No converter's signal is larger, so such values are in some other unit. */
  private static final double LARGEST = 5;

  private static final Map<String, Double> PREFIXES = Map.of("", 1.0, "k", 1e3, "K", 1e3, "M", 1e6);
  private static final Pattern POWER = Pattern.compile("([kKM]?)(?i:W|var)");

  /**
   * Returns the base that follows from a signal's unit and the converter's ratings, if one does.
   */
  static OptionalDouble baseOf(String name, String unit, double ratedWatts, double ratedHertz) {
    Matcher power = POWER.matcher(unit);
    if (power.matches() && (name.equals("P") || name.equals("Q"))) {
      return OptionalDouble.of(ratedWatts / Objects.requireNonNull(PREFIXES.get(power.group(1))));
    }
    if (name.equals("dOmega") && (unit.equals("Hz") || unit.equals("rad/s"))) {
      return OptionalDouble.of(unit.equals("Hz") ? ratedHertz : 2 * Math.PI * ratedHertz);
    }
    if (unit.equals("%")) {
      return OptionalDouble.of(100);
    }
    // A spreadsheet's search and replace of points may have made "p,u," of it.
    return unit.matches("(?i)|-|p[.,]? ?u[.,]?") ? OptionalDouble.of(1) : OptionalDouble.empty();
  }

  /** Returns the conversion of a column, written out. */
  String formula(String column) {
    String shifted = offset == 0 ? column : "(" + column + " - " + Text.number(offset, 6) + ")";
    return base == 1 ? shifted : shifted + " / " + Text.number(base, 6);
  }

  /** Converts a value of the named signal, and refuses one that no converter could have. */
  double apply(String name, double value) {
    double perUnit = (value - offset) / base;
    if (!(Math.abs(perUnit) <= LARGEST)) {
      throw CommandException.failed(
          "%s reaches %s, which is not within %s p.u.; give its value at 1 p.u. with --base %1$s=VALUE, and any --offset"
              .formatted(name, Text.number(value, 4), Text.number(LARGEST, 1)));
    }
    return perUnit;
  }
}
