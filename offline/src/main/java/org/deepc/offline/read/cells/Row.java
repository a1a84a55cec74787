package org.deepc.offline.read.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A line of a text table.
 *
 * @param line its number, from 1
 * @param cells its cells, without blanks around them
 */
public record Row(int line, List<String> cells) {
  /** Stands for a formula that no spreadsheet has computed yet. It is a status word. */
  public static final String UNSAVED_FORMULA = "missing result of a formula";

  private static final Pattern COMMENT_MARK = Pattern.compile("(#+|%+|//+|```)\\s*");
  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#+|#[A-Z/0]+[!?]|#N/?[ADV]");
  private static final Pattern STATUS =
      Pattern.compile(
          "(?i)[^\\p{L}]*(nan|inf(inity)?|n/?a|null|none|nil|#.*|ovl?d?|over(load|flow|range)|"
              + "(bad|err|invalid|missing|fail|no ?data|uncertain|shutdown|comm fail).*|.*timeout)?[^\\p{L}\\d]*");

  /** Returns whether a cell holds a number, with or without a unit, a date or a time. */
  public static boolean isValue(String cell) {
    return Numbers.isNumber(cell) || Stamp.parse(cell) != null || Quantity.parse(cell) != null;
  }

  /** Returns whether a cell holds a word that loggers write in place of a value. */
  public static boolean isStatus(String cell) {
    return STATUS.matcher(cell).matches();
  }

  /** Returns a cell; empty past the row's end. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** Returns the number of cells up to the last that is not empty. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  public boolean isComment() {
    String first = cell(0);
    if (first.isEmpty() || "#%/`".indexOf(first.charAt(0)) < 0) {
      return false;
    }
    boolean isError = SPREADSHEET_ERROR.matcher(first).matches() && !first.equals("#");
    return !isError && COMMENT_MARK.matcher(first).lookingAt();
  }

  /** Returns the row without its comment mark, which some programs put before the names. */
  public Row uncommented(boolean dropEmptyCell) {
    if (!isComment()) {
      return this;
    }
    List<String> bare = new ArrayList<>(cells);
    bare.set(0, COMMENT_MARK.matcher(cell(0)).replaceFirst(""));
    if (dropEmptyCell && bare.get(0).isEmpty()) {
      bare.remove(0);
    }
    return new Row(line, bare);
  }
}
