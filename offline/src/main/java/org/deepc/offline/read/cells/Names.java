package org.deepc.offline.read.cells;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deepc.api.data.Signal;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.Remarks;

/** Matches what a user types against the names in a file. */
public final class Names {
  private static final String UNITS =
      "p\\.? ?u\\.?|%|[kMGm]?(?:W|Wh|VA|[vV][aA][rR]|V|A|Hz|Pa|Nm)|°[CF]?|deg ?[CF]?|rad(?:/s)?|rpm"
          + "|m?bar|[kmc]?m(?:/s)?|kg|[mnuµμ]?s|(?i:(?:milli|micro|nano|m)?sec(?:ond)?s?|min(?:utes)?"
          + "|h(?:ours)?|days|volts?|amps?|amperes?|watts?|units?)";
  private static final Pattern UNIT = Pattern.compile(UNITS + "|-|[\\[(].*[\\])]");
  private static final Pattern BRACKETED = Pattern.compile("(.*\\S)\\s*[\\[(]([^\\[(]*)[\\])]");
  private static final Pattern SUFFIXED =
      Pattern.compile("(?i)(.*?[^\\s_/,])(?: in |\\s*/\\s*|,? |_)(" + UNITS + ")");
  private static final Pattern VALUE_SUFFIX =
      Pattern.compile("(?i)[ ._-]+(value ?y?|y ?value|wert)$");

  private static final Pattern POSITION = Pattern.compile("\\d{1,9}");
  private static final int LONGEST = 300;
  private static final int MOST_LISTED = 40;

  /** From the strictest to the loosest; each takes what was typed and the file's label. */
  private static final List<BiPredicate<String, String>> MATCHES =
      List.of(
          String::equals,
          (typed, label) -> typed.equals(bare(label)),
          String::equalsIgnoreCase,
          (typed, label) -> typed.equalsIgnoreCase(bare(label)),
          (typed, label) -> !key(typed).isEmpty() && key(typed).equals(key(label)),
          (typed, label) -> !key(typed).isEmpty() && key(typed).equals(key(bare(label))));

  private Names() {}

  /** Splits {@code P [kW]} into name and unit. {@code Phase A} may have none, so it stays whole. */
  public static Signal signal(String label) {
    if (label.length() > LONGEST) {
      return new Signal(label.substring(0, LONGEST), "");
    }
    Matcher parts = BRACKETED.matcher(withoutValueSuffix(label));
    if (parts.matches()) {
      return new Signal(withoutValueSuffix(parts.group(1)), parts.group(2).strip());
    }
    return new Signal(
        withoutValueSuffix(label), parts.usePattern(SUFFIXED).matches() ? parts.group(2) : "");
  }

  /** Returns a label without anything that may be a unit. */
  public static String bare(String label) {
    Signal signal = signal(label);
    Matcher parts = SUFFIXED.matcher(signal.name());
    return parts.matches() && parts.group(2).equals(signal.unit()) ? parts.group(1) : signal.name();
  }

  public static boolean isUnit(String cell) {
    return UNIT.matcher(cell).matches();
  }

  /** Returns a name's letters and digits in lower case. */
  public static String key(String name) {
    String normal = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < normal.length(); i++) {
      if (Character.isLetterOrDigit(normal.charAt(i))) {
        key.append(normal.charAt(i));
      }
    }
    return key.toString();
  }

  public static boolean isPosition(String typed) {
    return POSITION.matcher(typed).matches();
  }

  public static boolean matches(String typed, String label) {
    // Every match has the typed letters in it, and this rules most cells out quickly.
    return key(label).contains(key(typed))
        && MATCHES.stream().anyMatch(match -> match.test(typed, label));
  }

  /** Returns the index of each label asked for, by name or by number from 1. */
  public static List<Integer> findAll(List<String> typed, List<String> labels) {
    List<Integer> found = typed.stream().map(each -> find(each, labels)).toList();
    for (int i = 0; i < found.size(); i++) {
      if (found.indexOf(found.get(i)) != i) {
        throw new ReadException(
            "column " + Remarks.quote(typed.get(i)) + " is asked for twice; name each column once");
      }
    }
    return found;
  }

  public static int find(String typed, List<String> labels) {
    if (isPosition(typed)) {
      int number = Integer.parseInt(typed);
      if (number < 1 || number > labels.size()) {
        throw new ReadException(
            "it has no column " + number + "; its columns are numbered 1 to " + labels.size());
      }
      return number - 1;
    }
    for (BiPredicate<String, String> match : MATCHES) {
      int[] hits =
          IntStream.range(0, labels.size()).filter(i -> match.test(typed, labels.get(i))).toArray();
      if (hits.length > 1) {
        throw new ReadException(
            "%s names both column %d and column %d; give the number"
                .formatted(Remarks.quote(typed), hits[0] + 1, hits[1] + 1));
      }
      if (hits.length == 1) {
        return hits[0];
      }
    }
    throw new ReadException("it has no column " + Remarks.quote(typed) + "; " + list(labels));
  }

  private static String list(List<String> labels) {
    List<String> named = labels.stream().filter(label -> !label.isEmpty()).toList();
    if (named.isEmpty()) {
      return "it has no names, so give numbers from 1 to " + labels.size();
    }
    return "its columns are "
        + named.stream().limit(MOST_LISTED).map(Remarks::quote).collect(Collectors.joining(", "))
        + (named.size() > MOST_LISTED ? " and " + (named.size() - MOST_LISTED) + " more" : "");
  }

  private static String withoutValueSuffix(String label) {
    return VALUE_SUFFIX.matcher(label).replaceFirst("");
  }
}
