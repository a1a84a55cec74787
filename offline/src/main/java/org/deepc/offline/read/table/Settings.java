package org.deepc.offline.read.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deepc.offline.read.cells.Numbers;
import org.deepc.offline.read.cells.Row;
import org.deepc.offline.read.cells.Units;
import org.deepc.offline.read.common.ReadOptions.DecimalMark;
import org.deepc.offline.read.common.Remarks;

/** What the rows above, beside and below a table's samples say about its time and names. */
final class Settings {
  /** A channel's name before a value, as in {@code CH1:0.001}. */
  private static final Pattern CHANNEL = Pattern.compile("^\\p{L}\\w*\\s*[:=]\\s*");

  private static final Pattern NUMBER_AND_REST =
      Pattern.compile("\\(?([-+]?[\\d.,]+(?:[eE][-+]?\\d+)?)\\s*([^\\s)]*).*");

  private static final Pattern TIME_IN =
      Pattern.compile(
          "(?i)(?:^|[\\t,;:.] ?|all )(?:t|times?|timestamps?|zeit)(?: is| are)?(?: in |[:=\\t] ?| ?[\\[(])(\\p{L}+)");

  private final List<Column> columns;
  private final List<String> timeUnits = new ArrayList<>();
  private final List<Setting> all = new ArrayList<>();

  Settings(List<Row> rows, List<Column> columns) {
    this.columns = columns;
    for (int i = 0; i < rows.size(); i++) {
      String text = String.join("\t", rows.get(i).cells());
      if (text.contains(" in ") || rows.get(i).cells().stream().skip(1).noneMatch(Row::isValue)) {
        TIME_IN.matcher(text).results().forEach(found -> timeUnits.add(found.group(1)));
      }
      Row below = i + 1 < rows.size() ? rows.get(i + 1) : new Row(0, List.of());
      for (Setting setting : Setting.in(rows.get(i), below, columns.size())) {
        all.add(
            setting.withValues(
                setting.values().stream().map(v -> CHANNEL.matcher(v).replaceFirst("")).toList()));
      }
    }
  }

  List<Setting> of(Key key) {
    return all.stream().filter(setting -> setting.key() == key).toList();
  }

  /** Returns the names that are given to a column. */
  List<String> namesOf(Column column) {
    return valuesFor(of(Key.NAME).stream(), column).map(Remarks::printable).toList();
  }

  /** Returns the unit of the time axis, or empty. */
  String timeUnit() {
    return Stream.concat(
            of(Key.TIME_UNIT).stream().flatMap(each -> each.values().stream()), timeUnits.stream())
        .map(Units::inCell)
        .filter(unit -> Units.isTime(unit) && (Units.isKnown(unit) || unit.equals("S")))
        .findFirst()
        .orElse("");
  }

  /** Returns the time of the first sample as it is written, or empty. */
  String start() {
    return of(Key.START).stream().flatMap(each -> each.values().stream()).findFirst().orElse("");
  }

  /** Returns every period that is given for a signal's column, in seconds. */
  List<Double> periodsOf(Column column) {
    return Stream.concat(of(Key.PERIOD).stream(), of(Key.RATE).stream())
        .flatMap(
            setting ->
                valuesFor(Stream.of(numbersOnly(setting)), column)
                    .flatMap(value -> periods(setting, value)))
        .filter(period -> period > 0 && Double.isFinite(period))
        .toList();
  }

  private Stream<String> valuesFor(Stream<Setting> settings, Column column) {
    return settings
        .map(setting -> setting.byColumn(columns).getOrDefault(column.index(), ""))
        .filter(value -> !value.isEmpty());
  }

  // The numbers that follow the key, each with any unit from the cell after it.
  private static Setting numbersOnly(Setting setting) {
    List<String> numbers = new ArrayList<>();
    for (String value : setting.values()) {
      if (value.isEmpty() || NUMBER_AND_REST.matcher(value).matches()) {
        numbers.add(value);
      } else {
        String unit = Units.inCell(value);
        numbers.replaceAll(
            each -> Units.isKnown(unit) && !each.isEmpty() ? each + " " + unit : each);
        break;
      }
    }
    return setting.withValues(numbers.subList(0, new Row(0, numbers).width()));
  }

  // "1,000 Hz" has two readings, and gives both.
  private Stream<Double> periods(Setting setting, String value) {
    Matcher parts = NUMBER_AND_REST.matcher(value);
    if (!parts.matches()) {
      return Stream.empty();
    }
    String number = parts.group(1);
    String usual = setting.key() == Key.RATE ? "Hz" : timeUnit().isEmpty() ? "s" : timeUnit();
    String unit =
        Stream.of(parts.group(2), setting.unit())
            .filter(u -> !u.isEmpty())
            .findFirst()
            .orElse(usual);
    double seconds = Units.ratio(unit, "s");
    return Stream.of(Numbers.guess(number), Numbers.parse(number, DecimalMark.POINT))
        .map(n -> seconds > 0 ? n * seconds : 1 / (n * Units.ratio(unit, "Hz")));
  }
}
