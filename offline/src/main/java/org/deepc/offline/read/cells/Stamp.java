package org.deepc.offline.read.cells;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A date, a time of day, or both, as spelled in a cell.
 *
 * @param date the digits of year, month and day, as in 20260304; 0 if there is no date
 * @param order whether month and day may be the other way round
 * @param seconds from the date's midnight in UTC; NaN if there is no time of day
 * @param wrap the seconds after which a time without a date starts again
 */
public record Stamp(int date, Order order, double seconds, int wrap) {
  /** How sure the order of day and month is. */
  public enum Order {
    CERTAIN,
    /** Read as day first, as its dots suggest. */
    LIKELY_DAY_FIRST,
    /** Read as day first, though its twelve-hour clock suggests otherwise. */
    LIKELY_MONTH_FIRST,
    /** Read as day first. */
    OPEN
  }

  public static final int DAY = 86_400;

  private static final int LONGEST = 64;
  private static final String PLAIN_ISO = "0000-00-00T00:00:00.000000000";
  private static final int ISO_SECONDS = PLAIN_ISO.indexOf('.');
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?<![\\d:])(\\d{1,4}):(\\d\\d)(?::(\\d\\d))?(?:[.,:](\\d{1,12}))?"
              + "\\s*(?:([AP])\\.?M\\.?)?\\s*(Z|UTC|GMT|CES?T|[ECMP][SD]T)?"
              + "\\s*(?:([-+])(\\d\\d?)(?::?(\\d\\d))?)?$");

  /** Rarer spellings, and how each is put in a usual one. */
  private static final Map<Pattern, String> RESPELLINGS =
      Map.of(
          Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)[T_ -](\\d\\d):?(\\d\\d):?(\\d\\d)(.*)"),
              "$1-$2-$3 $4:$5:$6$7",
          Pattern.compile("\\d{1,3} days?,? (\\d\\d?:.*)"), "$1",
          Pattern.compile("(.{8,10})[T_ ](\\d\\d?)[-.](\\d\\d)[-.](\\d\\d)(.*)"), "$1 $2:$3:$4$5",
          Pattern.compile("(\\p{L}{3} \\p{L}{3}) +(\\d\\d?) (\\d\\d:.*) (\\d{4})"), "$1 $2 $4 $3");

  private static final Pattern DATE =
      Pattern.compile(
          "(?:\\p{L}{2,10}\\.?,? )??(\\d{1,4}|\\p{L}{3,9})([-/. ]) ?(\\d{1,2}|\\p{L}{3,9})"
              + "[-/., ] ?(\\d{1,4})[T_,. -]{0,3}");
  private static final List<Pattern> MONTHS =
      Stream.of(
              "jan",
              "f[eé][bv]",
              "mar|mär|mrz",
              "a[pv]r",
              "ma[yi]",
              "jun|juin",
              "jul|juil",
              "aug|aoû",
              "sep",
              "o[ck]t",
              "nov",
              "d[eé][cz]")
          .map(Pattern::compile)
          .toList();
  private static final Map<String, Integer> ZONE_HOURS =
      Map.of(
          "CET", 1, "CEST", 2, "EST", -5, "EDT", -4, "CST", -6, "CDT", -5, "MST", -7, "MDT", -6,
          "PST", -8, "PDT", -7);

  public boolean hasDate() {
    return date != 0;
  }

  public boolean hasClock() {
    return !Double.isNaN(seconds);
  }

  /** Returns what the cell says, or null if it is no date or time. */
  public static @Nullable Stamp parse(String cell) {
    if (cell.length() < 4 || cell.length() > LONGEST) {
      return null;
    }
    if (isPlainIso(cell)) {
      return parsePlainIso(cell);
    }
    String text = cell.replace('\u00A0', ' ').replace('\u202F', ' ');
    Stamp usual = parseUsual(text);
    if (usual != null) {
      return usual;
    }
    for (Map.Entry<Pattern, String> respelling : RESPELLINGS.entrySet()) {
      Matcher matcher = respelling.getKey().matcher(text);
      if (matcher.matches()) {
        return parseUsual(matcher.replaceFirst(respelling.getValue()));
      }
    }
    return null;
  }

  // The commonest spelling is read without patterns, which would take most of a long file's time.
  private static boolean isPlainIso(String cell) {
    int length = cell.length();
    if (length < ISO_SECONDS || length == ISO_SECONDS + 1 || length > PLAIN_ISO.length()) {
      return false;
    }
    for (int i = 0; i < length; i++) {
      char form = PLAIN_ISO.charAt(i);
      char c = cell.charAt(i);
      if (form == '0' ? c < '0' || c > '9' : c != form && !(form == 'T' && c == ' ')) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable Stamp parsePlainIso(String cell) {
    int minutes = Integer.parseInt(cell, 14, 16, 10);
    int seconds = Integer.parseInt(cell, 17, ISO_SECONDS, 10);
    int decimals = cell.length() - ISO_SECONDS - 1;
    double fraction =
        decimals < 0
            ? 0
            : Integer.parseInt(cell, ISO_SECONDS + 1, cell.length(), 10) / Math.pow(10, decimals);
    return minutes > 59 || seconds > 60
        ? null
        : of(
            Integer.parseInt(cell, 0, 4, 10),
            Integer.parseInt(cell, 5, 7, 10),
            Integer.parseInt(cell, 8, 10, 10),
            Order.CERTAIN,
            3600.0 * Integer.parseInt(cell, 11, 13, 10) + 60 * minutes + seconds + fraction);
  }

  private static @Nullable Stamp parseUsual(String text) {
    Matcher clock = CLOCK.matcher(text);
    int colon = text.indexOf(':');
    if (colon < 0 || !clock.find(Math.max(0, colon - 4))) {
      return withDate(text, Double.NaN, false);
    }
    if (clock.start() == 0 && clock.group(3) == null && clock.group(4) != null) {
      // A spreadsheet shows 11:55:00.250 as 55:00.3.
      return new Stamp(
          0, Order.CERTAIN, 60 * number(clock, 1) + number(clock, 2) + fraction(clock), 3600);
    }
    double seconds = seconds(clock);
    if (Double.isNaN(seconds)) {
      return null;
    }
    return clock.start() == 0
        ? new Stamp(0, Order.CERTAIN, seconds, DAY)
        : withDate(text.substring(0, clock.start()), seconds, clock.group(5) != null);
  }

  private static double seconds(Matcher clock) {
    int hours = number(clock, 1);
    String half = clock.group(5);
    if (number(clock, 2) > 59 || number(clock, 3) > 60 || (half != null && hours > 12)) {
      return Double.NaN;
    }
    if (half != null) {
      hours = hours % 12 + (half.equalsIgnoreCase("P") ? 12 : 0);
    }
    if (clock.group(6) != null) {
      hours -= ZONE_HOURS.getOrDefault(clock.group(6).toUpperCase(Locale.ROOT), 0);
    }
    int offset = (60 * number(clock, 8) + number(clock, 9)) * ("-".equals(clock.group(7)) ? -1 : 1);
    return 3600.0 * hours + 60 * (number(clock, 2) - offset) + number(clock, 3) + fraction(clock);
  }

  private static @Nullable Stamp withDate(String text, double seconds, boolean twelveHours) {
    Matcher date = DATE.matcher(text);
    if (!date.matches()) {
      return null;
    }
    String first = date.group(1);
    String second = date.group(3);
    int last = number(date, 4);
    if (Character.isLetter(first.charAt(0))) {
      return of(last, month(first), month(second), Order.CERTAIN, seconds);
    }
    if (first.length() == 4) {
      return of(number(date, 1), month(second), last, Order.CERTAIN, seconds);
    }
    Order order = twelveHours ? Order.LIKELY_MONTH_FIRST : Order.OPEN;
    if (Character.isLetter(second.charAt(0))) {
      order = Order.CERTAIN;
    } else if (date.group(2).equals(".")) {
      order = Order.LIKELY_DAY_FIRST;
    }
    boolean isYear = date.group(4).length() % 2 == 0;
    return isYear ? of(last, month(second), number(date, 1), order, seconds) : null;
  }

  private static @Nullable Stamp of(int year, int month, int day, Order order, double seconds) {
    if (Math.min(month, day) < 1 || Math.min(month, day) > 12 || Math.max(month, day) > 31) {
      return null;
    }
    int century = year < 70 ? 2000 : 1900;
    int fullYear = year < 100 ? century + year : year;
    return new Stamp(fullYear * 10_000 + month * 100 + day, order, seconds, 0);
  }

  // The number in the text, or that of the month that it names, or 0.
  private static int month(String text) {
    if (!Character.isLetter(text.charAt(0))) {
      return Integer.parseInt(text);
    }
    String lower = text.toLowerCase(Locale.ROOT);
    return 1
        + IntStream.range(0, 12)
            .filter(i -> MONTHS.get(i).matcher(lower).lookingAt())
            .findFirst()
            .orElse(-1);
  }

  private static double fraction(Matcher clock) {
    String digits = clock.group(4);
    return digits == null ? 0 : (double) Long.parseLong(digits) / Math.pow(10, digits.length());
  }

  private static int number(Matcher matcher, int group) {
    return matcher.group(group) == null ? 0 : Integer.parseInt(matcher.group(group));
  }
}
