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
    int start = afterSign(cell, 0);
    int at = afterDigits(cell, start);
    int digits = at - start;
    if (at < cell.length() && cell.charAt(at) == separator) {
      int end = afterDigits(cell, at + 1);
      // "1," is a cell with its separator left on.
      if (end == at + 1 && separator == ',') {
        return Double.NaN;
      }
      digits += end - at - 1;
      at = end;
    }
    int mantissaEnd = at;
    if (at < cell.length() && (cell.charAt(at) == 'e' || cell.charAt(at) == 'E')) {
      int exponent = afterSign(cell, at + 1);
      int end = afterDigits(cell, exponent);
      at = end > exponent ? end : at;
    }
    if (digits == 0 || at < cell.length()) {
      return Double.NaN;
    }
    return digits < POWERS_OF_TEN.length && at == mantissaEnd
        ? shortDecimal(cell, start, separator)
        : Double.parseDouble(cell.replace(',', '.'));
  }

  // Up to 15 digits and their power of ten are exact doubles, so one division rounds correctly.
  private static double shortDecimal(String cell, int start, char separator) {
    long digits = 0;
    int decimals = 0;
    for (int at = start; at < cell.length(); at++) {
      if (cell.charAt(at) == separator) {
        decimals = cell.length() - at - 1;
      } else {
        digits = 10 * digits + (cell.charAt(at) - '0');
      }
    }
    double value = (double) digits / POWERS_OF_TEN[decimals];
    return cell.charAt(0) == '-' ? -value : value;
  }

  private static int afterSign(String cell, int at) {
    return at < cell.length() && (cell.charAt(at) == '-' || cell.charAt(at) == '+') ? at + 1 : at;
  }

  private static int afterDigits(String cell, int start) {
    int at = start;
    while (at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
