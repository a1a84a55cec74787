package org.deepc.data.store;

import java.util.regex.Pattern;

/** Keeps text from being run as a formula when a spreadsheet opens the file. */
final class Cells {
  private static final Pattern NEEDS_GUARD = Pattern.compile("[=+@\t\r']|-(?![0-9.]+$)");

  private Cells() {}

  static String guard(String text) {
    return NEEDS_GUARD.matcher(text).lookingAt() ? "'" + text : text;
  }

  static String unguard(String cell) {
    return cell.startsWith("'") ? cell.substring(1) : cell;
  }
}
