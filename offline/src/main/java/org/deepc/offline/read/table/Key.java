package org.deepc.offline.read.table;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deepc.offline.read.cells.Names;

/** What a setting is about, as the word before its value tells. */
public enum Key {
  PERIOD(
      "(sampl(e|ing)|time|x|h|horizontal|log(ging)?|scan)?(period|interval|increment)"
          + "|(sampl(e|ing)|cycle)time|d[tx]|delta[tx]|ts|xinc|tinterval|timestep|stepsize"
          + "|(h|x|time)resolution|abtast(zeit|intervall)"),
  RATE("(sampl(e|ing)|scan)(rate|freq(uency)?)|fs|abtast(rate|frequenz)"),
  START("start|[xt]0|tstart|[hx](offset|org|origin|start)"),
  TIME_UNIT("(h|x|t|horiz(ontal)?|time|zeit)(units?|einheit)(label)?"),
  UNIT(
      "(v|y|vert(ical)?|eng(ineering)?|phys(ical|ikalische)?|signal|channel|col(umn)?|data|value"
          + "|meas(ure(ment)?)?|var(iable)?|probe|ma(ss|ß))?"
          + "(units?|einheit(en)?|unités?|unidad(es)?|uom|eu)(labels?|names?|string|ofmeasure(ment)?)?"),
  NAME("(trace|channel|signal|var(iable)?|col(umn)?)?(name|label|header)s?|source|channel|kanal"),
  OTHER(".*(scale|gain|offset|factor|size|length|range|resolution)|port|(data)?type|points");

  private static final int LONGEST = 48;

  private final Pattern pattern;

  Key(String pattern) {
    this.pattern = Pattern.compile(pattern);
  }

  /** Returns the setting that a cell names, with or without a unit, if it names one. */
  public static Optional<Key> of(String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST || !Character.isLetter(cell.charAt(0))) {
      return Optional.empty();
    }
    String key = Names.key(Names.bare(cell));
    return Stream.of(values()).filter(each -> each.pattern.matcher(key).matches()).findFirst();
  }

  /** Returns whether a cell names this setting. */
  public boolean isIn(String cell) {
    return of(cell).orElse(null) == this;
  }
}
