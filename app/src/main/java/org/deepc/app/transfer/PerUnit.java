package org.deepc.app.transfer;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.deepc.common.CommandException;
import org.deepc.common.Text;
import org.deepc.offline.read.cells.Units;

/**
 * How one of a file's signals becomes per unit: (value − offset) / base.
 *
 * @param offset the file's value at 0 p.u.
 * @param base how much the file's value changes for 1 p.u.
 */
record PerUnit(double offset, double base) {
  /** No converter's signal is larger, so such values are in some other unit. */
  private static final double LARGEST = 5;

  /**
   * Returns the base that follows from a signal's unit and the converter's ratings, if one does.
   */
  static OptionalDouble baseOf(String name, String unit, double ratedWatts, double ratedHertz) {
    if (unit.isEmpty()) {
      return OptionalDouble.of(1);
    }
    boolean isPower = name.equals("P") || name.equals("Q");
    return DoubleStream.of(
            Units.ratio(Units.PER_UNIT, unit),
            isPower ? ratedWatts / Units.ratio(unit, "W") : Double.NaN,
            isPower ? ratedWatts / Units.ratio(unit, "var") : Double.NaN,
            // Revolutions tell no electrical frequency without the number of poles.
            name.equals("dOmega") && !Units.areSame(unit, "rpm")
                ? ratedHertz / Units.ratio(unit, "Hz")
                : Double.NaN)
        .filter(base -> base > 0)
        .findFirst();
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
