package org.deepc.offline.read.cells;

import java.text.Normalizer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.deepc.offline.read.common.ReadOptions.DecimalMark;

/** Numbers as programs and spreadsheets of different countries write them. */
public final class Numbers {
  /** Instruments write 9.9E37 for a value out of range. */
  public static final double OVERFLOW = 9.9e37;

  private static final Pattern GROUPED_WITH_POINT =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([, '\u2019]\\d{3}){1,6}(\\.\\d+)?");
  private static final Pattern GROUPED_WITH_COMMA =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([. '\u2019]\\d{3}){1,6}(,\\d+)?");
  private static final Pattern FORTRAN_EXPONENT = Pattern.compile("(?<=\\d)[dD](?=[-+]\\d+$)");
  private static final int LONGEST = 400;
  private static final double[] POWERS_OF_TEN =
      DoubleStream.iterate(1, power -> 10 * power).limit(16).toArray();

  private Numbers() {}

  public static boolean isNumber(String cell) {
    return !Double.isNaN(parse(cell, DecimalMark.POINT))
        || !Double.isNaN(parse(cell, DecimalMark.COMMA));
  }

  /** Returns the cell's number, whichever mark it has, or NaN; only for a first look at a file. */
  public static double guess(String cell) {
    double plain = parsePlain(cell.replace(',', '.'), DecimalMark.POINT);
    if (!Double.isNaN(plain)) {
      return plain;
    }
    double withPoint = parse(cell, DecimalMark.POINT);
    return Double.isNaN(withPoint) ? parse(cell, DecimalMark.COMMA) : withPoint;
  }

  /** Returns the cell's number, or NaN if it holds none. */
  public static double parse(String cell, DecimalMark mark) {
    double plain = parsePlain(cell, mark);
    if (!Double.isNaN(plain) || cell.isEmpty() || cell.length() > LONGEST) {
      return plain;
    }
    if (cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false")) {
      return cell.equalsIgnoreCase("true") ? 1 : 0;
    }
    String text = Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('\u2212', '-');
    if (text.startsWith("(") && text.endsWith(")")) {
      text = "-" + text.substring(1, text.length() - 1);
    } else if (text.endsWith("-")) {
      text = "-" + text.substring(0, text.length() - 1);
    }
    boolean point = mark == DecimalMark.POINT;
    if ((point ? GROUPED_WITH_POINT : GROUPED_WITH_COMMA).matcher(text).matches()) {
      text = text.replaceAll(point ? "[^-+.\\d]" : "[^-+,\\d]", "");
    }
    return parsePlain(FORTRAN_EXPONENT.matcher(text).replaceFirst("e"), mark);
  }

  /** Reads a sign, digits with at most one mark, and an exponent; anything else is NaN. */
  public static double parsePlain(String cell, DecimalMark mark) {
    char separator = mark == DecimalMark.POINT ? '.' : ',';
    int length = cell.length();
    long mantissa = 0;
    int digits = 0;
    int markAt = -1;
    int at = afterSign(cell, 0);
    for (; at < length; at++) {
      char c = cell.charAt(at);
      if (isDigit(c)) {
        mantissa = 10 * mantissa + (c - '0');
        digits++;
      } else if (c == separator && markAt < 0) {
        markAt = at;
      } else {
        break;
      }
    }
    int decimals = markAt < 0 ? 0 : at - markAt - 1;
    // "1," is a cell with its separator left on.
    if (digits == 0 || (markAt >= 0 && decimals == 0 && separator == ',')) {
      return Double.NaN;
    }
    if (at == length && digits < POWERS_OF_TEN.length) {
      // Up to 15 digits and their power of ten are exact doubles, so one division rounds correctly.
      double value = (double) mantissa / POWERS_OF_TEN[decimals];
      return cell.charAt(0) == '-' ? -value : value;
    }
    return at == length || isExponent(cell, at)
        ? Double.parseDouble(cell.replace(',', '.'))
        : Double.NaN;
  }

  private static boolean isExponent(String cell, int at) {
    int first = afterSign(cell, at + 1);
    return (cell.charAt(at) == 'e' || cell.charAt(at) == 'E')
        && first < cell.length()
        && afterDigits(cell, first) == cell.length();
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static int afterSign(String cell, int at) {
    return at < cell.length() && (cell.charAt(at) == '-' || cell.charAt(at) == '+') ? at + 1 : at;
  }

  private static int afterDigits(String cell, int start) {
    int at = start;
    while (at < cell.length() && isDigit(cell.charAt(at))) {
      at++;
    }
    return at;
  }
}
