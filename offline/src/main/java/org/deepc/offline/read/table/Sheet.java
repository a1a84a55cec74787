package org.deepc.offline.read.table;

import java.io.IOException;
import java.util.function.Consumer;
import org.deepc.offline.read.cells.Row;

/** Rows of cells: a text file, a worksheet, or a MAT-file's arrays of one length. */
public interface Sheet {
  /** Returns what a user calls it; for a file, its name without the extension. */
  String name();

  /** Returns how it is stored, for the report. */
  String description();

  /** Returns what one of its rows is called in messages. */
  String rowWord();

  /** Returns its shape, as its first rows show it. */
  Heading heading() throws IOException;

  /** Passes on every row from a line on. A sheet can be read once. */
  void forEachRow(int fromLine, Consumer<Row> action) throws IOException;
}
