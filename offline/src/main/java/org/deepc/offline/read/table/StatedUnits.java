package org.deepc.offline.read.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deepc.api.data.Signal;
import org.deepc.offline.read.cells.Names;
import org.deepc.offline.read.cells.Row;
import org.deepc.offline.read.cells.Units;
import org.deepc.offline.read.common.Remarks;

/**
 * The units that rows outside a table's samples state: after a signal's name, after a key such as
 * {@code Unit}, or in a row of their own.
 */
final class StatedUnits {
  private static final String GAP = "[\\s:=,;|_.'\"\\[\\]()]";
  private static final String WORD = "((?i:per unit)|[^\\s:=,;|'\"\\[\\]()]+)";

  /** What may stand between a name and its unit: "IdRef and IqRef are in A", "IdRef_unit = A". */
  private static final Pattern AFTER_NAME =
      Pattern.compile(
          "(?:(?:(?:,|\\t| and| &) ?[\\w.]++){1,8}(?=(?: are)? in ))?"
              + ("(?:" + GAP + "*(?i:is|are|measured|in|units?|einheit)\\b){0,4}")
              + (GAP + "+" + WORD));

  private static final Pattern ANY_STATEMENT =
      Pattern.compile("(?:(?i:\\bin|units?|einheit(?:en)?)" + GAP + "+|[\\[(])" + WORD);
  private static final int LONGEST_PROSE = 2000;
  private static final int LONGEST_UNKNOWN_UNIT = 12;

  private final List<Column> columns;
  private final int headerLine;
  private final List<String> names;
  private final Map<String, List<String>> byName = new HashMap<>();
  private final Map<Integer, List<String>> byColumn = new HashMap<>();
  private final List<String> stray = new ArrayList<>();

  /** The signal that the rows being read are about, in a file with a block of rows for each. */
  private String subject = "";

  /** Reads rows other than the header; {@code names} are those of all signals in the table. */
  StatedUnits(List<Row> rows, int headerLine, List<Column> columns, List<String> names) {
    this.columns = columns;
    this.headerLine = headerLine;
    this.names = names.stream().filter(name -> !Names.isPosition(name) && !name.isEmpty()).toList();
    Map<Integer, List<Setting>> keyed =
        new Settings(rows, columns)
            .of(Key.UNIT).stream().collect(Collectors.groupingBy(Setting::line));
    for (Row row : rows) {
      boolean placed = readAfterNames(row);
      if (!placed) {
        for (Setting setting : keyed.getOrDefault(row.line(), List.of())) {
          placed |= readAfterKey(setting);
        }
      }
      if (!placed && (keyed.containsKey(row.line()) || !readRowOfUnits(row))) {
        noteIfStray(row, keyed.containsKey(row.line()));
      }
    }
  }

  /**
   * Returns a signal's unit. One that is known hides those that are not, and two that differ are
   * both given, as in "kW or W".
   *
   * @param inCells the unit that stands with its values, or empty
   */
  String of(Column column, String label, String inCells) {
    Signal named = Names.signal(label);
    boolean isSuffix = !Names.bare(label).equals(named.name());
    List<String> stated = new ArrayList<>(List.of(inCells, isSuffix ? "" : named.unit()));
    stated.addAll(byName.getOrDefault(shortName(label), List.of()));
    stated.addAll(byColumn.getOrDefault(column.index(), List.of()));
    stated.removeIf(String::isEmpty);
    if (stated.stream().anyMatch(unit -> Units.isKnown(unit) && !unit.equals("-"))) {
      stated.removeIf(unit -> !Units.isKnown(unit) || unit.equals("-"));
    }
    List<String> distinct = new ArrayList<>();
    for (String unit : stated) {
      if (distinct.stream().noneMatch(other -> Units.areSame(unit, other))) {
        distinct.add(unit);
      }
    }
    if (!distinct.isEmpty()) {
      return String.join(" or ", distinct.subList(0, Math.min(3, distinct.size())));
    }
    // A scope may name a column "Volt" and no more.
    String whole = Units.inCell(label);
    return label.length() > 2 && Units.isKnown(whole) ? whole : named.unit();
  }

  /** Returns what remarks would call a signal: its name without its unit and its structure. */
  static String shortName(String label) {
    return Names.bare(label).replaceFirst(".*\\.(?=\\p{L})", "");
  }

  /** Returns the statements of a unit that do not say which signal it is of. */
  List<String> stray() {
    return stray;
  }

  private boolean readAfterNames(Row row) {
    String text = String.join("\t", row.cells());
    if (text.length() > LONGEST_PROSE) {
      return false;
    }
    List<String> mentioned = names.stream().filter(name -> after(name, text) >= 0).toList();
    if (mentioned.size() == 1 && text.substring(after(mentioned.get(0), text)).matches("\\W*")) {
      subject = mentioned.get(0);
    }
    boolean found = false;
    for (String name : mentioned) {
      Matcher rest = AFTER_NAME.matcher(text).region(after(name, text), text.length());
      Stream<String> next = rest.lookingAt() ? Stream.of(rest.group(1)) : Stream.empty();
      // In a list of channels, a row for each, the unit is in any later cell.
      int cell = mentioned.size() == 1 ? row.cells().indexOf(name) : -1;
      Stream<String> later = cell < 0 ? Stream.empty() : row.cells().stream().skip(cell + 1L);
      Stream<String> described =
          ANY_STATEMENT
              .matcher(text.substring(after(name, text)))
              .results()
              .filter(each -> mentioned.size() == 1)
              .map(each -> each.group(1));
      Optional<String> unit =
          Stream.of(next, later, described)
              .flatMap(words -> words)
              .map(this::unitIn)
              .filter(u -> !u.isEmpty())
              .findFirst();
      unit.ifPresent(each -> byName.computeIfAbsent(name, key -> new ArrayList<>()).add(each));
      found |= unit.isPresent();
    }
    return found;
  }

  private boolean readAfterKey(Setting setting) {
    List<String> units = setting.values().stream().map(Units::inCell).toList();
    String sole = units.size() == 1 ? units.get(0) : "";
    if (sole.contains(" ") && !Units.isKnown(sole)) {
      return readAfterKey(setting.withValues(List.of(sole.split("[ ,]+", -1))));
    }
    boolean standsAlone =
        !sole.isEmpty() && setting.from() == 0 && setting.to() == Integer.MAX_VALUE;
    if (standsAlone && !subject.isEmpty()) {
      byName.computeIfAbsent(subject, key -> new ArrayList<>()).add(sole);
      return true;
    }
    // "Unit: 3" may be the plant's number.
    if (sole.matches(".*\\d") && !Units.isKnown(sole)) {
      return false;
    }
    Map<Integer, String> placed = setting.withValues(units).byColumn(columns);
    placed.forEach(this::add);
    // In "Unit,A,,," above the names, the commas may only be a spreadsheet's padding.
    boolean mayBeForAll =
        standsAlone
            && setting.line() < headerLine
            && placed.size() == 1
            && columns.stream().noneMatch(column -> column.kind() == Column.Kind.SETTINGS);
    return !placed.isEmpty() && !mayBeForAll;
  }

  private boolean readRowOfUnits(Row row) {
    List<Column> table = columns.stream().filter(Column::isFilled).toList();
    boolean found = false;
    if (isRowOfUnits(row, table)) {
      table.forEach(column -> add(column.index(), unitOver(column, row)));
      found = true;
    } else if (row.cells().size() >= table.size() && row.cells().stream().noneMatch(Row::isValue)) {
      // A second row of names may have the units.
      for (Column column : table) {
        Signal described = Names.signal(row.cell(column.index()));
        if (Units.isKnown(described.unit()) && row.width() > 1) {
          add(column.index(), described.unit());
          found = true;
        }
      }
    }
    return found;
  }

  private boolean isRowOfUnits(Row row, List<Column> table) {
    List<String> cells =
        table.stream()
            .filter(Column::mayBeSignal)
            .map(column -> row.cell(column.index()))
            .filter(cell -> !cell.isEmpty())
            .toList();
    long known = cells.stream().filter(StatedUnits::isUnit).count();
    if (table.isEmpty()
        || cells.stream().anyMatch(Row::isValue)
        || Key.of(row.cell(0)).isPresent()
        || row.cells().size() < table.size() - 1) {
      return false;
    }
    if (row.line() < headerLine) {
      return 2 * known > cells.size() && row.cells().size() >= table.size();
    }
    Column first = table.get(0);
    String lead = row.cell(first.index());
    if (!first.mayBeSignal() && !isUnit(lead) && lead.matches("\\p{L}[-\\p{L} _]*")) {
      return 2 * known >= cells.size() && known > 0;
    }
    // Right under the names, short words are units even if they are unknown here.
    return known > 0
        || isUnit(lead)
        || (row.line() == headerLine + 1
            && cells.stream()
                .allMatch(c -> c.length() <= LONGEST_UNKNOWN_UNIT && !Row.isStatus(c)));
  }

  // Over a time there may be a key or a format in place of a unit.
  private static String unitOver(Column column, Row row) {
    String cell = row.cell(column.index());
    String described = Names.signal(cell).unit();
    if (!isUnit(cell) && Units.isKnown(described)) {
      return described;
    }
    return column.mayBeSignal() || isUnit(cell) || cell.matches("(?i)ticks?|cycles?")
        ? Units.inCell(cell)
        : "";
  }

  private void noteIfStray(Row row, boolean hasKey) {
    String text = String.join(" ", row.cells()).strip();
    boolean hasNumber = row.cells().stream().anyMatch(Row::isValue);
    Stream<String> words =
        ANY_STATEMENT
            .matcher(text)
            .results()
            .filter(found -> !hasNumber || Character.isLetter(found.group().charAt(0)))
            .map(found -> found.group(1));
    if (Stream.concat(words, hasKey ? row.cells().stream() : Stream.empty())
        .map(this::unitIn)
        .anyMatch(unit -> !unit.isEmpty() && !Units.areSame(unit, Units.PER_UNIT))) {
      stray.add(Remarks.quote(text));
    }
  }

  private String unitIn(String word) {
    String unit = Units.inCell(word);
    if (!Units.isKnown(unit) && unit.endsWith(".")) {
      unit = unit.substring(0, unit.length() - 1);
    }
    boolean isUnit = Units.isKnown(unit) && !unit.equals("-") && !names.contains(unit);
    return isUnit && !Units.isTime(unit) ? unit : "";
  }

  private void add(int column, String unit) {
    byColumn.computeIfAbsent(column, key -> new ArrayList<>()).add(unit);
  }

  /** Returns whether a cell is a unit, or is in brackets as units are. */
  static boolean isUnit(String cell) {
    return Units.isKnown(Units.inCell(cell)) || cell.matches("[\\[(].*[\\])]");
  }

  // Where the text goes on after a name that stands as a word of its own, or -1.
  private static int after(String name, String text) {
    for (int at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
      int end = at + name.length();
      boolean starts = at == 0 || !isInWord(text.charAt(at - 1));
      boolean ends = end == text.length() || !isInWord(text.charAt(end));
      // The "u" of "p.u." is no name.
      if (starts && ends && !text.startsWith("p.u", at) && !text.startsWith("p.u", at - 2)) {
        return end;
      }
    }
    return -1;
  }

  private static boolean isInWord(char c) {
    return Character.isLetterOrDigit(c) || c == '/';
  }
}
