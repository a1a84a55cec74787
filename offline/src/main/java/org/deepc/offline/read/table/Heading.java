package org.deepc.offline.read.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deepc.api.data.Signal;
import org.deepc.offline.read.cells.Names;
import org.deepc.offline.read.cells.Numbers;
import org.deepc.offline.read.cells.Row;
import org.deepc.offline.read.common.ReadOptions.Separator;

/**
 * The shape of a text table.
 *
 * @param separator what stands between its cells
 * @param preamble the rows above the data: titles, comments, names and units
 * @param firstLine the line of the first row of data
 * @param columns its columns
 * @param usualWidth how many cells most rows fill
 */
record Heading(
    Separator separator, List<Row> preamble, int firstLine, List<Column> columns, int usualWidth) {
  private static final Pattern PERIOD_KEY =
      Pattern.compile(
          "(sampl(e|ing)|time|x)?(period|interval|increment)|sampl(e|ing)time|dt|deltax");
  private static final Pattern RATE_KEY = Pattern.compile("sampl(e|ing)(rate|frequency)|fs");
  private static final Pattern STATEMENT =
      Pattern.compile("([^:=,\t]{1,40})[:=,\t]\\s*([-+\\d.,eE]{1,30})\\s*(\\S{0,10})\\s*");
  private static final Map<String, Double> FACTORS =
      Map.of(
          "", 1.0, "s", 1.0, "sec", 1.0, "ms", 1e-3, "us", 1e-6, "µs", 1e-6, "min", 60.0, "Hz", 1.0,
          "kHz", 1e3, "MHz", 1e6);

  List<String> labels() {
    return columns.stream().map(Column::label).toList();
  }

  Column find(String typed) {
    return columns.get(Names.find(typed, labels()));
  }

  boolean exportedByDeepc() {
    return preamble.stream()
        .anyMatch(row -> String.join(",", row.cells()).startsWith("#format,deepc-"));
  }

  /** Returns the period in seconds that the preamble gives, beside or under its name. */
  OptionalDouble statedPeriod() {
    List<String> statements = new ArrayList<>();
    for (int i = 0; i < preamble.size(); i++) {
      Row row = preamble.get(i).uncommented(true);
      String joint = separator == Separator.SPACE ? " " : "\t";
      statements.add(String.join(joint, row.cells()).replaceAll("[:=]\t", "\t"));
      for (int column = 0; i + 1 < preamble.size() && column < row.width(); column++) {
        statements.add(row.cell(column) + "\t" + row.cell(column + 1));
        statements.add(row.cell(column) + "\t" + preamble.get(i + 1).cell(column));
      }
    }
    return statements.stream()
        .mapToDouble(Heading::period)
        .filter(period -> period > 0 && Double.isFinite(period))
        .findFirst();
  }

  private static double period(String statement) {
    Matcher parts = STATEMENT.matcher(statement);
    if (!parts.matches()) {
      return Double.NaN;
    }
    Signal key = Names.signal(parts.group(1).strip());
    String unit = parts.group(3).isEmpty() ? key.unit() : parts.group(3);
    double value = Numbers.guess(parts.group(2)) * FACTORS.getOrDefault(unit, Double.NaN);
    if (RATE_KEY.matcher(Names.key(key.name())).matches()) {
      return unit.isEmpty() || unit.endsWith("Hz") ? 1 / value : value;
    }
    return PERIOD_KEY.matcher(Names.key(key.name())).matches() ? value : Double.NaN;
  }
}
