package org.deepc.offline.read.cells;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deepc.offline.read.common.Remarks;

/** Units as files spell them, and the factors between them. */
public final class Units {
  public static final String PER_UNIT = "p.u.";

  /** A unit as a multiple of its base unit; the factor is NaN if its prefix has two readings. */
  private record Multiple(String base, double factor) {}

  private record Spelling(Pattern pattern, Multiple unit, boolean takesPrefix) {}

  private static final List<Spelling> SPELLINGS =
      List.of(
          // A spreadsheet's search and replace of points may have made "p,u," of it.
          fixed("p[.,]? ?u[.,]?|per[-_ ]?unit|[-1]", PER_UNIT, 1),
          fixed("%|percent|prozent", PER_UNIT, 0.01),
          fixed("ps", "s", 1e-12),
          fixed("ns", "s", 1e-9),
          fixed("100 ?ns", "s", 1e-7),
          fixed("us", "s", 1e-6),
          fixed("msec|ms|millis", "s", 1e-3),
          fixed("min(s|ute[sn]?)?", "s", 60),
          fixed("h|hrs?|hours?|std|stunden", "s", 3600),
          fixed("d|days?", "s", 86_400),
          fixed("rad/s(ec)?", "Hz", 1 / (2 * Math.PI)),
          fixed("rpm|1/min", "Hz", 1.0 / 60),
          fixed("° ?C|deg ?C|celsius", "°C", 1),
          fixed("° ?F|deg ?F", "°F", 1),
          fixed("°|deg(rees?)?", "rad", Math.PI / 180),
          fixed("rad", "rad", 1),
          fixed("K", "K", 1),
          fixed("kg", "kg", 1),
          fixed("cm", "m", 0.01),
          fixed("l/min", "m3/h", 0.06),
          fixed("m3/h", "m3/h", 1),
          prefixed("s|sec(ond)?s?|sek(unden?)?", "s"),
          prefixed("V(olts?)?(_? ?(rms|pk|peak|ac|dc))?", "V"),
          prefixed("A(mps?|mperes?)?(_? ?(rms|pk|peak|ac|dc))?", "A"),
          prefixed("W|watts?", "W"),
          prefixed("vars?", "var"),
          prefixed("VA", "VA"),
          prefixed("Wh", "Wh"),
          prefixed("Hz|hertz|Sa?/s|samples?/s(ec)?|sps", "Hz"),
          prefixed("Pa", "Pa"),
          prefixed("bar", "bar"),
          prefixed("Nm", "Nm"),
          prefixed("Ω|ohms?", "Ω"),
          prefixed("m", "m"),
          prefixed("m/s", "m/s"));

  private static final Pattern PREFIX =
      Pattern.compile("((?i:nano|micro|milli|kilo|mega)|[nuμmkKMG])(.+)");
  private static final List<String> PREFIXES =
      List.of("n nano", "u μ micro", "m milli", "", "k K kilo", "M mega", "G");

  /** Mega in a file in lower case, or milli in one in capitals. */
  private static final Pattern UNSURE_PREFIX = Pattern.compile("mw|mvar|mva|MHZ");

  private static final Pattern WRAPPING = Pattern.compile("^(in |[\\[(]\\s*)|\\s*[\\])]$");
  private static final Pattern NO_UNIT = Pattern.compile("(?i)none|null|n/?a|\\?+|values?|units?");
  private static final Pattern NOT_A_SYMBOL = Pattern.compile("[^-%°VAWKΩsmh]");
  private static final int LONGEST = 16;

  private Units() {}

  /** Returns the unit in a cell, without brackets; empty if the cell says that there is none. */
  public static String inCell(String cell) {
    String unit = WRAPPING.matcher(Remarks.printable(cell)).replaceAll("");
    return NO_UNIT.matcher(unit).matches() && !unit.equals("nA") ? "" : unit;
  }

  /** Returns whether a word is a unit. A single letter must have the case of the symbol. */
  public static boolean isKnown(String word) {
    return !NOT_A_SYMBOL.matcher(word).matches() && parse(word).isPresent();
  }

  /** Returns how many of {@code to} make one of {@code from}, or NaN. */
  public static double ratio(String from, String to) {
    if (from.equals(to)) {
      return 1;
    }
    Multiple one = parse(from).orElse(null);
    Multiple other = parse(to).orElse(null);
    return one != null && other != null && one.base().equals(other.base())
        ? one.factor() / other.factor()
        : Double.NaN;
  }

  /** Returns whether two spellings mean one unit. */
  public static boolean areSame(String one, String other) {
    double ratio = ratio(one, other);
    return ratio == 1 || (Double.isNaN(ratio) && one.equalsIgnoreCase(other));
  }

  public static boolean isTime(String unit) {
    return ratio(unit, "s") > 0;
  }

  private static Optional<Multiple> parse(String unit) {
    if (unit.isEmpty() || unit.length() > LONGEST) {
      return Optional.empty();
    }
    String text = Normalizer.normalize(unit, Normalizer.Form.NFKC);
    Optional<Multiple> whole = find(text, false);
    Matcher parts = PREFIX.matcher(text);
    if (whole.isPresent() || !parts.matches()) {
      return whole;
    }
    double factor = UNSURE_PREFIX.matcher(text).matches() ? Double.NaN : factor(parts.group(1));
    return find(parts.group(2), true).map(base -> new Multiple(base.base(), factor));
  }

  private static Optional<Multiple> find(String text, boolean afterPrefix) {
    return SPELLINGS.stream()
        .filter(each -> each.takesPrefix() || !afterPrefix)
        .filter(each -> each.pattern().matcher(text).matches())
        .map(Spelling::unit)
        .findFirst();
  }

  private static double factor(String prefix) {
    String word = prefix.length() > 1 ? prefix.toLowerCase(Locale.ROOT) : prefix;
    int thousands = 0;
    while (!List.of(PREFIXES.get(thousands).split(" ", -1)).contains(word)) {
      thousands++;
    }
    return Double.parseDouble("1e" + 3 * (thousands - PREFIXES.indexOf("")));
  }

  private static Spelling fixed(String pattern, String base, double factor) {
    return new Spelling(Pattern.compile("(?i)" + pattern), new Multiple(base, factor), false);
  }

  private static Spelling prefixed(String pattern, String base) {
    return new Spelling(Pattern.compile("(?i)" + pattern), new Multiple(base, 1), true);
  }
}
