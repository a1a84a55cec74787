package org.deepc.app.report;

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

  static String format(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }
}
