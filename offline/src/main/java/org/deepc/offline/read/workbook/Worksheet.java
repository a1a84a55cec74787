package org.deepc.offline.read.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deepc.offline.read.cells.Row;
import org.deepc.offline.read.common.ReadLimits;
import org.deepc.offline.read.common.ReadOptions;
import org.deepc.offline.read.common.ReadOptions.Separator;
import org.deepc.offline.read.common.Remarks;
import org.deepc.offline.read.table.Heading;
import org.deepc.offline.read.table.HeadingFinder;
import org.deepc.offline.read.table.Sheet;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** A worksheet, whose cells become the text that a CSV file would hold, with all their digits. */
final class Worksheet implements Sheet {
  private static final int HEAD_ROWS = 1000;

  private final org.dhatim.fastexcel.reader.Sheet sheet;
  private final CellText cells;
  private final List<CellRangeAddress> merged;
  private final ReadOptions options;

  Worksheet(
      org.dhatim.fastexcel.reader.Sheet sheet,
      CellText cells,
      List<CellRangeAddress> merged,
      ReadOptions options) {
    this.sheet = sheet;
    this.cells = cells;
    this.merged = merged;
    this.options = options;
  }

  @Override
  public String name() {
    return Remarks.printable(String.valueOf(sheet.getName()));
  }

  @Override
  public String description() {
    return "worksheet " + Remarks.quote(name());
  }

  @Override
  public String rowWord() {
    return "row";
  }

  @Override
  public Heading heading() throws IOException {
    List<Row> head = new ArrayList<>();
    read(HEAD_ROWS, head::add);
    int width = head.stream().mapToInt(Row::width).max().orElse(0);
    head.replaceAll(
        row -> new Row(row.line(), IntStream.range(0, width).mapToObj(row::cell).toList()));
    return HeadingFinder.find(MergedCells.resolve(head, merged, width), Separator.COMMA, options);
  }

  @Override
  public void forEachRow(int fromLine, Consumer<Row> action) throws IOException {
    read(
        Integer.MAX_VALUE,
        row -> {
          if (row.line() >= fromLine) {
            action.accept(row);
          }
        });
  }

  // A workbook stores neither empty rows nor the empty cells at the end of a row.
  private void read(int most, Consumer<Row> action) throws IOException {
    try (Stream<org.dhatim.fastexcel.reader.Row> rows = fromLibrary(sheet::openStream)) {
      Iterator<org.dhatim.fastexcel.reader.Row> stored = rows.limit(most).iterator();
      int line = 0;
      int width = 0;
      while (fromLibrary(stored::hasNext)) {
        org.dhatim.fastexcel.reader.Row row = stored.next();
        if (line > 0 && row.getRowNum() > line + 1) {
          action.accept(new Row(line + 1, List.of()));
        }
        line = Math.max(line + 1, row.getRowNum());
        String[] texts = new String[Math.max(width, row.getCellCount())];
        Arrays.setAll(texts, i -> i < row.getCellCount() ? cells.of(row.getCell(i)) : "");
        Row read = new Row(line, Arrays.asList(texts));
        width = Math.max(width, read.width());
        ReadLimits.requireColumns(width);
        action.accept(new Row(line, List.of(Arrays.copyOf(texts, width))));
      }
    }
  }

  // The library tells of a fault in the file by whatever exception the fault leads to.
  private static <T> T fromLibrary(Callable<T> call) {
    try {
      return call.call();
    } catch (Exception e) {
      throw Workbook.damaged();
    }
  }
}
