package org.deepc.api.config;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Durations as people type them: {@code 20ms}, {@code 0.5 s}, {@code 250us}. */
public final class Durations {
  private static final Pattern FORM =
      Pattern.compile("(\\d{1,9}(?:[.,]\\d{1,9})?)\\s*(us|µs|ms|s)", Pattern.CASE_INSENSITIVE);

  private Durations() {}

  /**
   * Reads a number and its unit.
   *
   * @throws ConfigException if the text has another form
   */
  public static Duration parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches()) {
      throw new ConfigException("'" + text + "' is not a time; write it like 20ms or 0.5s");
    }
    int digits =
        switch (parts.group(2).toLowerCase(Locale.ROOT)) {
          case "s" -> 9;
          case "ms" -> 6;
          default -> 3;
        };
    BigDecimal number = new BigDecimal(parts.group(1).replace(',', '.'));
    return Duration.ofNanos(number.movePointRight(digits).longValue());
  }

  /** Returns the duration in milliseconds, in a form that {@link #parse} reads back. */
  public static String format(Duration duration) {
    return BigDecimal.valueOf(duration.toNanos(), 6).stripTrailingZeros().toPlainString() + " ms";
  }

  /** Returns the duration in seconds. */
  public static double seconds(Duration duration) {
    return duration.toNanos() / 1e9;
  }
}
