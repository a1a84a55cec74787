package org.deepc.offline.read.cells;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deepc.api.data.Signal;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.ReadOptions;
import org.deepc.offline.read.common.Remarks;

/** Matches what a user types against the names in a file. */
public final class Names {
  private static final Pattern BRACKETED = Pattern.compile("(.*\\S)\\s*[\\[(]([^\\[(]*)[\\])]");
  private static final Pattern BRACKETS = Pattern.compile("[\\[(]([^\\[(\\])]*)[\\])]");
  private static final Pattern ELEMENT = Pattern.compile(".*\\S[\\[(][\\d, ]+[\\])]");

  /** A PLC's address, or a date. */
  private static final Pattern REMARK = Pattern.compile("%\\p{L}.*|DB\\d.*|\\d+[-./]\\d.*");

  private static final Pattern BEFORE_SUFFIX = Pattern.compile("(?i) in |\\s*/\\s*|,? |_");

  /** {@code I_d} and {@code T_k} are not in days or kelvin. */
  private static final Pattern NO_SUFFIX = Pattern.compile("(?i)[^%°vawmsh]");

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
          (typed, label) -> !key(typed).isEmpty() && key(typed).equals(key(bare(label))),
          (typed, label) -> bare(label).endsWith("." + typed));

  private Names() {}

  /** Splits {@code P [kW]} into name and unit. {@code Phase A} may have none, so it stays whole. */
  public static Signal signal(String label) {
    if (label.length() > LONGEST) {
      return new Signal(label.substring(0, LONGEST), "");
    }
    String whole = withoutValueSuffix(label);
    Matcher last = BRACKETED.matcher(whole);
    boolean hasBracket = last.matches() && !ELEMENT.matcher(whole).matches();
    String name = hasBracket ? withoutValueSuffix(last.group(1)) : whole;
    String note = hasBracket ? Units.inCell(last.group(2).strip()) : "";
    if (Units.isKnown(note)) {
      return new Signal(name, note);
    }
    Matcher inner = BRACKETS.matcher(name);
    while (inner.find()) {
      if (inner.start() > 0 && Units.isKnown(inner.group(1))) {
        boolean ends = inner.end() == name.length();
        return new Signal(ends ? name.substring(0, inner.start()).strip() : name, inner.group(1));
      }
    }
    boolean isUnit = !note.isEmpty() && !REMARK.matcher(note).matches();
    return new Signal(name, isUnit ? note : suffixed(name).map(Signal::unit).orElse(""));
  }

  /** Returns a label without anything that may be a unit. */
  public static String bare(String label) {
    Signal signal = signal(label);
    return suffixed(signal.name())
        .filter(parts -> parts.unit().equals(signal.unit()))
        .orElse(signal)
        .name();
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
  public static List<Integer> findAll(ReadOptions options, List<String> labels) {
    boolean digitsAreNames = digitsAreNames(options, labels);
    return requireDistinct(
        options,
        options.columns.stream()
            .map(typed -> digitsAreNames ? findName(typed, labels) : find(typed, labels))
            .toList());
  }

  /** Refuses a column that was found for two of those asked for. */
  public static List<Integer> requireDistinct(ReadOptions options, List<Integer> found) {
    for (int i = 0; i < found.size(); i++) {
      if (found.indexOf(found.get(i)) != i) {
        throw new ReadException(
            "column %s is asked for twice; name each column once"
                .formatted(Remarks.quote(options.columns.get(i))));
      }
    }
    return found;
  }

  /** Returns whether the numbers asked for are names, as where a scope's channels are 1 and 2. */
  public static boolean digitsAreNames(ReadOptions options, List<String> labels) {
    if (options.columnsBy != null) {
      return options.columnsBy == ReadOptions.ColumnsBy.NAME;
    }
    List<String> digits = options.columns.stream().filter(Names::isPosition).toList();
    if (digits.isEmpty() || digits.stream().anyMatch(typed -> hits(typed, labels).isEmpty())) {
      return false;
    }
    if (digits.stream().map(Integer::valueOf).anyMatch(n -> n < 1 || n > labels.size())) {
      return true;
    }
    for (String typed : digits) {
      int named = hits(typed, labels).get(0) + 1;
      if (named != Integer.parseInt(typed)) {
        throw new ReadException(
            "'%s' is both the name of column %d and the number of another; give --columns-by name or --columns-by number"
                .formatted(typed, named));
      }
    }
    return false;
  }

  public static int find(String typed, List<String> labels) {
    if (!isPosition(typed)) {
      return findName(typed, labels);
    }
    int number = Integer.parseInt(typed);
    if (number < 1 || number > labels.size()) {
      throw new ReadException(
          "it has no column " + number + "; its columns are numbered 1 to " + labels.size());
    }
    return number - 1;
  }

  /** Returns the indexes of the labels that match a name most strictly. */
  public static List<Integer> hits(String typed, List<String> labels) {
    return MATCHES.stream()
        .map(
            match ->
                IntStream.range(0, labels.size())
                    .filter(i -> match.test(typed, labels.get(i)))
                    .boxed()
                    .toList())
        .filter(hits -> !hits.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static int findName(String typed, List<String> labels) {
    List<Integer> hits = hits(typed, labels);
    if (hits.size() > 1) {
      throw new ReadException(
          "%s names both column %d and column %d; give the number"
              .formatted(Remarks.quote(typed), hits.get(0) + 1, hits.get(1) + 1));
    }
    if (hits.isEmpty()) {
      throw new ReadException("it has no column " + Remarks.quote(typed) + "; " + list(labels));
    }
    return hits.get(0);
  }

  private static Optional<Signal> suffixed(String name) {
    Matcher joint = BEFORE_SUFFIX.matcher(name);
    while (joint.find()) {
      String unit = name.substring(joint.end());
      boolean isUnit =
          Units.isKnown(unit) || Units.isKnown(unit.toUpperCase(Locale.ROOT)) || unit.equals("S");
      if (joint.start() > 0 && isUnit && !NO_SUFFIX.matcher(unit).matches()) {
        return Optional.of(new Signal(name.substring(0, joint.start()), unit));
      }
    }
    return Optional.empty();
  }

  /** Returns a clause that lists the columns, for a refusal. */
  public static String list(List<String> labels) {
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
