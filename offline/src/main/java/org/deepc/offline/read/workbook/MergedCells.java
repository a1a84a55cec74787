package org.deepc.offline.read.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.deepc.offline.read.cells.Names;
import org.deepc.offline.read.cells.Row;
import org.deepc.offline.read.cells.Units;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** Rewrites a heading with merged cells, whose text is stored only in the first of them. */
final class MergedCells {
  private MergedCells() {}

  /** Takes rows of one width. A title across the whole of it says nothing of any one column. */
  static List<Row> resolve(List<Row> head, List<CellRangeAddress> ranges, int width) {
    Map<Integer, List<String>> rows =
        head.stream()
            .collect(
                Collectors.toMap(
                    row -> row.line() - 1,
                    row -> new ArrayList<>(row.cells()),
                    (first, second) -> first));
    List<CellRangeAddress> inside =
        ranges.stream()
            .filter(range -> range.getLastColumn() < width && span(range) < width)
            .toList();
    Set<Integer> rowsOfGroups =
        inside.stream()
            .filter(range -> span(range) > 1)
            .map(CellRangeAddress::getFirstRow)
            .collect(Collectors.toSet());
    for (CellRangeAddress range : inside) {
      List<String> top = rows.get(range.getFirstRow());
      List<String> bottom = rows.get(range.getLastRow());
      int column = range.getFirstColumn();
      if (top == null || Row.isValue(top.get(column))) {
        continue;
      }
      String text = top.get(column);
      String unit = Names.signal(text).unit();
      // The name is not repeated, since it would no longer tell one column.
      String shared = isUnit(text) ? text : Units.isKnown(unit) ? "... [" + unit + "]" : "";
      for (int i = column + 1; i <= range.getLastColumn(); i++) {
        top.set(i, shared);
      }
      // A column outside any group has its name in the row of the groups' members.
      if (span(range) == 1
          && bottom != null
          && rowsOfGroups.contains(range.getFirstRow())
          && !areUnits(bottom)) {
        top.set(column, "");
        bottom.set(column, text);
      }
    }
    return head.stream()
        .map(row -> new Row(row.line(), rows.getOrDefault(row.line() - 1, row.cells())))
        .toList();
  }

  private static int span(CellRangeAddress range) {
    return range.getLastColumn() - range.getFirstColumn() + 1;
  }

  private static boolean areUnits(List<String> cells) {
    return cells.stream().filter(cell -> !cell.isEmpty()).allMatch(MergedCells::isUnit);
  }

  private static boolean isUnit(String cell) {
    return Units.isKnown(Units.inCell(cell));
  }
}
