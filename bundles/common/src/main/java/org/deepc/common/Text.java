package org.deepc.common;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text and numbers as they go into a message, a log or a report. */
public final class Text {
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]");

  private Text() {}

  /** Returns the text with a question mark for each control or invisible character. */
  public static String printable(String text) {
    return printable(text, character -> "?");
  }

  /** Returns the same for the text's first characters, with "..." in place of any more. */
  public static String printable(String text, int maxLength) {
    return printable(shortened(text, maxLength));
  }

  /** Replaces each code point that could break a line, drive a terminal or hide from a reader. */
  public static String printable(String text, IntFunction<String> replacement) {
    return UNPRINTABLE
        .matcher(text)
        .replaceAll(
            found -> Matcher.quoteReplacement(replacement.apply(found.group().codePointAt(0))));
  }

  /** Returns the text's first characters, with "..." in place of any more. */
  public static String shortened(String text, int maxLength) {
    return text.length() > maxLength ? text.substring(0, maxLength) + "..." : text;
  }

  /** Returns a finite number in full, without an exponent or trailing zeros. */
  public static String number(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Returns a finite number to this many significant digits, without trailing zeros. */
  public static String number(double value, int digits) {
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    double size = Math.abs(rounded.doubleValue());
    return size == 0 || (size >= 1e-4 && size < 1e7)
        ? rounded.toPlainString()
        : String.format(Locale.ROOT, "%." + (rounded.precision() - 1) + "e", rounded)
            .replaceFirst("e\\+?(-?)0*", "e$1");
  }

  /** Returns the text as a JSON string in ASCII, with its quotes. */
  public static String json(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter == '"' || letter == '\\') {
        json.append('\\').append(letter);
      } else if (letter < ' ' || letter > '~') {
        json.append("\\u%04x".formatted((int) letter));
      } else {
        json.append(letter);
      }
    }
    return json.append('"').toString();
  }
}
