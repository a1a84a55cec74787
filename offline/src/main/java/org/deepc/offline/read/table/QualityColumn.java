package org.deepc.offline.read.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deepc.offline.read.cells.Numbers;
import org.deepc.offline.read.cells.Row;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.ReadOptions;
import org.jspecify.annotations.Nullable;

/** A column that says whether the values beside it are good, in words or in OPC's codes. */
final class QualityColumn {
  private static final Pattern NAME =
      Pattern.compile(
          "(.*?)(?:data|opc|value)?(quality|qualität|qual|validity|valid|status)(?:code|flag)?");
  private static final Pattern GOOD = Pattern.compile("(?i)good.*|gut|ok|valid|true|yes|normal|");
  private static final Pattern BAD =
      Pattern.compile(
          "(?i).*(bad|uncertain|invalid|err|fail|fault|false|timeout|stale|question|substit|suspect"
              + "|offline|no ?data|not |schlecht|ungültig).*");
  private static final long UA_NOT_GOOD = 1L << 30;

  private final Column column;
  private final String subject;
  private final String word;
  private final @Nullable String goodQuality;
  private final boolean hasClassicCodes;
  private final Map<String, Boolean> verdicts = new HashMap<>();
  private long usualCode = -1;

  private QualityColumn(Column column, Matcher name, ReadOptions options) {
    this.column = column;
    subject = name.group(1);
    word = name.group(2);
    goodQuality = options.goodQuality;
    hasClassicCodes =
        column.samples().stream()
            .distinct()
            .map(QualityColumn::code)
            .anyMatch(code -> code == 128 || code == 192);
  }

  /** Returns the table's quality columns, but for those that are read as signals. */
  static List<QualityColumn> find(Heading heading, Set<Integer> signals, ReadOptions options) {
    List<QualityColumn> found = new ArrayList<>();
    for (Column column : heading.columns()) {
      long good = column.samples().stream().filter(cell -> cell.equalsIgnoreCase("good")).count();
      boolean toldByCells =
          2 * good > column.samples().size() && !NAME.matcher(column.key()).matches();
      Matcher name = NAME.matcher(toldByCells ? "quality" : column.key());
      if (name.matches()
          && !signals.contains(column.index())
          && !"any".equalsIgnoreCase(options.goodQuality)) {
        found.add(new QualityColumn(column, name, options));
      }
    }
    return found;
  }

  static boolean isQuality(Column column) {
    return NAME.matcher(column.key()).matches();
  }

  /** Returns those of the qualities that judge a column: by its name, beside it, or for the row. */
  static List<QualityColumn> judging(Column values, List<QualityColumn> all) {
    List<String> bare =
        all.stream().filter(each -> each.subject.isEmpty()).map(each -> each.word).toList();
    boolean oneForEach = Set.copyOf(bare).size() < bare.size();
    return all.stream()
        .filter(
            quality ->
                quality.subject.isEmpty()
                    ? !oneForEach || quality.column.index() == values.index() + 1
                    : quality.subject.equals(values.key()))
        .toList();
  }

  String cell(Row row) {
    return row.cell(column.index());
  }

  boolean isGood(Row row) {
    if (verdicts.size() > 1000) {
      verdicts.clear();
    }
    return verdicts.computeIfAbsent(cell(row), cell -> judge(cell, row));
  }

  private boolean judge(String cell, Row row) {
    if (goodQuality != null) {
      return cell.equalsIgnoreCase(goodQuality);
    }
    long code = code(cell);
    if (code < 0) {
      // A status may also be the plant's mode of operation.
      return GOOD.matcher(cell).matches()
          || (word.equals("status") && !BAD.matcher(cell).matches());
    }
    if (word.startsWith("valid")) {
      return code == 1;
    }
    if (code >= UA_NOT_GOOD) {
      return false;
    }
    if (hasClassicCodes) {
      return (code & 0x80) != 0;
    }
    if (usualCode >= 0 && code != usualCode) {
      throw new ReadException(
          "line %d: %s changes from %d to %d; give the good one with --good-quality, or --good-quality any"
              .formatted(row.line(), column.name(), usualCode, code));
    }
    usualCode = code;
    return true;
  }

  // The cell's 32 bits, or -1 if it is no whole number.
  private static long code(String cell) {
    if (cell.matches("0[xX]\\p{XDigit}{1,8}")) {
      return Long.parseLong(cell.substring(2), 16);
    }
    double number = Numbers.guess(cell);
    return number == Math.rint(number) ? (long) number & 0xFFFFFFFFL : -1;
  }
}
