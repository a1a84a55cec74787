package org.deepc.engine.data;

/** How recorded rows are cut into the columns of a data matrix. No column spans two segments. */
public enum Structure {
  /** A column starts at every row. With several segments this is the mosaic Hankel matrix. */
  HANKEL,
  /** Columns do not overlap, so no noise sample appears twice. It needs L times the rows. */
  PAGE,
  /** Each segment is an experiment of its own, and its first L rows are one column. */
  TRAJECTORY;

  /** Returns how many columns of this depth a segment of so many rows gives. */
  public int columns(int rows, int depth) {
    if (rows < depth) {
      return 0;
    }
    return this == TRAJECTORY ? 1 : (rows - depth) / stride(depth) + 1;
  }

  /** Returns the rows from the start of one column to the start of the next. */
  int stride(int depth) {
    return this == HANKEL ? 1 : depth;
  }
}
