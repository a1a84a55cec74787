package org.deepc.offline.read.cells;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.ReadLimits;
import org.deepc.offline.read.common.ReadOptions.Separator;

/** Splits text into rows of cells, and finds out what separates them. */
public final class Splitter {
  private static final int ROWS_TO_JUDGE_BY = 60;
  private static final Pattern BELONGS_TO_CELL_BEFORE =
      Pattern.compile("(?i)[AP]M|\\[[^\\]]*\\]|\\(\\D[^)]*\\)");

  private Splitter() {}

  /** Returns the first separator that makes a table of the text; commas may be decimal marks. */
  public static Separator detect(String head) {
    List<String> lines =
        head.lines().filter(line -> line.chars().anyMatch(Character::isDigit)).toList();
    List<String> last = lines.subList(Math.max(0, lines.size() - ROWS_TO_JUDGE_BY), lines.size());
    Separator best = Separator.COMMA;
    long bestCount = 0;
    for (Separator separator : Separator.values()) {
      long count = last.stream().filter(line -> isTableRow(line, separator)).count();
      if (2 * count > last.size()) {
        return separator;
      }
      if (count > bestCount) {
        best = separator;
        bestCount = count;
      }
    }
    return best;
  }

  public static List<Row> split(String text, Separator separator) {
    List<Row> rows = new ArrayList<>();
    split(new StringReader(text), separator, rows::add);
    return rows;
  }

  /** Returns a line's cells; none if its quotation marks do not fit the separator. */
  public static List<String> tryToSplit(String line, Separator separator) {
    try {
      return split(line, separator).stream().flatMap(row -> row.cells().stream()).toList();
    } catch (ReadException otherSeparator) {
      return List.of();
    }
  }

  /** Passes on each row but the blank lines. */
  public static void split(Reader text, Separator separator, Consumer<Row> action) {
    split(text, separator, 1, action);
  }

  /** Does the same, from a line on. */
  public static void split(Reader text, Separator separator, int fromLine, Consumer<Row> action) {
    CsvReader<CsvRecord> csv =
        CsvReader.builder()
            .fieldSeparator(separator.character)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .trimWhitespacesAroundQuotes(separator != Separator.SPACE && separator != Separator.TAB)
            .allowUnclosedQuote(true)
            .maxBufferSize(4 * ReadLimits.LINE_CHARACTERS)
            .ofCsvRecord(text);
    int line = fromLine - 1;
    try {
      csv.skipLines(line);
      Iterator<CsvRecord> records = csv.iterator();
      while (records.hasNext()) {
        CsvRecord record = records.next();
        line = (int) record.getStartingLineNumber();
        Row row = new Row(line, cells(record, separator));
        ReadLimits.requireColumns(row.width());
        if (row.cells().size() > 1 || row.width() > 0) {
          action.accept(row);
        }
      }
    } catch (CsvParseException e) {
      if (e.getCause() instanceof ReadException refusal) {
        throw refusal;
      }
      throw new ReadException(
          "line %d or one after it has a stray quotation mark, or more than %d cells"
              .formatted(line + 1, ReadLimits.COLUMNS));
    }
  }

  private static List<String> cells(CsvRecord record, Separator separator) {
    List<String> cells = new ArrayList<>(record.getFieldCount());
    for (int i = 0; i < record.getFieldCount(); i++) {
      if (separator != Separator.SPACE) {
        cells.add(trim(record.getField(i)));
        continue;
      }
      for (String word : record.getField(i).split("\t", -1)) {
        if (!cells.isEmpty() && BELONGS_TO_CELL_BEFORE.matcher(word).matches()) {
          cells.set(cells.size() - 1, cells.get(cells.size() - 1) + " " + word);
        } else if (!word.isEmpty()) {
          cells.add(trim(word));
        }
      }
    }
    return cells;
  }

  // Quotes remain where a blank stood between the separator and them.
  private static String trim(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isBlank(cell.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(cell.charAt(end - 1))) {
      end--;
    }
    boolean quoted = end - start > 1 && cell.charAt(start) == '"' && cell.charAt(end - 1) == '"';
    return quoted ? cell.substring(start + 1, end - 1).strip() : cell.substring(start, end);
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t' || c == '\u001A' || (c > 127 && Character.isSpaceChar(c));
  }

  private static boolean isTableRow(String line, Separator separator) {
    List<String> all = tryToSplit(line, separator);
    List<String> cells = all.stream().filter(cell -> !cell.isEmpty()).toList();
    List<String> texts = cells.stream().filter(cell -> !Row.isValue(cell)).toList();
    boolean hidesOtherCells =
        switch (separator) {
          case SPACE -> texts.stream().anyMatch(text -> text.contains(",") || text.contains(";"));
          case TAB ->
              texts.stream().anyMatch(text -> text.matches(".*\\d([,;]| +[-.\\d]+\\.\\d+)"));
          default -> false;
        };
    // A channel without times may have an empty cell in their place.
    boolean isSplit = cells.size() > 1 || (all.size() > 1 && all.get(0).isEmpty());
    return isSplit && texts.size() < cells.size() && !hidesOtherCells;
  }
}
