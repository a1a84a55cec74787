package org.deepc.offline.read.matlab;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deepc.offline.read.cells.Row;
import org.deepc.offline.read.common.Remarks;
import org.deepc.offline.read.table.Heading;
import org.deepc.offline.read.table.Sheet;

/**
 * Signals of one length, as the columns of a table.
 *
 * @param settings the file's scalars and texts, each as a row with its name
 */
record ArraySheet(List<Series> columns, List<Row> settings) implements Sheet {
  private static final int HEAD_ROWS = 200;

  @Override
  public String name() {
    return Remarks.printable(columns.get(0).path().split("\\.", 2)[0]);
  }

  @Override
  public String description() {
    return "MAT-file arrays of length " + columns.get(0).length();
  }

  @Override
  public String rowWord() {
    return "row";
  }

  @Override
  public Heading heading() {
    return Heading.of(
        settings, columns.stream().map(Series::label).toList(), rows().limit(HEAD_ROWS).toList());
  }

  @Override
  public void forEachRow(int fromLine, Consumer<Row> action) {
    rows().skip(fromLine - 1L).forEach(action);
  }

  private Stream<Row> rows() {
    return IntStream.range(0, columns.get(0).length())
        .mapToObj(row -> new Row(row + 1, cells(row)));
  }

  // Only the cells that are read are written out.
  private List<String> cells(int row) {
    return new AbstractList<>() {
      @Override
      public String get(int column) {
        return columns.get(column).text(row);
      }

      @Override
      public int size() {
        return columns.size();
      }
    };
  }
}
