package org.deepc.offline.read.workbook;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.deepc.offline.read.cells.Row;
import org.deepc.offline.read.cells.Stamp;
import org.deepc.offline.read.cells.Units;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

/**
 * Writes a workbook's cells as text. A number's format tells whether it is a time, and its unit.
 */
final class CellText {
  private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)");
  private static final Pattern NO_PLACEHOLDER =
      Pattern.compile("\\[(?![hms]+])[^]]*]|[_*].|(?i)general");
  private static final Pattern MAY_BE_GROUPED = Pattern.compile("-?\\d{1,3}\\.\\d{3}");
  private static final long DAY_OF_1970 = 25_569;
  private static final long DAYS_FROM_1900_TO_1904 = 1462;

  private static final Pattern THOUSANDS = Pattern.compile("[0#?.](,+)(?![,0#?])");

  /** A time with fewer days than this is a duration or a time of day. */
  private static final double FIRST_DATE = 400;

  /**
   * A number is shown times a power of ten: 2 in percent, and -3 for each comma after its digits.
   */
  private record Format(boolean isTime, boolean hasClock, String unit, int powerOfTen) {}

  private final long dayOf1970;
  private final boolean hasTextResults;
  private final Map<Integer, Format> formats = new HashMap<>();

  CellText(boolean countsFrom1904, boolean hasTextResults) {
    this.hasTextResults = hasTextResults;
    dayOf1970 = DAY_OF_1970 - (countsFrom1904 ? DAYS_FROM_1900_TO_1904 : 0);
  }

  String of(@Nullable Cell cell) {
    if (cell == null || cell.getValue() == null) {
      return cell != null && cell.getFormula() != null && !hasTextResults
          ? Row.UNSAVED_FORMULA
          : "";
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return cell.getValue().toString().replace('\u00A0', ' ').strip();
    }
    Integer id = cell.getDataFormatId();
    Format format =
        formats.computeIfAbsent(
            id == null ? 0 : id, key -> format(key, cell.getDataFormatString()));
    double value = number.doubleValue();
    if (format.isTime() && value >= 0 && value < 1e6) {
      return time(value, format.hasClock());
    }
    String text =
        format.powerOfTen() == 0
            ? cell.getRawValue().strip()
            : number.scaleByPowerOfTen(format.powerOfTen()).toString();
    // The exponent shows that the point is no thousands separator, whatever other cells hold.
    String sure = MAY_BE_GROUPED.matcher(text).matches() ? text + "E0" : text;
    return format.unit().isEmpty() ? sure : sure + " " + format.unit();
  }

  private String time(double days, boolean hasClock) {
    if (days < FIRST_DATE) {
      return clock(Math.round(days * Stamp.DAY * 1e6));
    }
    // Fractions of a day with a date are no finer than 0.1 ms.
    long micros = 100 * Math.round(days * Stamp.DAY * 1e4);
    long microsInADay = Stamp.DAY * 1_000_000L;
    String date = LocalDate.ofEpochDay(micros / microsInADay - dayOf1970).toString();
    return hasClock || micros % microsInADay > 0 ? date + " " + clock(micros % microsInADay) : date;
  }

  private static String clock(long micros) {
    long seconds = micros / 1_000_000;
    return seconds / 3600
        + ":"
        + Long.toString(100 + seconds / 60 % 60).substring(1)
        + ":"
        + Long.toString(100 + seconds % 60).substring(1)
        + "."
        + Long.toString(1_000_000 + micros % 1_000_000).substring(1);
  }

  private static Format format(int id, @Nullable String code) {
    if (code == null) {
      // The built-in dates of East Asian versions.
      boolean isDate = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
      return new Format(isDate, false, "", 0);
    }
    String positive = code.split(";", 2)[0];
    String placeholders =
        NO_PLACEHOLDER.matcher(LITERAL.matcher(positive).replaceAll("")).replaceAll("");
    String literal =
        LITERAL
            .matcher(positive)
            .results()
            .map(found -> found.group(found.group(1) != null ? 1 : 2))
            .collect(Collectors.joining())
            .strip();
    if (placeholders.matches("(?i).*[ymdhs].*")) {
      return new Format(true, placeholders.matches("(?i).*[hs].*"), "", 0);
    }
    boolean isUnit = Units.isKnown(literal) && !literal.equals("-");
    if (placeholders.contains("%")) {
      return new Format(false, false, "%", 2);
    }
    // Units are those of the number as it is shown, but a suffix such as k is lost with its factor.
    Matcher commas = THOUSANDS.matcher(placeholders);
    int thousands = (isUnit || literal.isEmpty()) && commas.find() ? commas.group(1).length() : 0;
    return new Format(false, false, isUnit ? literal : "", -3 * thousands);
  }
}
