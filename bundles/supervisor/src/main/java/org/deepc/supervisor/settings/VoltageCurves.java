package org.deepc.supervisor.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deepc.api.config.ConfigException;
import org.deepc.api.control.Interval;
import org.deepc.api.law.CycleParameters.CurvePoint;
import org.deepc.api.law.CycleParameters.RideThroughRules;
import org.deepc.common.Text;

/** Reads the voltage-time curves of ride-through, such as {@code 0.4:0.5 0.85:4}. */
final class VoltageCurves {
  private static final String NUMBER = "(\\d{1,4}(?:\\.\\d{1,9})?|\\.\\d{1,9})";
  private static final Pattern POINT = Pattern.compile(NUMBER + ":" + NUMBER);
  private static final Pattern SEPARATOR = Pattern.compile("[,;]?\\s+|;");

  private VoltageCurves() {}

  /** Throws {@link ConfigException} unless both curves can be read. */
  static void check(SupervisorConfig config) {
    low(config, 1);
    high(config, 1);
  }

  /** Returns the curve for sags, at a period in seconds. */
  static List<CurvePoint> low(SupervisorConfig config, double period) {
    return read("rideThrough.lowCurve", config.rideThrough_lowCurve(), new Interval(0, 1), period);
  }

  /** Returns the curve for swells, at a period in seconds. */
  static List<CurvePoint> high(SupervisorConfig config, double period) {
    return read(
        "rideThrough.highCurve", config.rideThrough_highCurve(), new Interval(1, 2), period);
  }

  private static List<CurvePoint> read(String key, String text, Interval levels, double period) {
    List<CurvePoint> curve = new ArrayList<>();
    for (String pair : SEPARATOR.split(text.strip(), RideThroughRules.MOST_POINTS)) {
      Matcher point = POINT.matcher(pair);
      if (!point.matches() || !levels.contains(Double.parseDouble(point.group(1)))) {
        throw new ConfigException(
            ("%s = '%s' must be 1 to %s pairs of voltage:seconds with spaces between them, and"
                    + " each voltage from %s to %s")
                .formatted(
                    key,
                    Text.printable(text),
                    RideThroughRules.MOST_POINTS,
                    levels.min(),
                    levels.max()));
      }
      long periods = Math.round(Double.parseDouble(point.group(2)) / period);
      curve.add(new CurvePoint(Double.parseDouble(point.group(1)), periods));
    }
    return List.copyOf(curve);
  }
}
