package org.deepc.app.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Text and numbers as they go into HTML and SVG. */
public final class Markup {
  private Markup() {}

  /** Returns the text in a form that no browser takes for markup, in an element or an attribute. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;")
        .replaceAll("[\\p{Cntrl}&&[^\\n\\t]]", "\ufffd");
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

  static String format(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }
}
